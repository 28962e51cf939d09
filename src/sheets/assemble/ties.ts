// Ties the rows of `working_days` to employees, and those of `visits` to locations. Either side may name the
// other: a row lists its owners' ids, or an owner lists the ids of its rows.

import { groupBy } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { SHEET_LIMITS } from '../grid.ts';
import { type Findings, SheetError } from '../notes.ts';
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

type Pair = [owner: Row, row: Row];

export function tieRows(tie: Tie, owners: Table, table: Table, draft: Draft): void {
  const tied = new Map<Row, Row[]>(owners.rows.map((owner) => [owner, []]));
  let count = 0;
  for (const [owner, row] of findPairs(tie, owners, table, draft.findings)) {
    if (++count > SHEET_LIMITS.tiedRows) {
      const wording = TEXTS.sheets.tooManyTies(SHEET_LIMITS.tiedRows);
      throw new SheetError('too-large', [{ wording, place: table.place }]);
    }
    tied.get(owner)?.push(row);
  }
  for (const [index, owner] of owners.rows.entries()) attach(tie, owner, index, tied.get(owner) ?? [], draft);
}

function* findPairs(tie: Tie, owners: Table, table: Table, findings: Findings): Generator<Pair> {
  const rowsById = groupBy(table.rows, idOf);
  const ownersById = groupBy(owners.rows, idOf);
  function* follow(from: Row, column: string, targets: Map<string, Row[]>, sheet: string): Generator<Row> {
    for (const id of [from.take(column) ?? []].flat().map(String)) {
      if (!targets.has(id)) findings.fault(TEXTS.sheets.unknownTie(id, sheet), from.place(column));
      yield* targets.get(id) ?? [];
    }
  }

  const listers = new Map<Row, Set<Row>>();
  for (const owner of owners.rows) {
    for (const row of follow(owner, TIES.rows, rowsById, tie.rows)) {
      listers.set(row, (listers.get(row) ?? new Set()).add(owner));
      yield [owner, row];
    }
  }

  const hasTieColumn = owners.has(TIES.rows) || table.has(TIES.owners);
  const idsAreOwners =
    !hasTieColumn && table.has('id') && table.rows.every((row) => ownersById.has(idOf(row)));
  if (idsAreOwners) findings.warn(TEXTS.sheets.tiedById(tie.owners, tie.ownerColumn), table.place);

  const ownersOf = (row: Row): Iterable<Row> => {
    if (idsAreOwners) return ownersById.get(idOf(row)) ?? [];
    if (TIES.owners in row.values) return follow(row, TIES.owners, ownersById, tie.owners);
    if (listers.has(row)) return [];
    const isForListing = owners.has(TIES.rows) && idOf(row) !== '';
    if (tie.isSharedByDefault && !isForListing && owners.rows.length > 0) return owners.rows;
    findings.warn(TEXTS.sheets.untiedRow(tie.owners, tie.ownerColumn), row.place());
    return [];
  };
  for (const row of table.rows) {
    for (const owner of ownersOf(row)) if (!listers.get(row)?.has(owner)) yield [owner, row];
  }
}

function attach(tie: Tie, owner: Row, ownerIndex: number, rows: Row[], { findings, origins }: Draft): void {
  if (rows.length === 0) return;
  if (tie.rows in owner.values) findings.fault(TEXTS.sheets.tiedTwice(tie.rows), owner.place());
  owner.values[tie.rows] = rows.map((row, index) => {
    origins.add(`${tie.owners}[${ownerIndex}].${tie.rows}[${index}]`, row);
    // Here an id only ties rows together.
    const { id: _, ...values } = row.values;
    return values;
  });
}
