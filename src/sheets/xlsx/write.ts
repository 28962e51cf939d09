// The ready-made writers hold every cell as an object and every sheet as one string, so this one is ours.
import { Zip, ZipDeflate } from 'fflate';
import { DAY_S } from '../../../solver/model/index.ts';
import { encodeInBlocks } from '../blocks.ts';
import { DECLARATION, element, MAIN_NAMESPACE } from './markup.ts';
import { writeStyles } from './styles.ts';
import { type OutputCell, type OutputSheet, SharedTexts, writeSheet } from './write-sheet.ts';

export type { OutputCell, OutputSheet };

const LINK_TYPES = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
/** Excel's number for 1970-01-01. */
const UNIX_EPOCH_DAY = 25_569;

export const dateCell = (date: string, format: 'date' | 'weekday' = 'date'): OutputCell => ({
  value: UNIX_EPOCH_DAY + Date.parse(date) / 1000 / DAY_S,
  format,
});

export const timeCell = (seconds: number): OutputCell => ({ value: seconds / DAY_S, format: 'time' });

/** Gives the file's bytes in blocks. Each row is packed as soon as it is made. */
export function writeWorkbook(sheets: OutputSheet[]): Uint8Array[] {
  const texts = new SharedTexts();
  // The sheets come first: their links count from 1, and they gather the texts.
  const parts = [
    ...sheets.map((sheet, index) => ({
      type: 'worksheet',
      path: `worksheets/sheet${index + 1}.xml`,
      xml: writeSheet(sheet, texts),
    })),
    { type: 'styles', path: 'styles.xml', xml: [writeStyles()] },
    { type: 'sharedStrings', path: 'sharedStrings.xml', xml: texts.write() },
  ];
  return pack([
    ['[Content_Types].xml', [writeContentTypes([{ type: 'sheet.main', path: 'workbook.xml' }, ...parts])]],
    ['_rels/.rels', [writeLinks([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]],
    ['xl/workbook.xml', [writeTabs(sheets)]],
    ['xl/_rels/workbook.xml.rels', [writeLinks(parts)]],
    ...parts.map(({ path, xml }): XmlFile => [`xl/${path}`, xml]),
  ]);
}

interface Part {
  type: string;
  path: string;
}

function writeContentTypes(parts: Part[]): string {
  const types = [
    element('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...parts.map(({ type, path }) =>
      element('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT}.${type}+xml` }),
    ),
  ];
  return element('Types', { xmlns: `${PACKAGE}/content-types` }, types.join(''));
}

function writeLinks(parts: Part[]): string {
  const links = parts.map(({ type, path }, index) =>
    element('Relationship', { Id: `rId${index + 1}`, Type: `${LINK_TYPES}/${type}`, Target: path }),
  );
  return element('Relationships', { xmlns: `${PACKAGE}/relationships` }, links.join(''));
}

function writeTabs(sheets: OutputSheet[]): string {
  const tabs = sheets.map(({ name }, index) =>
    element('sheet', { name, sheetId: index + 1, 'r:id': `rId${index + 1}` }),
  );
  const content = `<bookViews><workbookView/></bookViews>${element('sheets', {}, tabs.join(''))}`;
  return element('workbook', { xmlns: MAIN_NAMESPACE, 'xmlns:r': LINK_TYPES }, content);
}

type XmlFile = [path: string, xml: Iterable<string>];

function pack(files: XmlFile[]): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  const archive = new Zip((error, block) => {
    if (error) throw error;
    // A block is a view of a larger buffer, which a copy lets go.
    blocks.push(block.slice());
  });
  for (const [path, xml] of files) {
    const file = new ZipDeflate(path, { level: 2 });
    archive.add(file);
    file.push(Buffer.from(DECLARATION));
    for (const block of encodeInBlocks(xml)) file.push(block);
    file.push(new Uint8Array(), true);
  }
  archive.end();
  return blocks;
}
