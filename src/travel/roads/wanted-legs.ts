// Which legs to measure before the search. Any other is estimated, and is measured once a plan uses it.
import { hash } from 'node:crypto';
import { around } from 'geokdbush';
import { HOUR_S, type RoutingMode, type Scenario } from '../../../solver/model/index.ts';
import { modesTravelledBy } from '../modes.ts';
import { travelledLegs } from '../travelled-legs.ts';
import { indexPoints } from './places.ts';
import { estimateLeg, sortRows } from './table.ts';

const WORKING_DAY_S = 8 * HOUR_S;
/** The longest leg that leaves time in a day for the way back. */
const THERE_AND_BACK_S = WORKING_DAY_S / 2;
/** Up to this many locations, all pairs are only a few calls. */
const FEW_LOCATIONS = 250;
/** A task is wide where more than this share of its legs would take longer than `LONG_LEG_S`. */
const WIDE_SHARE = 1 / 4;
const LONG_LEG_S = 1.5 * HOUR_S;
const NEIGHBOURS = { wide: 40, veryLarge: 24 };
/** Pairs of a base and a location, over all bases. A thousand home bases each get only their own district. */
export const BASE_PAIRS = 250_000;
const SAMPLE_SIZE = 50;

export interface Territory {
  scenario: Scenario;
  mode: RoutingMode;
  vectors: Float64Array;
  isOffRoad(location: number): boolean;
}

export interface Wanted {
  /** For each location, the locations that it wants a leg to, in ascending order. */
  rows: Int32Array[];
  /** Tells long legs from the short ones around them: one far point makes a whole tile dear. */
  kindOf?(from: number, to: number): string;
}

export function wantedLegs(territory: Territory, isVeryLarge: boolean): Wanted {
  if (isVeryLarge) return likelyLegs(territory, NEIGHBOURS.veryLarge);
  const { scenario, isOffRoad } = territory;
  const all = Int32Array.from(scenario.locations.keys());
  if (all.length > FEW_LOCATIONS && isWide(territory)) return likelyLegs(territory, NEIGHBOURS.wide);

  // The legs of a point off the roads cost no call.
  const fitsDay = (from: number, to: number) =>
    isOffRoad(from) || isOffRoad(to) || secondsBetween(territory, from, to) <= WORKING_DAY_S;
  if (all.every((from) => all.every((to) => fitsDay(from, to))))
    return { rows: scenario.locations.map(() => all) };
  const { rows } = likelyLegs(territory, NEIGHBOURS.wide);
  return { rows: rows.map((likely, from) => all.filter((to) => fitsDay(from, to) || likely.includes(to))) };
}

const secondsBetween = ({ mode, vectors }: Territory, from: number, to: number) =>
  estimateLeg(mode, vectors, from, to).seconds;

function isWide(territory: Territory): boolean {
  const onRoads = [...territory.scenario.locations.keys()].filter(
    (location) => !territory.isOffRoad(location),
  );
  let longLegs = 0;
  for (const from of onRoads) {
    for (const to of onRoads) longLegs += Number(secondsBetween(territory, from, to) > LONG_LEG_S);
  }
  return longLegs > WIDE_SHARE * onRoads.length ** 2;
}

/** Near pairs, the bases' legs, an earlier plan's legs, and a sample of far pairs to calibrate the estimate on. */
function likelyLegs(territory: Territory, neighbours: number): Wanted {
  const { scenario, mode } = territory;
  const points = scenario.locations.map((location) => location.point);
  const index = indexPoints(points);
  const nearest = (location: number, count: number) =>
    around(index, points[location].lon, points[location].lat, count + 1);
  const rows = points.map(() => new Set<number>());
  const connect = (one: number, others: number[], withinS = Infinity) => {
    for (const other of others.filter((each) => secondsBetween(territory, one, each) <= withinS)) {
      rows[one].add(other);
      rows[other].add(one);
    }
  };

  const bases = basesOf(scenario, mode);
  const baseIndex = indexPoints(bases.map((base) => points[base]));
  for (const [location, { lon, lat }] of points.entries()) {
    connect(location, nearest(location, neighbours));
    // However far: it shows whether anyone can get there at all.
    const nearestBase = around(baseIndex, lon, lat, 1).map((rank) => bases[rank]);
    connect(location, nearestBase);
  }
  for (const base of bases)
    connect(base, nearest(base, Math.floor(BASE_PAIRS / bases.length)), THERE_AND_BACK_S);
  const sample = steadySample(scenario);
  for (const location of sample) connect(location, sample, THERE_AND_BACK_S);
  const earlierDays = scenario.earlierDays.map((day) => ({ ...day, runs: day.runs.map((run) => run.nodes) }));
  for (const [from, to] of travelledLegs(scenario, earlierDays, mode)) rows[from].add(to);
  return { rows: sortRows(rows), kindOf: kindsOfLegs(new Set(bases), new Set(sample)) };
}

const kindsOfLegs = (bases: Set<number>, sample: Set<number>) => (from: number, to: number) => {
  if (bases.has(from)) return 'outward';
  if (bases.has(to)) return 'homeward';
  return sample.has(from) && sample.has(to) ? 'sample' : 'near';
};

export function basesOf({ employees }: Scenario, mode: RoutingMode): number[] {
  const travellers = employees.filter((employee) => modesTravelledBy(employee).includes(mode));
  return [...new Set(travellers.flatMap(({ startAt, finishAt }) => [startAt ?? [], finishAt ?? []].flat()))];
}

/** Drawn by the coordinates alone, so that one more customer changes it by one at most, and the cache still serves. */
function steadySample({ locations }: Scenario): number[] {
  const lots = locations.map(({ point }) =>
    hash('sha1', `${point.lat},${point.lon}`, 'buffer').readUInt32BE(),
  );
  return [...locations.keys()].sort((one, other) => lots[one] - lots[other]).slice(0, SAMPLE_SIZE);
}
