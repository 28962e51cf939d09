// Where legs come from: a table for the routing mode where there is one, else the estimate.
import { estimateMetres, estimateSeconds, PACES, TRANSIT_WALK_M } from './estimate.ts';

export const ROUTING_MODES = ['driving', 'truck', 'walking', 'transit', 'bicycle'] as const;
export type RoutingMode = (typeof ROUTING_MODES)[number];

export interface Point {
  lat: number;
  lon: number;
}

/** Every leg, row by row in the order of the locations. Infinity is no way through. */
export interface FullTable {
  kind: 'full';
  metres: Float64Array;
  seconds: Float64Array;
  /** 1 for a location that no road reaches. */
  cutOff?: Uint8Array;
}

/** Some legs, as compressed rows with ascending columns. The scaled estimate stands in for the rest. */
export interface SparseTable {
  kind: 'sparse';
  rowStarts: Int32Array;
  columns: Int32Array;
  metres: Float64Array;
  seconds: Float64Array;
  metresScale: number;
  secondsScale: number;
  /** 1 for a location that no road reaches. */
  cutOff: Uint8Array;
}

export type LegTable = FullTable | SparseTable;

/** All its arrays lie in shared memory. */
export interface Travel {
  locationCount: number;
  /** From `toUnitVectors`. */
  vectors: Float64Array;
  tables: Partial<Record<RoutingMode, LegTable>>;
}

export interface Traveller {
  mode: RoutingMode;
  travelMultiplier: number;
  canWalk: boolean;
}

export interface Leg {
  /** The distance that is reported and paid for. */
  metres: number;
  /** More than `metres` only on an estimated ride. */
  wholeMetres: number;
  seconds: number;
  /** By public transport. */
  ride: boolean;
  /** There is no way through; the figures are the estimate's. */
  blocked: boolean;
}

const NO_LEG: Leg = { metres: 0, wholeMetres: 0, seconds: 0, ride: false, blocked: false };

/** A missing end, as in an open route, is undefined or negative, and has no leg. */
export function measureLeg(
  travel: Travel,
  traveller: Traveller,
  from = -1,
  to = -1,
  mode = traveller.mode,
): Leg {
  if (from < 0 || to < 0 || from === to) return NO_LEG;
  const leg = legByMode(travel, mode, from, to);
  leg.seconds *= traveller.travelMultiplier;
  if (!leg.ride || !traveller.canWalk) return leg;
  const walk = measureLeg(travel, traveller, from, to, 'walking');
  return walk.seconds <= leg.seconds && !walk.blocked ? walk : leg;
}

function legByMode(travel: Travel, mode: RoutingMode, from: number, to: number): Leg {
  const table = travel.tables[mode];
  if (!table) return estimateLeg(travel, mode, from, to, false);
  const cell = table.kind === 'full' ? from * travel.locationCount + to : findCell(table, from, to);
  if (table.kind === 'sparse' && cell < 0) {
    const leg = estimateLeg(travel, mode, from, to, table.cutOff[from] + table.cutOff[to] > 0);
    leg.metres *= table.metresScale;
    leg.wholeMetres *= table.metresScale;
    leg.seconds *= table.secondsScale;
    return leg;
  }
  const metres = table.metres[cell];
  const seconds = table.seconds[cell];
  if (metres + seconds === Infinity) return estimateLeg(travel, mode, from, to, true);
  return { metres, wholeMetres: metres, seconds, ride: mode === 'transit' && seconds > 0, blocked: false };
}

function estimateLeg(travel: Travel, mode: RoutingMode, from: number, to: number, blocked: boolean): Leg {
  const wholeMetres = estimateMetres(PACES[mode], travel.vectors, from, to);
  const seconds = estimateSeconds(PACES[mode], wholeMetres);
  const ride = mode === 'transit' && seconds > 0;
  return { metres: ride ? TRANSIT_WALK_M : wholeMetres, wholeMetres, seconds, ride, blocked };
}

/** The place of a leg in a sparse table, or -1. */
export function findCell(table: SparseTable, from: number, to: number): number {
  let low = table.rowStarts[from];
  let high = table.rowStarts[from + 1] - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    if (table.columns[middle] === to) return middle;
    if (table.columns[middle] < to) low = middle + 1;
    else high = middle - 1;
  }
  return -1;
}
