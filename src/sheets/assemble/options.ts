// The sheet of options: names across with a row of values below, or names down with the values beside them.

import { groupBy } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Vocabulary } from '../fields.ts';
import type { Cell, Sheet } from '../grid.ts';
import { findHeader } from '../header.ts';
import { readTable } from '../table.ts';
import { optionColumns } from '../vocabularies.ts';
import type { Draft } from './draft.ts';

export function addOptions(sheet: Sheet, draft: Draft): void {
  const vocabulary = optionColumns();
  const turned = transposeIfNamesRunDown(sheet.rows, vocabulary);
  const layout = { isStrict: true, isTransposed: turned !== undefined };
  const table = readTable({ name: sheet.name, rows: turned ?? sheet.rows }, vocabulary, draft, layout);
  const [row, second] = table.rows;
  if (second) draft.findings.fault(TEXTS.sheets.secondOptionsRow, second.place());
  for (const [section, values] of Object.entries(row?.values ?? {})) {
    draft.request[section] = Object.assign(draft.request[section] ?? {}, values);
    const originOf = (path: string) => ({
      place: (rest: string) => row.place(rest ? `${path}.${rest}` : path),
    });
    draft.origins.add(section, originOf(section));
    for (const key of Object.keys(values ?? {}))
      draft.origins.add(`${section}.${key}`, originOf(`${section}.${key}`));
  }
}

/** Keeps the names and the column after them, from the first name down: the rest is titles and notes. */
function transposeIfNamesRunDown(rows: Cell[][], vocabulary: Vocabulary): Cell[][] | undefined {
  const swapped = rows.flat().map(({ row, column, value }) => ({ row: column, column: row, value }));
  const columns = [...groupBy(swapped, ({ row }) => row).values()].sort((a, b) => a[0].row - b[0].row);
  const down = findHeader(columns, vocabulary);
  const across = findHeader(rows, vocabulary);
  const first = down?.headings.find(({ field }) => field)?.cell;
  if (!down || !first || down.score < (across?.score ?? 0)) return undefined;
  const values = columns[down.index + 1] ?? [];
  const hasValueBeside = values.some(({ column }) => column === first.column);
  if (down.score === across?.score && !hasValueBeside) return undefined;
  return [columns[down.index], values]
    .map((cells) => cells.filter(({ column }) => column >= first.column))
    .filter((cells) => cells.length > 0);
}
