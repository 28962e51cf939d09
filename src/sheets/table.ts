// A sheet's rows as objects, each of which remembers the cells that it came from.
import { nearestKey } from '../request/index.ts';
import { type Conventions, conventionsOf } from './cells/conventions.ts';
import { readCell } from './cells/values.ts';
import type { FieldMatch, Vocabulary } from './fields.ts';
import { type Cell, groupBy, type Sheet } from './grid.ts';
import { findHeader, type Heading } from './header.ts';
import { messages } from './messages.ts';
import type { Findings, Place, Wording } from './notes.ts';
import { Row } from './row.ts';

export interface Reading {
  findings: Findings;
  /** What the settings say of numbers and dates. */
  stated: Conventions;
}

export interface Table {
  rows: Row[];
  place: Place;
  has(name: string): boolean;
}

export interface Layout {
  /** An unknown column that holds a value is a fault, not a warning. */
  isStrict?: boolean;
  /** The sheet's rows and columns were swapped before reading. */
  isTransposed?: boolean;
}

interface Column {
  cell: Cell;
  field: FieldMatch;
  name: string;
}

export function readTable(
  sheet: Sheet,
  vocabulary: Vocabulary,
  reading: Reading,
  layout: Layout = {},
): Table {
  const { findings } = reading;
  const placeAt = (row?: number, column?: number, heading?: string): Place =>
    layout.isTransposed
      ? { sheet: sheet.name, row: column, column: row, heading }
      : { sheet: sheet.name, row, column, heading };
  const placeOf = ({ row, column, value }: Cell): Place => placeAt(row, column, String(value));

  const header = findHeader(sheet.rows, vocabulary);
  if (!header && sheet.rows.length > 0)
    findings.fault(messages.noHeader(vocabulary.names.slice(0, 3)), placeAt());
  const headings = header?.headings ?? [];
  const body = header ? sheet.rows.slice(header.index + 1) : [];
  const filled = groupBy(body.flat(), (cell) => cell.column);
  const columns = chooseColumns(headings, (cell) => findings.fault(messages.repeatedColumn(), placeOf(cell)));

  const report = (isFault: boolean | undefined, wording: Wording, place: Place) =>
    isFault ? findings.fault(wording, place) : findings.warn(wording, place);
  const headingAt = new Map(headings.map(({ cell }) => [cell.column, cell]));
  const used = new Set(columns.map(({ cell }) => cell.column));
  for (const [column, [first]] of filled) {
    if (used.has(column)) continue;
    const heading = headingAt.get(column);
    const nearest =
      heading && findings.hasRoomForWarnings
        ? nearestKey(String(heading.value), vocabulary.names)
        : undefined;
    if (heading) report(layout.isStrict, messages.unknownColumn(nearest), placeOf(heading));
    else findings.warn(messages.namelessColumn(), placeAt(first.row, column));
  }

  const conventions = conventionsOf(
    columns.map(({ cell, field }) => ({
      field,
      values: (filled.get(cell.column) ?? []).map(({ value }) => value),
    })),
    reading.stated,
  );
  const headingCells = new Map(columns.map(({ name, cell }) => [name, cell]));
  const rows = new Map<number, Row>();
  for (const [{ row }] of body) {
    const placeUnder = (name: string): Place => {
      const cell = headingCells.get(name);
      return placeAt(row, cell?.column, cell && String(cell.value));
    };
    rows.set(row, new Row(placeUnder));
  }
  for (const [index, { cell: heading, field, name }] of columns.entries()) {
    for (const cell of filled.get(heading.column) ?? []) {
      const fault = (wording: Wording) => findings.fault(wording, placeOf({ ...cell, value: heading.value }));
      const value = readCell(cell.value, field, { ...conventions[index], fault });
      const rival = rows.get(cell.row)?.set(field.path, name, value);
      if (rival) fault(messages.conflictingColumns(rival));
    }
  }
  return { rows: [...rows.values()], place: placeAt(), has: (name) => headingCells.has(name) };
}

/** In order of name, so that a list's items are met in order. An API name wins over an alias of it. */
function chooseColumns(headings: Heading[], onRepeat: (cell: Cell) => void): Column[] {
  const known = headings.flatMap(({ cell, field }) =>
    field ? { cell, field, name: field.path.join('.') } : [],
  );
  const chosen = [...groupBy(known, ({ name }) => name).values()].map((rivals) => {
    const [first, second] = rivals.toSorted((a, b) => b.field.closeness - a.field.closeness);
    if (second?.field.closeness === first.field.closeness) onRepeat(second.cell);
    return first;
  });
  const { compare } = new Intl.Collator('en', { numeric: true });
  return chosen.sort((a, b) => compare(a.name, b.name));
}
