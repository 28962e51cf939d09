import { createReadStream } from 'node:fs';
import { share } from '../pool/bytes.ts';
import { LIMITS } from '../request/limits.ts';

/** Stops just past the size limit, which the reader of tasks then names. */
export async function readInput(file: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > LIMITS.bodyBytes) break;
  }
  return share(Buffer.concat(chunks));
}
