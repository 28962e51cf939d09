// A sheet as it was saved, whatever the file's format. Only cells that hold something are kept.

/** Excel's own dates and times are already text here: `2027-03-01`, `09:00:00`. */
export type CellValue = string | number | boolean;

/** Rows and columns count from 1. */
export interface Cell {
  row: number;
  column: number;
  value: CellValue;
  /** What its format shows after the number, as `min` in `30 min`. */
  unit?: string;
}

export interface Sheet {
  /** A CSV file has none. */
  name?: string;
  rows: Cell[][];
  /** By a filter, or by hand. */
  hiddenRows?: Set<number>;
}

export const SHEET_LIMITS = {
  unpackedBytes: 256 * 2 ** 20,
  archiveEntries: 10_000,
  filledCells: 4_000_000,
  /** Empty ones too: Excel pads a CSV file to the last cell that was ever formatted. */
  csvCells: 20_000_000,
  rows: 1_048_576,
  columns: 16_384,
  /** Working days and visits, counted once for each employee or location that they are tied to. */
  tiedRows: 400_000,
};

export function columnLetters(column: number): string {
  if (column === 0) return '';
  return columnLetters(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26));
}

export function columnNumber(letters: string): number {
  return [...letters].reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);
}

/** Text that looks alike is made alike, so that ids and tags match across sheets. */
export function tidyText(text: string): string {
  return text
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC')
    .trim();
}
