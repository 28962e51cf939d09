// A sheet that is meant for paper: one page wide, with its title and headings on every page.
import { element, LINK_TYPES, MAIN_NAMESPACE } from './markup.ts';
import { type OutputCell, type RowWriter, writeView } from './write-sheet.ts';

export interface PrintedSheet {
  name: string;
  title: string;
  columns: { heading: string; width: number }[];
  sections(): Iterable<{ heading: string; rows: OutputCell[][] }>;
  /** The workbook opens on it. */
  isFirstShown?: boolean;
}

/** The title and the headings. */
export const REPEATED_ROWS = 2;

const MARGINS = { left: 0.4, right: 0.4, top: 0.5, bottom: 0.6, header: 0.3, footer: 0.3 };
const A4 = 9;
/** In points. */
const HEIGHT = { line: 15, most: 409 };

export function* writePrintedSheet(sheet: PrintedSheet, rows: RowWriter): Generator<string> {
  const { title, columns } = sheet;
  const widths = columns.map(({ width }, index) =>
    element('col', { min: index + 1, max: index + 1, width, customWidth: 1 }),
  );
  // An empty cell still has its row's fill or line.
  const across = (cells: OutputCell[]) => columns.map((_, index) => cells[index] ?? null);

  yield `<worksheet xmlns="${MAIN_NAMESPACE}" xmlns:r="${LINK_TYPES}">`;
  yield `<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>${writeView(0, REPEATED_ROWS)}`;
  yield `${element('cols', {}, widths.join(''))}<sheetData>`;
  yield rows.write([title], 'title');
  yield rows.write(
    columns.map(({ heading }) => heading),
    'label',
  );
  for (const section of sheet.sections()) {
    yield rows.write(across([section.heading]), 'header');
    for (const cells of section.rows) yield rows.write(across(cells), 'line', heightOf(cells, columns));
  }
  yield '</sheetData>';
  const links = rows.links.map(({ address }, index) =>
    element('hyperlink', { ref: address, 'r:id': `rId${index + 1}` }),
  );
  if (links.length > 0) yield element('hyperlinks', {}, links.join(''));
  yield element('pageMargins', MARGINS);
  yield element('pageSetup', { paperSize: A4, orientation: 'landscape', fitToWidth: 1, fitToHeight: 0 });
  yield '<headerFooter><oddFooter>&amp;R&amp;P / &amp;N</oddFooter></headerFooter></worksheet>';
}

/** Not every program fits a row to its wrapped text, which then runs over the next row's. */
function heightOf(cells: OutputCell[], columns: PrintedSheet['columns']): number {
  const lines = cells.map((cell, index) =>
    typeof cell === 'string' ? countLines(cell, columns[index].width) : 1,
  );
  return Math.min(HEIGHT.most, HEIGHT.line * Math.max(...lines));
}

function countLines(text: string, width: number): number {
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let filled = Infinity;
    for (const { length } of paragraph.split(' ')) {
      const fits = filled + 1 + length <= width;
      if (!fits) lines += Math.max(1, Math.ceil(length / width));
      filled = fits ? filled + 1 + length : length % width || length;
    }
  }
  return lines;
}
