import { PassThrough, type Transform } from 'node:stream';
import { setImmediate as yieldTurn } from 'node:timers/promises';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Request } from 'express';
import { sharedBytes } from '../../solver/model/index.ts';
import type { Messages } from '../messages/index.ts';
import { HttpError } from './errors.ts';
import type { Room } from './room.ts';

const UNPACKERS = new Map<string, () => Transform>([
  ['gzip', createUnzip],
  ['x-gzip', createUnzip],
  ['deflate', createUnzip],
  ['br', createBrotliDecompress],
]);
const COPIED_PER_TURN = 2 ** 21;
/** Up to here a body needs no room, so that small requests never wait for large ones. */
const FREE_BYTES = 2 ** 20;

/**
 * The unpacked body, in shared memory. A refusal comes as soon as it is certain, not at the body's end.
 * A large body waits for room, unread. It asks once for all that it may need, so that no two wait for each other.
 */
export async function readBody(
  request: Request,
  limit: number,
  room: Room,
  say: Messages['http'],
): Promise<Uint8Array> {
  const tooLarge = () => new HttpError(413, say.bodyTooLarge(Number((limit / 2 ** 20).toFixed(2))));
  const statedLength = Number(request.get('Content-Length'));
  if (statedLength > limit) throw tooLarge();
  const encoding = request.get('Content-Encoding')?.trim().toLowerCase() || 'identity';
  const unpacker = UNPACKERS.get(encoding)?.();
  if (!unpacker && encoding !== 'identity') throw new HttpError(415, say.unknownEncoding);

  // Leaving a stream early destroys it. This one stands in for the request, whose socket has yet to carry the answer.
  const source = request.pipe(unpacker ?? new PassThrough());
  const cutOff = () => source.destroy(new HttpError(400, say.bodyCutOff));
  const stall = () => source.destroy(new HttpError(408, say.bodyStalled(room.patienceMs / 1000)));
  request.on('error', cutOff);
  if (request.destroyed) cutOff();

  const chunks: Buffer[] = [];
  let length = 0;
  let silence: NodeJS.Timeout | undefined;
  try {
    for await (const chunk of source) {
      length += chunk.length;
      if (length > limit) throw tooLarge();
      chunks.push(chunk);
      if (silence) silence.refresh();
      else if (length > FREE_BYTES) {
        await room.reserve((!unpacker && statedLength) || limit, say);
        silence = setTimeout(stall, room.patienceMs);
      }
    }
  } catch (error) {
    throw error instanceof HttpError ? error : new HttpError(400, say.badEncoding(encoding));
  } finally {
    clearTimeout(silence);
    // What is left is read and dropped: closing now could keep the client from seeing the answer.
    request.unpipe().resume();
  }
  room.shrinkTo(length);
  return join(chunks);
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
