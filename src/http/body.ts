import type { Readable, Transform } from 'node:stream';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Request } from 'express';
import { sharedBytes } from '../../solver/model/index.ts';
import type { Messages } from '../messages/index.ts';
import { HttpError } from './errors.ts';

const UNPACKERS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);
const COPIED_PER_TURN = 2 ** 21;

/** The unpacked body, in shared memory. A refusal comes as soon as it is certain, not at the body's end. */
export async function readBody(request: Request, limit: number, say: Messages['http']): Promise<Uint8Array> {
  const tooLarge = () => new HttpError(413, say.bodyTooLarge(Number((limit / 2 ** 20).toFixed(2))));
  if (Number(request.get('Content-Length')) > limit) throw tooLarge();
  const encoding = request.get('Content-Encoding')?.trim().toLowerCase() || 'identity';
  const unpacker = UNPACKERS.get(encoding)?.();
  if (!unpacker && encoding !== 'identity') throw new HttpError(415, say.unknownEncoding);

  const chunks: Buffer[] = [];
  try {
    await new Promise<void>((resolve, reject) => {
      const cutOff = () => reject(new HttpError(400, say.bodyCutOff));
      const source: Readable = unpacker ? request.pipe(unpacker) : request;
      let length = 0;
      source.on('end', resolve).on('data', (chunk: Buffer) => {
        length += chunk.length;
        if (length > limit) reject(tooLarge());
        else chunks.push(chunk);
      });
      unpacker?.on('error', () => reject(new HttpError(400, say.badEncoding(encoding))));
      request.on('error', cutOff);
      if (request.destroyed) cutOff();
    });
    return await join(chunks);
  } finally {
    chunks.length = 0;
    unpacker?.destroy();
    // What is left is read and dropped: closing now could keep the client from seeing the answer.
    request.unpipe().resume();
  }
}

/** Copies a little at a time, to let other requests in. */
async function join(chunks: Buffer[]): Promise<Uint8Array> {
  const body = sharedBytes(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  let yieldedAt = 0;
  for (const chunk of chunks) {
    body.set(chunk, offset);
    offset += chunk.length;
    if (offset - yieldedAt < COPIED_PER_TURN) continue;
    yieldedAt = offset;
    await yieldTurn();
  }
  return body;
}
