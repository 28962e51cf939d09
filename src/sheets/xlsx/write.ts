// The ready-made writers hold every cell as an object and every sheet as one string, so this one is ours.
import { Zip, ZipDeflate } from 'fflate';
import { DAY_S } from '../../../solver/model/index.ts';
import { encodeInBlocks } from '../blocks.ts';
import { DECLARATION, element, escapeXml, LINK_TYPES, MAIN_NAMESPACE } from './markup.ts';
import { writeStyles } from './styles.ts';
import { tabNames } from './tab-names.ts';
import { type PrintedSheet, REPEATED_ROWS, writePrintedSheet } from './write-printed-sheet.ts';
import { type OutputCell, type OutputSheet, RowWriter, SharedTexts, writeSheet } from './write-sheet.ts';

export type { OutputCell, OutputSheet, PrintedSheet };

type Sheet = OutputSheet | PrintedSheet;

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
export const writeWorkbook = (sheets: Sheet[]): Uint8Array[] => pack(listFiles(sheets));

const isPrinted = (sheet: Sheet): sheet is PrintedSheet => 'sections' in sheet;

/** Each file must have been read to its end before the next is asked for. */
function* listFiles(sheets: Sheet[]): Generator<XmlFile> {
  // The sheets come first: their links count from 1, and they gather the texts.
  const parts = [
    ...sheets.map((_, index) => ({ type: 'worksheet', path: `worksheets/sheet${index + 1}.xml` })),
    { type: 'styles', path: 'styles.xml' },
    { type: 'sharedStrings', path: 'sharedStrings.xml' },
  ];
  yield [
    '[Content_Types].xml',
    [writeContentTypes([{ type: 'sheet.main', path: 'workbook.xml' }, ...parts])],
  ];
  yield ['_rels/.rels', [writeLinks([{ type: 'officeDocument', path: 'xl/workbook.xml' }])]];
  yield ['xl/workbook.xml', [writeTabs(sheets)]];
  yield ['xl/_rels/workbook.xml.rels', [writeLinks(parts)]];
  const texts = new SharedTexts();
  for (const [index, sheet] of sheets.entries()) {
    const rows = new RowWriter(texts);
    yield [
      `xl/${parts[index].path}`,
      isPrinted(sheet) ? writePrintedSheet(sheet, rows) : writeSheet(sheet, rows),
    ];
    const links = rows.links.map(({ url }) => ({ type: 'hyperlink', path: url }));
    if (links.length > 0) yield [`xl/worksheets/_rels/sheet${index + 1}.xml.rels`, [writeLinks(links)]];
  }
  yield ['xl/styles.xml', [writeStyles()]];
  yield ['xl/sharedStrings.xml', texts.write()];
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
    element('Relationship', {
      Id: `rId${index + 1}`,
      Type: `${LINK_TYPES}/${type}`,
      Target: path,
      ...(type === 'hyperlink' && { TargetMode: 'External' }),
    }),
  );
  return element('Relationships', { xmlns: `${PACKAGE}/relationships` }, links.join(''));
}

function writeTabs(sheets: Sheet[]): string {
  const names = tabNames(sheets.map(({ name }) => name));
  const tabs = names.map((name, index) =>
    element('sheet', { name, sheetId: index + 1, 'r:id': `rId${index + 1}` }),
  );
  const repeatedRows = names.flatMap((name, index) =>
    isPrinted(sheets[index])
      ? element(
          'definedName',
          { name: '_xlnm.Print_Titles', localSheetId: index },
          escapeXml(`'${name}'!$1:$${REPEATED_ROWS}`),
        )
      : [],
  );
  const activeTab = Math.max(
    0,
    sheets.findIndex((sheet) => isPrinted(sheet) && sheet.isFirstShown),
  );
  const content = [
    element('bookViews', {}, element('workbookView', { activeTab })),
    element('sheets', {}, tabs.join('')),
    repeatedRows.length > 0 ? element('definedNames', {}, repeatedRows.join('')) : '',
  ].join('');
  return element('workbook', { xmlns: MAIN_NAMESPACE, 'xmlns:r': LINK_TYPES }, content);
}

type XmlFile = [path: string, xml: Iterable<string>];

function pack(files: Iterable<XmlFile>): Uint8Array[] {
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
