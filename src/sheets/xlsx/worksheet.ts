import { TEXTS } from '../../messages/index.ts';
import { type Cell, type CellValue, columnNumber, SHEET_LIMITS, type Sheet, tidyText } from '../grid.ts';
import { SheetError } from '../notes.ts';
import type { NumberFormat } from './formats.ts';
import { type Attributes, createWalker, isTrue } from './xml.ts';

/** Throws once the workbook holds too much. */
export type CountCell = (value: CellValue) => void;

/** What the sheets of one workbook share. */
export interface WorkbookParts {
  sharedString(index: number): string;
  formats: NumberFormat[];
  countCell: CountCell;
}

/** Excel's own mark for a formula that has no value. */
const NOT_CALCULATED = '#CALC!';

/** Parses only as far as the cells ask, so that a sheet which is cut short does not pay for all of its text. */
export function readSharedStrings(pieces: string[], countCell: CountCell): WorkbookParts['sharedString'] {
  const strings: string[] = [];
  let runs = '';
  const walker = createWalker((name, _attributes, text, parent) => {
    if (isTextRun(name, parent)) runs += text;
    if (name !== 'si') return;
    countCell(runs);
    strings.push(unescapeText(runs));
    runs = '';
  });
  return (index) => {
    while (index >= strings.length && pieces.length > 0) {
      walker.write(pieces.shift() ?? '');
      if (pieces.length === 0) walker.end();
    }
    return strings[index] ?? '';
  };
}

/** Stops unpacking once it has `mostRows` filled rows. */
export async function readRows(
  xml: AsyncIterable<string>,
  parts: WorkbookParts,
  mostRows: number,
): Promise<Sheet> {
  const hiddenRows = new Set<number>();
  const rows = new Map<number, Cell[]>();
  let cells: Cell[] = [];
  let [row, column, content, isFormula] = [0, 0, '', false];
  const walker = createWalker((name, attributes, text, parent) => {
    if (name === 'v' || isTextRun(name, parent)) content += text;
    else if (name === 'f') isFormula = true;
    else if (name === 'c') {
      column = attributes.r ? readAddress(attributes.r).column : column + 1;
      const isPending = isFormula && content === '' && attributes.t !== 'str';
      const value = isPending ? NOT_CALCULATED : readValue(content, attributes, parts);
      [content, isFormula] = ['', false];
      if (value === '') return;
      parts.countCell(value);
      const unit = typeof value === 'number' ? parts.formats[Number(attributes.s ?? 0)]?.unit : undefined;
      cells.push(unit ? { row, column, value, unit } : { row, column, value });
    } else if (name === 'row' && parent === 'sheetData') {
      row = Number(attributes.r ?? row + 1);
      if (!(row <= SHEET_LIMITS.rows && column <= SHEET_LIMITS.columns)) throw beyondExtent();
      for (const cell of cells) cell.row = row;
      if (cells.length > 0) rows.set(row, cells);
      if (cells.length > 0 && isTrue(attributes.hidden)) hiddenRows.add(row);
      [cells, column] = [[], 0];
    } else if (name === 'mergeCell') fillDown(rows, attributes.ref ?? '', parts);
  });
  let isUnderWay = false;
  for await (const piece of xml) {
    walker.write(piece);
    isUnderWay = rows.size < mostRows;
    if (!isUnderWay) break;
  }
  if (isUnderWay) walker.end();
  return { rows: [...rows.values()].map((cells) => cells.sort((a, b) => a.column - b.column)), hiddenRows };
}

/** Leaves out the phonetic hints of Japanese text. */
const isTextRun = (name: string, parent?: string): boolean => name === 't' && parent !== 'rPh';

const unescapeText = (text: string): string =>
  tidyText(text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16))));

const beyondExtent = (): SheetError =>
  new SheetError('too-large', TEXTS.sheets.beyondExtent(SHEET_LIMITS.rows, SHEET_LIMITS.columns));

function readAddress(address: string): { row: number; column: number } {
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(address) ?? [];
  if (!letters) throw beyondExtent();
  return { row: Number(digits), column: columnNumber(letters) };
}

function readValue(
  content: string,
  { t: type = 'n', s: style }: Attributes,
  parts: WorkbookParts,
): CellValue {
  if (content === '') return '';
  if (type === 's') return parts.sharedString(Number(content));
  if (type === 'b') return isTrue(content);
  if (type !== 'n' || !Number.isFinite(Number(content))) return unescapeText(content);
  return (parts.formats[Number(style ?? 0)]?.read ?? Number)(Number(content));
}

/** A cell that is merged down several rows is stored in the first alone, and holds for them all. */
function fillDown(rows: Map<number, Cell[]>, range: string, parts: WorkbookParts): void {
  const [first, last = first] = range.split(':').map(readAddress);
  if (last.row === first.row) return;
  const isInColumn = (cell: Cell): boolean => cell.column === first.column;
  const merged = rows.get(first.row)?.find(isInColumn);
  if (!merged) return;
  for (let row = first.row + 1; row <= last.row; row++) {
    parts.countCell(merged.value);
    const cells = rows.get(row);
    if (cells && !cells.some(isInColumn)) cells.push({ ...merged, row });
  }
}
