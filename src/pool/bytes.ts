import { sharedBytes } from '../../solver/model/index.ts';
import { parseExactly, stringifyExactly } from '../json.ts';

/** A copy that passes between threads without being copied again. */
export function share(bytes: Uint8Array): Uint8Array {
  const shared = sharedBytes(bytes.length);
  shared.set(bytes);
  return shared;
}

export const asBuffer = (bytes: ArrayBufferView): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const toJsonBytes = (value: unknown): Uint8Array => share(Buffer.from(stringifyExactly(value)));

export const fromJsonBytes = <Value>(bytes: Uint8Array): Value =>
  parseExactly(asBuffer(bytes).toString()) as Value;

/** The JSON of an object with some `fields`, and one more that is JSON already, in parts that need no copy. */
export function withField(fields: object, name: string, value: Uint8Array): Uint8Array[] {
  return [Buffer.from(`${JSON.stringify(fields).slice(0, -1)},"${name}":`), value, Buffer.from('}')];
}

/** The size of the documents among a call's values. */
export function bytesIn(value: unknown): number {
  if (value instanceof Uint8Array) return value.length;
  return value instanceof Object ? Object.values(value).reduce((sum, part) => sum + bytesIn(part), 0) : 0;
}
