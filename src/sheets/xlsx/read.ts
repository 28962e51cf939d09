// The ready-made readers allocate a sheet's whole stated extent and discard number formats, so this one is ours.
import { posix } from 'node:path';
import { TEXTS } from '../../messages/index.ts';
import { SHEET_LIMITS, type Sheet, tidyText } from '../grid.ts';
import { SheetError } from '../notes.ts';
import { openArchive, type StreamPart, unpacksTooLarge } from './archive.ts';
import { readNumberFormats } from './formats.ts';
import { type CountCell, readRows, readSharedStrings } from './worksheet.ts';
import { type Attributes, isTrue, walkXml } from './xml.ts';

/** A sheet is unpacked only if it is asked for. */
export interface Tab {
  name: string;
  isHidden: boolean;
  /** Stops soon after `mostRows` filled rows. */
  read(mostRows?: number): Promise<Sheet>;
}

export async function openWorkbook(bytes: Uint8Array): Promise<Tab[]> {
  const streamPart = await openArchive(bytes);
  const workbookPath = (await readLinks(streamPart, '')).get('officeDocument') ?? '';
  const workbookXml = workbookPath.endsWith('.xml') ? await textOf(streamPart(workbookPath)) : '';
  const sheets = findElements(workbookXml, 'sheet');
  if (sheets.length === 0) throw new SheetError('unreadable', TEXTS.sheets.otherFormat);

  const links = await readLinks(streamPart, workbookPath);
  const streamLinked = (link = '') => streamPart(links.get(link) ?? '');
  const from1904 = findElements(workbookXml, 'workbookPr').some(({ date1904 }) => isTrue(date1904));
  const parts = {
    sharedString: readSharedStrings(await piecesOf(streamLinked('sharedStrings')), cellCounter()),
    formats: readNumberFormats(await textOf(streamLinked('styles')), from1904),
    countCell: cellCounter(),
  };
  return sheets.map((sheet) => {
    const name = tidyText(sheet.name ?? '');
    return {
      name,
      isHidden: sheet.state === 'hidden' || sheet.state === 'veryHidden',
      read: async (mostRows = Infinity) => ({
        name,
        ...(await readRows(streamLinked(sheet.id), parts, mostRows)),
      }),
    };
  });
}

async function piecesOf(part: AsyncIterable<string>): Promise<string[]> {
  const pieces: string[] = [];
  for await (const piece of part) pieces.push(piece);
  return pieces;
}

const textOf = async (part: AsyncIterable<string>): Promise<string> => (await piecesOf(part)).join('');

/** The paths that a part links to, both by the link's id and by the last word of its type. */
async function readLinks(streamPart: StreamPart, path: string): Promise<Map<string, string>> {
  const { dir, base } = posix.parse(path);
  const xml = await textOf(streamPart(posix.join(dir, '_rels', `${base}.rels`)));
  const links = new Map<string, string>();
  for (const { Id = '', Type = '', Target = '' } of findElements(xml, 'Relationship')) {
    const target = posix.resolve('/', dir, Target).slice(1);
    links.set(Id, target).set(posix.basename(Type), target);
  }
  return links;
}

function findElements(xml: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(xml, (name, attributes) => {
    if (name === wanted && found.push(attributes) > SHEET_LIMITS.archiveEntries) {
      throw new SheetError('too-large', TEXTS.sheets.tooManyParts(SHEET_LIMITS.archiveEntries));
    }
  });
  return found;
}

/** Shared text counts each time that it is used: a small file could repeat a long one in every cell. */
function cellCounter(): CountCell {
  let [cells, characters] = [0, 0];
  return (value) => {
    if (typeof value === 'string') characters += value.length;
    if (characters > SHEET_LIMITS.unpackedBytes) throw unpacksTooLarge();
    if (++cells > SHEET_LIMITS.filledCells) {
      throw new SheetError('too-large', TEXTS.sheets.tooManyCells(SHEET_LIMITS.filledCells));
    }
  };
}
