// A sheet with more rows than a task may have is refused as soon as that is certain, with the rest unread.
import { TEXTS } from '../messages/index.ts';
import { LIMITS } from '../request/index.ts';
import type { SheetName } from './assemble/request.ts';
import { SHEET_LIMITS, type Sheet } from './grid.ts';
import { HEADER_SEARCH_ROWS } from './header.ts';
import { SheetError } from './notes.ts';

/** Under the header. */
const MOST_ROWS: Record<SheetName, number> = {
  locations: LIMITS.locations,
  visits: LIMITS.visits,
  employees: LIMITS.employees,
  working_days: SHEET_LIMITS.tiedRows,
  options: LIMITS.listLength,
  extensions: LIMITS.listLength,
  breaks: LIMITS.listLength,
  zones: LIMITS.zones,
  // Bases and breaks have rows too, and rows outside the period are left out.
  initial_routes: SHEET_LIMITS.rows,
  initial_dropped_locations: LIMITS.visits,
};

/** So many filled rows are too many, wherever the header stands. */
export const rowsToRead = (name: SheetName): number => HEADER_SEARCH_ROWS + MOST_ROWS[name] + 1;

/** A sheet that is only just too long passes, and the request's own checks refuse it. */
export function withinRowLimit(name: SheetName, sheet: Sheet): Sheet {
  if (sheet.rows.length < rowsToRead(name)) return sheet;
  const wording = TEXTS.sheets.tooManyRows(MOST_ROWS[name], name);
  throw new SheetError('invalid', [{ wording, place: { sheet: sheet.name } }]);
}
