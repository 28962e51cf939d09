import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl from 'yauzl';
import { TEXTS } from '../../messages/index.ts';
import { SHEET_LIMITS } from '../grid.ts';
import { SheetError } from '../notes.ts';

/** Gives the text of one file in the archive, or '' where there is none. */
export type ReadPart = (path: string) => Promise<string>;

export const unpacksTooLarge = (): SheetError =>
  new SheetError('too-large', TEXTS.sheets.unpacksTooLarge(SHEET_LIMITS.unpackedBytes / 2 ** 20));

function refuseAsDamaged(): never {
  throw new SheetError('unreadable', TEXTS.sheets.damagedWorkbook);
}

/** A part's stated size is counted before it is unpacked, and yauzl stops one that outgrows that size. */
export async function openArchive(bytes: Uint8Array): Promise<ReadPart> {
  const packed = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (packed.toString('latin1', 0, 2) !== 'PK') throw new SheetError('unreadable', TEXTS.sheets.otherFormat);
  const zip = await yauzl.fromBufferPromise(packed, { validateEntrySizes: true }).catch(refuseAsDamaged);
  if (zip.entryCount > SHEET_LIMITS.archiveEntries) {
    throw new SheetError('too-large', TEXTS.sheets.tooManyParts(SHEET_LIMITS.archiveEntries));
  }
  const entries = await listEntries(zip).catch(refuseAsDamaged);
  let unpackedBytes = 0;

  return async (path) => {
    const entry = entries.get(path.toLowerCase());
    if (!entry) return '';
    unpackedBytes += entry.uncompressedSize;
    if (unpackedBytes > SHEET_LIMITS.unpackedBytes) throw unpacksTooLarge();
    const part = await zip.openReadStreamPromise(entry).then(buffer).catch(refuseAsDamaged);
    return crc32(part) === entry.crc32 ? new TextDecoder().decode(part) : refuseAsDamaged();
  };
}

async function listEntries(zip: yauzl.ZipFile): Promise<Map<string, yauzl.Entry>> {
  const entries = new Map<string, yauzl.Entry>();
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
  return entries;
}
