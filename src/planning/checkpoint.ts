import type { Plan } from '../../solver/index.ts';
import { asBuffer } from '../pool/bytes.ts';

/** The best plan so far, and how much of the search lay behind it. */
export interface Checkpoint {
  plan: Plan;
  fraction: number;
}

const VERSION = 1;
const HEADER_BYTES = 12;
const BYTES_PER_VISIT = 9;

/** The stored form: the version, the fraction, and the plan's three arrays. */
export function encodeCheckpoint({ plan, fraction }: Checkpoint): Uint8Array {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(VERSION, 0);
  header.writeDoubleLE(fraction, 4);
  return Buffer.concat([header, ...[plan.routes, plan.positions, plan.marks].map(asBuffer)]);
}

/** Undefined for the form of another release: the search then starts afresh. */
export function decodeCheckpoint(bytes: Uint8Array): Checkpoint | undefined {
  const header = asBuffer(bytes);
  if (header.readUInt32LE(0) !== VERSION) return undefined;
  const { buffer } = Uint8Array.from(bytes.subarray(HEADER_BYTES));
  const visits = buffer.byteLength / BYTES_PER_VISIT;
  const plan = {
    routes: new Int32Array(buffer, 0, visits),
    positions: new Int32Array(buffer, 4 * visits, visits),
    marks: new Uint8Array(buffer, 8 * visits, visits),
  };
  return { plan, fraction: header.readDoubleLE(4) };
}
