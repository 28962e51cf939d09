import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { TEXTS } from '../../messages/index.ts';
import { SHEET_LIMITS } from '../grid.ts';
import { SheetError } from '../notes.ts';

/** Gives the text of one file in the archive, in pieces as it is unpacked; none where there is no such file. */
export type StreamPart = (path: string) => AsyncIterable<string>;

/** The parser scans an unfinished element again with each piece, so pieces grow: a huge one stays cheap. */
const PIECES = { firstLength: 2 ** 20, growth: 1.25 };

export const unpacksTooLarge = (): SheetError =>
  new SheetError('too-large', TEXTS.sheets.unpacksTooLarge(SHEET_LIMITS.unpackedBytes / 2 ** 20));

function refuseAsDamaged(): never {
  throw new SheetError('unreadable', TEXTS.sheets.damagedWorkbook);
}

/** A part's stated size is counted before it is unpacked, and yauzl stops one that outgrows that size. */
export async function openArchive(bytes: Uint8Array): Promise<StreamPart> {
  const packed = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (packed.toString('latin1', 0, 2) !== 'PK') throw new SheetError('unreadable', TEXTS.sheets.otherFormat);
  const zip = await yauzl.fromBufferPromise(packed, { validateEntrySizes: true }).catch(refuseAsDamaged);
  if (zip.entryCount > SHEET_LIMITS.archiveEntries) {
    throw new SheetError('too-large', TEXTS.sheets.tooManyParts(SHEET_LIMITS.archiveEntries));
  }
  const entries = await listEntries(zip).catch(refuseAsDamaged);
  let unpackedBytes = 0;

  return async function* (path) {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return;
    unpackedBytes += entry.uncompressedSize;
    if (unpackedBytes > SHEET_LIMITS.unpackedBytes) throw unpacksTooLarge();
    try {
      yield* unpack(zip, entry);
    } catch {
      refuseAsDamaged();
    }
  };
}

async function* unpack(zip: yauzl.ZipFile, entry: yauzl.Entry): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let [piece, length, checksum] = ['', PIECES.firstLength, 0];
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    checksum = crc32(chunk, checksum);
    piece += decoder.decode(chunk, { stream: true });
    if (piece.length < length) continue;
    yield piece;
    piece = '';
    length *= PIECES.growth;
  }
  if (checksum !== entry.crc32) refuseAsDamaged();
  if (entry.uncompressedSize > 0) yield piece + decoder.decode();
}

async function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  const entries = new Map<string, yauzl.Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  return entries;
}
