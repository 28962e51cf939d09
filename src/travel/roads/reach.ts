// Which locations the roads do not serve, and why.
import { findCell, type RoutingMode, type Scenario, type SparseTable } from '../../../solver/model/index.ts';
import type { Messages } from '../../messages/index.ts';
import type { Warning } from '../../request/index.ts';
import type { Pair } from '../travelled-legs.ts';
import type { Places } from './places.ts';
import { forEachCell } from './table.ts';
import { BASE_PAIRS, basesOf } from './wanted-legs.ts';

/** Past this many, the map is more likely at fault than the points. */
const MAX_NAMED = 100;

export interface Reach {
  scenario: Scenario;
  mode: RoutingMode;
  table: SparseTable;
  places: Places;
  isOffRoad(location: number): boolean;
}

/** The bases' legs that the table lacks, for each location that has no way to any base that was tried. */
export function untriedBaseLegs({ scenario, mode, table, isOffRoad }: Reach): Pair[] {
  const bases = basesOf(scenario, mode);
  const legs: Pair[] = [];
  for (const [location, { isBase }] of scenario.locations.entries()) {
    if (isBase || isOffRoad(location) || legs.length >= BASE_PAIRS) continue;
    const isOpen = (from: number, to: number) => {
      const cell = findCell(table, from, to);
      return cell >= 0 && table.metres[cell] !== Infinity;
    };
    if (bases.some((base) => isOpen(base, location) && isOpen(location, base))) continue;
    for (const base of bases) legs.push([base, location], [location, base]);
  }
  return legs.filter(([from, to]) => findCell(table, from, to) < 0);
}

/** The locations, bases among them, that are off the roads or that no route can include. */
export function findUnserved(reach: Reach): number[] {
  const { scenario, mode, table, isOffRoad } = reach;
  const isolated = findIsolated(reach);
  // A leg that a sparse table leaves out is taken to have a way.
  const isWay = (from?: number, to?: number) =>
    from === undefined || to === undefined || table.metres[findCell(table, from, to)] !== Infinity;
  // An employee whose base is cut off says nothing about the other locations.
  const employees = scenario.employees.filter(
    (employee) =>
      employee.mode === mode &&
      [employee.startAt, employee.finishAt].every((base) => base === undefined || !isolated.has(base)),
  );
  const isInReach = (location: number) =>
    employees.length === 0 ||
    scenario.locations[location].isBase ||
    employees.some(({ startAt, finishAt }) => isWay(startAt, location) && isWay(location, finishAt));

  return [...scenario.locations.keys()].filter(
    (location) => isOffRoad(location) || isolated.has(location) || !isInReach(location),
  );
}

/** Those whose every measured leg, in or out, has no way through. */
function findIsolated({ table, places, isOffRoad }: Reach): Set<number> {
  const blocked = new Uint8Array(places.byLocation.length);
  const open = new Uint8Array(places.byLocation.length);
  forEachCell(table, (cell, from, to) => {
    if (isOffRoad(from) || isOffRoad(to) || places.byLocation[from] === places.byLocation[to]) return;
    const marks = table.metres[cell] === Infinity ? blocked : open;
    marks[from] = 1;
    marks[to] = 1;
  });
  return new Set([...blocked.keys()].filter((location) => blocked[location] && !open[location]));
}

export function nameUnserved(
  { scenario, mode, isOffRoad }: Reach,
  unserved: number[],
  snaps: { metres: Float64Array; limit: number },
  say: Messages['travel'],
): Warning[] {
  const cause = (location: number) => {
    const { id } = scenario.locations[location];
    if (!isOffRoad(location)) return say.noWay(id, mode);
    const metres = Math.ceil(snaps.metres[location]);
    return metres === Infinity ? say.offMap(id, mode) : say.farFromRoad(id, mode, metres, snaps.limit);
  };
  const effect = (location: number) => {
    if (!scenario.locations[location].isBase) return say.notVisited;
    return isOffRoad(location) ? say.baseEstimated : say.baseUnused;
  };

  // Every base is named: nothing else in the result would tell of it.
  const named = unserved.filter((location, rank) => rank < MAX_NAMED || scenario.locations[location].isBase);
  const warnings = named.map((location) => ({
    path: `locations[${location}].point`,
    message: `${cause(location)} ${effect(location)}`,
  }));
  const rest = unserved.length - named.length;
  return rest > 0 ? [...warnings, { path: 'locations', message: say.moreCutOff(rest, mode) }] : warnings;
}
