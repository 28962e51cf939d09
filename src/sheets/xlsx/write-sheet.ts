// A sheet's XML, a row at a time.
import { columnLetters } from '../grid.ts';
import { element, escapeXml, MAIN_NAMESPACE } from './markup.ts';
import { type Format, type Role, styleOf } from './styles.ts';

/** Plain text is always written as text, never as a formula. `null` is an empty cell that has its row's looks. */
export type OutputCell =
  | string
  | number
  | bigint
  | boolean
  | null
  | undefined
  | { value: number; format: Format }
  | { text: string; url: string };

export interface OutputSheet {
  name: string;
  /** Words for people, in a row above the header. */
  labels?: string[];
  header: OutputCell[];
  /** Gone through twice, the first time only for a sample, and never held together. */
  rows(): Iterable<OutputCell[]>;
  /** How many columns stay in view while the sheet scrolls. */
  frozenColumns?: number;
}

const WIDTH = { least: 11, most: 50, padding: 2, sampledRows: 500 };
const LONGEST_TEXT = 32_767;
/** Excel keeps 15 digits of a number, so a longer id has to be text. */
const LEAST_ROUNDED = 1e15;
/** What XML cannot hold or would change, and an underscore that Excel would take for the start of such a code. */
const CODED = /(?![\t\n\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu;

/** A workbook holds each text once, and its cells refer to it by number. */
export class SharedTexts {
  readonly #indexes = new Map<string, number>();

  indexOf(text: string): number {
    const index = this.#indexes.get(text) ?? this.#indexes.size;
    if (index === this.#indexes.size) this.#indexes.set(text, index);
    return index;
  }

  *write(): Generator<string> {
    const code = (mark: string) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`;
    yield `<sst xmlns="${MAIN_NAMESPACE}">`;
    for (const text of this.#indexes.keys()) {
      yield `<si><t xml:space="preserve">${escapeXml(text.slice(0, LONGEST_TEXT).replace(CODED, code))}</t></si>`;
    }
    yield '</sst>';
  }
}

/** Numbers one sheet's rows, and gathers its links. */
export class RowWriter {
  readonly links: { address: string; url: string }[] = [];
  readonly #texts: SharedTexts;
  readonly #letters: string[] = [];
  #row = 0;

  constructor(texts: SharedTexts) {
    this.#texts = texts;
  }

  /** `height` is in points. */
  write(cells: OutputCell[], role: Role, height?: number): string {
    let xml = `<row r="${++this.#row}"${height ? ` ht="${height}" customHeight="1"` : ''}>`;
    for (const [column, cell] of cells.entries()) {
      if (cell === undefined) continue;
      this.#letters[column] ??= columnLetters(column + 1);
      xml += this.#writeCell(`${this.#letters[column]}${this.#row}`, cell, role);
    }
    return `${xml}</row>`;
  }

  #writeCell(address: string, cell: Exclude<OutputCell, undefined>, role: Role): string {
    const write = (format: Format, type: string, value: number) =>
      `<c r="${address}" s="${styleOf(role, format)}"${type}><v>${value}</v></c>`;
    if (cell === null) return `<c r="${address}" s="${styleOf(role, 'general')}"/>`;
    if (isText(cell)) return write('text', ' t="s"', this.#texts.indexOf(String(cell)));
    if (typeof cell !== 'object')
      return write('general', typeof cell === 'boolean' ? ' t="b"' : '', Number(cell));
    if ('value' in cell) return write(cell.format, '', cell.value);
    this.links.push({ address, url: cell.url });
    return this.#writeCell(address, cell.text, 'link');
  }
}

export function* writeSheet(sheet: OutputSheet, rows: RowWriter): Generator<string> {
  const { labels, header, frozenColumns = 0 } = sheet;
  yield `<worksheet xmlns="${MAIN_NAMESPACE}">`;
  yield `${writeView(frozenColumns, labels ? 2 : 1)}${writeWidths(sheet)}<sheetData>`;
  if (labels) yield rows.write(labels, 'label');
  yield rows.write(header, 'header');
  for (const cells of sheet.rows()) yield rows.write(cells, 'body');
  yield '</sheetData></worksheet>';
}

const isText = (cell: OutputCell): boolean =>
  typeof cell === 'number'
    ? Math.abs(cell) >= LEAST_ROUNDED
    : typeof cell === 'string' || typeof cell === 'bigint';

export function writeView(columns: number, rows: number): string {
  const pane = element('pane', {
    ...(columns > 0 && { xSplit: columns }),
    ySplit: rows,
    topLeftCell: `${columnLetters(columns + 1)}${rows + 1}`,
    activePane: columns > 0 ? 'bottomRight' : 'bottomLeft',
    state: 'frozen',
  });
  return element('sheetViews', {}, element('sheetView', { workbookViewId: 0 }, pane));
}

function writeWidths({ header, rows }: OutputSheet): string {
  const sample = [header];
  for (const cells of rows()) if (sample.push(cells) > WIDTH.sampledRows) break;
  const columns = header.map((_, index) => {
    const longest = Math.max(
      ...sample.map((cells) => (isText(cells[index]) ? String(cells[index]).length : 0)),
    );
    const width = Math.min(WIDTH.most, Math.max(WIDTH.least, longest + WIDTH.padding));
    return element('col', { min: index + 1, max: index + 1, width, customWidth: 1 });
  });
  return element('cols', {}, columns.join(''));
}
