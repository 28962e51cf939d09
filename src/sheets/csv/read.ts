import { CsvError, parse } from 'csv-parse/sync';
import { TEXTS } from '../../messages/index.ts';
import { type Cell, SHEET_LIMITS, type Sheet, tidyText } from '../grid.ts';
import { HEADER_SEARCH_ROWS } from '../header.ts';
import { type Findings, SheetError } from '../notes.ts';

const SEPARATORS = [',', ';', '\t', '|'];
/** Enough of a file to hold its header. */
const SAMPLE_LENGTH = 200_000;

/** How the rows of column names are known. */
export interface HeaderFinder {
  find(rows: Cell[][]): { index: number; score: number } | undefined;
  /** Whether a later row, which is wider, starts another table. */
  isAnother?(cells: Cell[]): boolean;
}

/** The separator is the one under which the best header appears. With no header there is no table. */
export function findLayout(text: string, headers: HeaderFinder) {
  const [{ separator, header }] = SEPARATORS.map((separator) => ({
    separator,
    header: headers.find(readSample(text, separator)),
  })).sort((a, b) => (b.header?.score ?? 0) - (a.header?.score ?? 0));
  return header && { separator, header };
}

/** Reading stops after `mostRows` filled rows. */
export function readCsv(
  text: string,
  headers: HeaderFinder,
  mostRows: number,
  findings: Findings,
): Sheet | undefined {
  const layout = findLayout(text, headers);
  if (!layout) return undefined;
  const { separator, header } = layout;

  checkExtent(text, separator);
  const rows: Cell[][] = [];
  let headerWidth = Infinity;
  let firstWideRow: number | undefined;
  let cellCount = 0;
  const brokenRow = readRecords(text, separator, (cells, width) => {
    cellCount += cells.length;
    if (cellCount > SHEET_LIMITS.filledCells) throw tooManyCells(SHEET_LIMITS.filledCells);
    // An unquoted separator, such as a decimal comma, shifts every later value into the wrong column.
    const { row, column } = cells[cells.length - 1];
    if (width > headerWidth && !firstWideRow && headers.isAnother?.(cells)) headerWidth = width;
    if (column > headerWidth) findings.fault(TEXTS.sheets.tooManyValues(separator), { row });
    else if (width > headerWidth) firstWideRow ??= row;
    if (rows.length === header.index) headerWidth = width;
    return rows.push(cells) < mostRows;
  });
  if (brokenRow) {
    throw new SheetError('unreadable', [{ wording: TEXTS.sheets.openQuote, place: { row: brokenRow } }]);
  }
  if (firstWideRow) findings.warn(TEXTS.sheets.tooManyValues(separator), { row: firstWideRow });
  return { rows };
}

function readSample(text: string, separator: string): Cell[][] {
  const rows: Cell[][] = [];
  const lines = text.slice(0, SAMPLE_LENGTH).split(/[\r\n]+/, 4 * HEADER_SEARCH_ROWS);
  readRecords(lines.join('\n'), separator, (cells) => rows.push(cells) < HEADER_SEARCH_ROWS);
  return rows;
}

/** The parser can be stopped only by a throw. */
const ENOUGH = new Error('Enough rows were read');

/**
 * Reports each row that holds something, numbered as a spreadsheet would, until `onRow` gives false.
 * Gives the row of an unclosed quote.
 */
function readRecords(
  text: string,
  delimiter: string,
  onRow: (cells: Cell[], width: number) => boolean,
): number | undefined {
  let row = 0;
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      on_record: (record: string[]) => {
        row++;
        const cells = record.flatMap((field, index) => {
          const value = field && tidyText(unwrap(field));
          return value ? { row, column: index + 1, value } : [];
        });
        if (cells.length > 0 && !onRow(cells, record.length)) throw ENOUGH;
        return null;
      },
    });
    return undefined;
  } catch (error) {
    if (error === ENOUGH) return undefined;
    if (error instanceof CsvError) return row + 1;
    throw error;
  }
}

/** Drops the quotes that the parser leaves: before a stray space, and in `="007"`, which guards leading zeros. */
const unwrap = (field: string): string => field.replace(/^(?:="([^"]*)"\s*|"([^"]*)"\s+)$/, '$1$2');

const tooManyCells = (limit: number): SheetError =>
  new SheetError('too-large', TEXTS.sheets.tooManyCells(limit));

function checkExtent(text: string, separator: string): void {
  let [cells, rows, columns] = [0, 0, 0];
  for (let index = 0; index < text.length; index++) {
    const character = text[index];
    const endsLine = character === '\n' || (character === '\r' && text[index + 1] !== '\n');
    if (!endsLine && character !== separator) continue;
    rows += Number(endsLine);
    columns = endsLine ? 0 : columns + 1;
    if (++cells > SHEET_LIMITS.csvCells) throw tooManyCells(SHEET_LIMITS.csvCells);
    if (rows > SHEET_LIMITS.rows || columns >= SHEET_LIMITS.columns) {
      throw new SheetError('too-large', TEXTS.sheets.beyondExtent(SHEET_LIMITS.rows, SHEET_LIMITS.columns));
    }
  }
}
