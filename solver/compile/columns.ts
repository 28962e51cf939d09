// Builders of the compiled problem's shared columns.
import type { Lists, Tariffs } from '../model/problem.ts';
import type { Tariff } from '../model/scenario.ts';
import { sharedBytes, sharedFloats, sharedIntegers } from '../model/shared.ts';

type Reader<Item, Value> = (item: Item, index: number) => Value;

function fill<Item, Column extends Float64Array | Int32Array | Uint8Array>(
  column: Column,
  items: Item[],
  read: Reader<Item, number | boolean>,
): Column {
  items.forEach((item, index) => {
    column[index] = Number(read(item, index));
  });
  return column;
}

export const floats = <Item>(items: Item[], read: Reader<Item, number>): Float64Array =>
  fill(sharedFloats(items.length), items, read);

export const integers = <Item>(items: Item[], read: Reader<Item, number>): Int32Array =>
  fill(sharedIntegers(items.length), items, read);

export const flags = <Item>(items: Item[], read: Reader<Item, boolean | number>): Uint8Array =>
  fill(sharedBytes(items.length), items, read);

export const tariffs = <Item>(items: Item[], read: Reader<Item, Tariff>): Tariffs => ({
  fixed: floats(items, (item, index) => read(item, index).fixed),
  perUnit: floats(items, (item, index) => read(item, index).perUnit),
});

/** Where each item's share of a longer column starts, and last where that column ends. */
export function offsets<Item>(items: Item[], size: Reader<Item, number>): Int32Array {
  const starts = sharedIntegers(items.length + 1);
  items.forEach((item, index) => {
    starts[index + 1] = starts[index] + size(item, index);
  });
  return starts;
}

export function lists(rows: ArrayLike<number>[]): Lists {
  const starts = offsets(rows, (row) => row.length);
  const items = sharedIntegers(starts[rows.length]);
  rows.forEach((row, index) => {
    items.set(row, starts[index]);
  });
  return { starts, items };
}

/** Numbers values in order of first sight; equal values share a number. */
export class Catalogue<Value> {
  readonly values: Value[] = [];
  private readonly byContent = new Map<string, number>();
  private readonly byIdentity = new Map<Value, number>();

  constructor(private readonly describe: (value: Value) => string = JSON.stringify) {}

  numberOf(value: Value): number {
    let number = this.byIdentity.get(value);
    if (number !== undefined) return number;
    const content = this.describe(value);
    number = this.byContent.get(content) ?? this.values.push(value) - 1;
    this.byContent.set(content, number);
    this.byIdentity.set(value, number);
    return number;
  }
}
