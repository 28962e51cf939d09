import writeExcelFile, { type Cell, type CellObject } from 'write-excel-file/node';

/** Plain text is always written as text, never as a formula. */
export type OutputCell = string | number | boolean | undefined | Omit<CellObject, 'type'>;

export interface OutputSheet {
  name: string;
  /** Words for people, in a row above the header. */
  labels?: string[];
  header: OutputCell[];
  rows: OutputCell[][];
  /** How many columns stay in view while the sheet scrolls. */
  frozenColumns?: number;
}

const HEADER_STYLE = { fontWeight: 'bold', backgroundColor: '#DDE7F3' } as const;
const LABEL_STYLE = { fontStyle: 'italic', textColor: '#555555', wrap: true, alignVertical: 'top' } as const;
const WIDTH = { least: 11, most: 50, padding: 2, sampledRows: 500 };
const LONGEST_TEXT = 32_767;

export const dateCell = (date: string, format = 'yyyy-mm-dd'): OutputCell => ({
  value: new Date(date),
  format,
});

/** Runs on past midnight: 26:00 is 02:00 of the next morning. */
export const timeCell = (seconds: number): OutputCell => ({ value: seconds / 86_400, format: '[h]:mm' });

export function writeWorkbook(sheets: OutputSheet[]): Promise<Uint8Array> {
  const options = { fontFamily: 'Calibri', fontSize: 11 };
  return writeExcelFile(sheets.map(layOut), options).toBuffer();
}

function layOut({ name, labels, header, rows, frozenColumns }: OutputSheet) {
  const headings = [header.map((cell) => ({ ...toCell(cell), ...HEADER_STYLE }))];
  const labelRows = labels ? [labels.map((label) => ({ ...toCell(label), ...LABEL_STYLE }))] : [];
  const sample = [header, ...rows.slice(0, WIDTH.sampledRows)];
  const data: Cell[][] = [...labelRows, ...headings, ...rows.map((row) => row.map(toCell))];
  return {
    sheet: name,
    data,
    columns: header.map((_, column) => ({ width: widthOf(sample.map((row) => row[column])) })),
    stickyRowsCount: labelRows.length + 1,
    stickyColumnsCount: frozenColumns,
  };
}

function toCell(cell: OutputCell): CellObject | undefined {
  // The text format keeps `=1+1` and `007` as they are even when someone edits the cell.
  if (typeof cell === 'string') return { value: escapeText(cell), format: '@' };
  return typeof cell === 'object' || cell === undefined ? cell : { value: cell };
}

/** Excel reads `_x0041_` as `A`. The library looks text up in a plain object, where `constructor` is taken. */
function escapeText(text: string): string {
  const escaped = text.slice(0, LONGEST_TEXT).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
  return escaped in Object.prototype
    ? `_x00${escaped.charCodeAt(0).toString(16)}_${escaped.slice(1)}`
    : escaped;
}

function widthOf(cells: OutputCell[]): number {
  const longest = Math.max(...cells.map((cell) => (typeof cell === 'string' ? cell.length : 0)));
  return Math.min(WIDTH.most, Math.max(WIDTH.least, longest + WIDTH.padding));
}
