// Ties the rows of `working_days` to employees, and those of `visits` to locations. Either side may name the
// other: a row lists its owners' ids, or an owner lists the ids of its rows.
import { groupBy, SHEET_LIMITS } from '../grid.ts';
import { messages } from '../messages.ts';
import { SheetError } from '../notes.ts';
import type { Row } from '../row.ts';
import type { Table } from '../table.ts';
import { TIES } from '../vocabularies.ts';
import type { Draft } from './draft.ts';

export interface Tie {
  /** Each is both a sheet and a key of the request. */
  owners: string;
  rows: string;
  ownerColumn: string;
  /** Whether a row that nothing ties holds for everyone. */
  isSharedByDefault: boolean;
}

const idOf = (row: Row): string => String(row.values.id ?? '');

function takeIds(row: Row, column: string): string[] {
  const ids = row.take(column);
  return Array.isArray(ids) ? ids.map(String) : [];
}

export function tieRows(tie: Tie, owners: Table, table: Table, draft: Draft): void {
  const tied = new Map<Row, Row[]>(owners.rows.map((owner) => [owner, []]));
  let count = 0;
  const join = (owner: Row, row: Row): void => {
    if (++count > SHEET_LIMITS.tiedRows) {
      throw new SheetError('too-large', [
        { wording: messages.tooManyTies(SHEET_LIMITS.tiedRows), place: table.place },
      ]);
    }
    tied.get(owner)?.push(row);
  };
  const follow = (from: Row, column: string, targets: Map<string, Row[]>, sheet: string): Row[] =>
    takeIds(from, column).flatMap((id) => {
      if (!targets.has(id)) draft.findings.fault(messages.unknownTie(id, sheet), from.place(column));
      return targets.get(id) ?? [];
    });

  const rowsById = groupBy(table.rows, idOf);
  const ownersById = groupBy(owners.rows, idOf);
  for (const owner of owners.rows)
    for (const row of follow(owner, TIES.rows, rowsById, tie.rows)) join(owner, row);

  const listed = new Set([...tied.values()].flat());
  const hasTieColumn = owners.has(TIES.rows) || table.has(TIES.owners);
  const idsAreOwners = !hasTieColumn && table.rows.every((row) => ownersById.has(idOf(row)));
  const ownersOf = (row: Row): Row[] => {
    if (idsAreOwners) return ownersById.get(String(row.take('id'))) ?? [];
    if (TIES.owners in row.values) return follow(row, TIES.owners, ownersById, tie.owners);
    if (listed.has(row)) return [];
    if (tie.isSharedByDefault && owners.rows.length > 0 && !(owners.has(TIES.rows) && idOf(row)))
      return owners.rows;
    draft.findings.warn(messages.untiedRow(tie.owners, tie.ownerColumn), row.place());
    return [];
  };
  for (const row of table.rows) {
    for (const owner of ownersOf(row))
      if (!(listed.has(row) && tied.get(owner)?.includes(row))) join(owner, row);
  }
  for (const [index, owner] of owners.rows.entries()) attach(tie, owner, index, tied.get(owner) ?? [], draft);
}

function attach(tie: Tie, owner: Row, ownerIndex: number, rows: Row[], { findings, origins }: Draft): void {
  if (rows.length === 0) return;
  if (tie.rows in owner.values) findings.fault(messages.tiedTwice(tie.rows), owner.place());
  owner.values[tie.rows] = rows.map((row, index) => {
    origins.add(`${tie.owners}[${ownerIndex}].${tie.rows}[${index}]`, row);
    // Here an id only ties rows together.
    const { id: _, ...values } = row.values;
    return values;
  });
}
