import { expect, test } from 'vitest';
import { decodeCheckpoint, encodeCheckpoint } from '../../src/planning/checkpoint.ts';
import { share } from '../../src/pool/bytes.ts';

const checkpoint = {
  fraction: 0.25,
  plan: {
    routes: Int32Array.of(3, -1, 70_000),
    positions: Int32Array.of(0, -1, 2),
    marks: Uint8Array.of(1, 0, 0),
  },
};

test('a checkpoint comes back as it was saved', () => {
  expect(decodeCheckpoint(share(encodeCheckpoint(checkpoint)))).toEqual(checkpoint);
});

test("another release's checkpoint is passed over", () => {
  expect(decodeCheckpoint(encodeCheckpoint(checkpoint).fill(2, 0, 1))).toBeUndefined();
});
