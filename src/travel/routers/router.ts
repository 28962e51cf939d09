import type { Point } from '../../../solver/model/index.ts';
import { Failure } from './errors.ts';

/** Infinity is no way through. */
export interface RoadLeg {
  metres: number;
  seconds: number;
}

export const NO_WAY: RoadLeg = { metres: Infinity, seconds: Infinity };

/** A polygon's outline, as longitude and latitude. */
export type Ring = number[][];

export interface Avoidance {
  tolls: 'allowed' | 'discouraged' | 'excluded';
  zones: Ring[];
}

/** How far apart two points of a call may be, in a straight line and along the road. */
export interface DistanceLimit {
  kilometres: number;
  /** False where the server does not say, and this is only what such a server is shipped with. */
  isStated: boolean;
}

/** One routing mode on one server. Each method makes one call at most, and may throw a `Failure`. */
export interface Router {
  /** How far each point is from the nearest road, in metres; Infinity off the map. */
  locate(points: Point[]): Promise<number[]>;
  /** Whether `measure` would do as asked. The point must be on a road. */
  honours(avoidance: Avoidance, point: Point): Promise<boolean>;
  distanceLimit(): Promise<DistanceLimit>;
  /** One row for each source. A `Timeout` is tried again only for a single leg: the caller is to ask for less. */
  measure(sources: Point[], targets: Point[], avoidance: Avoidance): Promise<RoadLeg[][]>;
}

export const NO_DISTANCE_LIMIT: DistanceLimit = { kilometres: Infinity, isStated: true };

/** Either figure may be missing alone. Between two points on one street, a router may round below zero. */
export function roadLeg(metres: number | null, seconds: number | null): RoadLeg {
  if (metres === null || seconds === null) return NO_WAY;
  return { metres: Math.max(0, metres), seconds: Math.max(0, seconds) };
}

export function checkCount<Item>(items: Item[], expected: number): Item[] {
  if (items.length !== expected) throw new Failure('garbled', `${items.length} ≠ ${expected}`);
  return items;
}

export function checkGrid<Cell>(grid: Cell[][], sources: Point[], targets: Point[]): Cell[][] {
  return checkCount(grid, sources.length).map((row) => checkCount(row, targets.length));
}
