// A table under construction is a sparse one, whatever its size. NaN marks a leg that is wanted and not yet known.
import {
  estimateMetres,
  estimateSeconds,
  findCell,
  type LegTable,
  PACES,
  type RoutingMode,
  type SparseTable,
  sharedBytes,
  sharedFloats,
  sharedIntegers,
} from '../../../solver/model/index.ts';
import { NO_WAY, type RoadLeg } from '../routers/router.ts';
import type { Pair } from '../travelled-legs.ts';

/** Each row lists its columns in ascending order. */
export function emptyTable(rows: ArrayLike<number>[]): SparseTable {
  const rowStarts = sharedIntegers(rows.length + 1);
  for (const [from, row] of rows.entries()) rowStarts[from + 1] = rowStarts[from] + row.length;
  const cellCount = rowStarts[rows.length];
  const columns = sharedIntegers(cellCount);
  for (const [from, row] of rows.entries()) columns.set(row, rowStarts[from]);
  return {
    kind: 'sparse',
    rowStarts,
    columns,
    metres: sharedFloats(cellCount).fill(Number.NaN),
    seconds: sharedFloats(cellCount).fill(Number.NaN),
    metresScale: 1,
    secondsScale: 1,
    cutOff: sharedBytes(rows.length),
  };
}

export const sortRows = (rows: Set<number>[]) => rows.map((row) => Int32Array.from(row).sort());

/** A copy that also wants these legs. */
export function extendTable(table: SparseTable, legs: Pair[]): SparseTable {
  const { rowStarts, columns, metresScale, secondsScale, cutOff } = table;
  const rows = Array.from(
    cutOff,
    (_, from) => new Set(columns.subarray(rowStarts[from], rowStarts[from + 1])),
  );
  for (const [from, to] of legs) rows[from].add(to);
  const extended = { ...emptyTable(sortRows(rows)), metresScale, secondsScale, cutOff };
  forEachCell(table, (cell, from, to) => {
    setLeg(extended, findCell(extended, from, to), {
      metres: table.metres[cell],
      seconds: table.seconds[cell],
    });
  });
  return extended;
}

type CellVisitor = (cell: number, from: number, to: number) => void;

export function forEachCell(table: SparseTable, visit: CellVisitor): void {
  for (let from = 0; from < table.cutOff.length; from++) forEachInRow(table, from, visit);
}

export function forEachInRow({ rowStarts, columns }: SparseTable, from: number, visit: CellVisitor): void {
  for (let cell = rowStarts[from]; cell < rowStarts[from + 1]; cell++) visit(cell, from, columns[cell]);
}

export const isUnknown = (table: SparseTable, cell: number) => Number.isNaN(table.metres[cell]);

export const hasUnknown = ({ rowStarts, metres }: SparseTable, from: number) =>
  metres.subarray(rowStarts[from], rowStarts[from + 1]).includes(Number.NaN);

export function setLeg(table: LegTable, cell: number, { metres, seconds }: RoadLeg): void {
  table.metres[cell] = metres;
  table.seconds[cell] = seconds;
}

export function estimateLeg(mode: RoutingMode, vectors: Float64Array, from: number, to: number): RoadLeg {
  const metres = estimateMetres(PACES[mode], vectors, from, to);
  return { metres, seconds: estimateSeconds(PACES[mode], metres) };
}

/** Scales the estimate so that, over the legs that are known, it adds up to the same as they do. */
export function calibrate(table: SparseTable, mode: RoutingMode, vectors: Float64Array): void {
  const real = { metres: 0, seconds: 0 };
  const estimated = { metres: 0, seconds: 0 };
  forEachCell(table, (cell, from, to) => {
    if (!Number.isFinite(table.metres[cell])) return;
    const estimate = estimateLeg(mode, vectors, from, to);
    real.metres += table.metres[cell];
    real.seconds += table.seconds[cell];
    estimated.metres += estimate.metres;
    estimated.seconds += estimate.seconds;
  });
  if (real.seconds === 0 || estimated.seconds === 0) return;
  table.metresScale = real.metres / estimated.metres;
  table.secondsScale = real.seconds / estimated.seconds;
}

export function estimateUnknownLegs(table: SparseTable, mode: RoutingMode, vectors: Float64Array): void {
  forEachCell(table, (cell, from, to) => {
    if (isUnknown(table, cell)) setLeg(table, cell, scaled(table, estimateLeg(mode, vectors, from, to)));
  });
}

const scaled = ({ metresScale, secondsScale }: SparseTable, { metres, seconds }: RoadLeg): RoadLeg => ({
  metres: Math.round(metres * metresScale),
  seconds: Math.round(seconds * secondsScale),
});

/** The same legs in the form that the search reads fastest, with the scaled estimate written into the gaps. */
export function toFullTable(table: SparseTable, mode: RoutingMode, vectors: Float64Array): LegTable {
  const { cutOff } = table;
  const size = cutOff.length;
  if (table.columns.length === size ** 2)
    return { kind: 'full', metres: table.metres, seconds: table.seconds, cutOff };
  const full = {
    kind: 'full' as const,
    metres: sharedFloats(size ** 2),
    seconds: sharedFloats(size ** 2),
    cutOff,
  };
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const leg = cutOff[from] || cutOff[to] ? NO_WAY : scaled(table, estimateLeg(mode, vectors, from, to));
      setLeg(full, from * size + to, leg);
    }
  }
  forEachCell(table, (cell, from, to) => {
    setLeg(full, from * size + to, { metres: table.metres[cell], seconds: table.seconds[cell] });
  });
  return full;
}
