// A sheet's rows as objects, each of which remembers the cells that it came from.

import { TEXTS, type Text } from '../messages/index.ts';
import { type Conventions, conventionsOf } from './cells/conventions.ts';
import { readCell } from './cells/values.ts';
import { type Column, chooseColumns, type PlaceOf } from './columns.ts';
import { translatorFor } from './everyday/cells.ts';
import type { Vocabulary } from './fields.ts';
import type { Sheet } from './grid.ts';
import { findHeader } from './header.ts';
import type { Findings, Place } from './notes.ts';
import { Row } from './row.ts';

export interface Reading {
  findings: Findings;
  /** What the settings say of numbers and dates. */
  stated: Conventions;
  /** Takes `830` for hour 830, as the tasks of release 0.1.0 did. */
  isLiteral?: boolean;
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

export function readTable(
  sheet: Sheet,
  vocabulary: Vocabulary,
  reading: Reading,
  layout: Layout = {},
): Table {
  const { findings } = reading;
  const { isStrict = false, isTransposed = false } = layout;
  const place = { sheet: sheet.name };
  const placeOf: PlaceOf = (row, { column, value } = {}) => ({
    ...place,
    ...(isTransposed ? { row: column, column: row } : { row, column }),
    heading: value?.toString(),
  });

  const header = findHeader(sheet.rows, vocabulary);
  if (!header && sheet.rows.length > 0)
    findings.fault(TEXTS.sheets.noHeader(vocabulary.names.slice(0, 3)), place);
  const body = header ? sheet.rows.slice(header.index + 1) : [];
  const rules = { knownNames: vocabulary.names, isStrict, findings, placeOf };
  const columns = chooseColumns(header?.headings ?? [], body, rules);

  const headings = new Map(columns.map(({ name, heading }) => [name, heading]));
  const rows = new Map(body.map(([{ row }]) => [row, new Row((name) => placeOf(row, headings.get(name)))]));
  fillRows(rows, columns, reading, placeOf);
  return { rows: [...rows.values()], place, has: (name) => headings.has(name) };
}

function fillRows(
  rows: Map<number, Row>,
  columns: Column[],
  { findings, stated, isLiteral }: Reading,
  placeOf: PlaceOf,
): void {
  const conventions = conventionsOf(columns, stated);
  for (const [index, { heading, field, name, cells }] of columns.entries()) {
    const translate = isLiteral ? undefined : translatorFor(field, cells);
    for (const cell of cells) {
      const fault = (wording: Text) => findings.fault(wording, placeOf(cell.row, heading));
      const value = readCell(translate?.(cell) ?? cell.value, field, { ...conventions[index], fault });
      const rival = rows.get(cell.row)?.set(field.path, name, value);
      if (rival) fault(TEXTS.sheets.conflictingColumns(rival));
    }
  }
}
