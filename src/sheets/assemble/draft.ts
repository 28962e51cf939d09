import type { Origins } from '../origins.ts';
import type { Values } from '../row.ts';
import type { Reading, Table } from '../table.ts';

/** A request in the making, with where each part of it came from. */
export interface Draft extends Reading {
  request: Values & { options: Values };
  origins: Origins;
}

/** Gives the table's rows as the list at `path`. */
export function listOf(path: string, table: Table, { origins }: Draft): Values[] {
  origins.add(path, table.place);
  return table.rows.map((row, index) => {
    origins.add(`${path}[${index}]`, row);
    return row.values;
  });
}

/** The ids of a list have one type: numbers if all are plain whole numbers, else text, which keeps `007`. */
export function settleIds(items: Values[]): void {
  const withIds = items.filter(({ id }) => id !== undefined);
  if (!withIds.every(({ id }) => /^(?:0|[1-9]\d{0,14})$/.test(String(id)))) return;
  for (const item of withIds) item.id = Number(item.id);
}
