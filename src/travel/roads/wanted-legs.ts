// Which legs to measure before the search.
import { hash } from 'node:crypto';
import { around } from 'geokdbush';
import type { RoutingMode, Scenario } from '../../../solver/model/index.ts';
import { modesTravelledBy } from '../modes.ts';
import { travelledLegs } from '../travelled-legs.ts';
import { indexPoints } from './places.ts';
import { sortRows } from './table.ts';

const NEIGHBOURS = 24;
/** Pairs of a base and a location, over all bases. A thousand home bases each get only their own district. */
const BASE_PAIRS = 250_000;
const SAMPLE_SIZE = 50;

export function allLegs({ locations }: Scenario): Int32Array[] {
  const row = Int32Array.from(locations.keys());
  return locations.map(() => row);
}

/** Near pairs, the bases' legs, an earlier plan's legs, and a sample of far pairs to calibrate the estimate on. */
export function likelyLegs(scenario: Scenario, mode: RoutingMode): Int32Array[] {
  const points = scenario.locations.map((location) => location.point);
  const index = indexPoints(points);
  const nearest = (location: number, count: number) =>
    around(index, points[location].lon, points[location].lat, count + 1);
  const rows = points.map(() => new Set<number>());
  const connect = (one: number, others: number[]) => {
    for (const other of others) {
      rows[one].add(other);
      rows[other].add(one);
    }
  };

  for (const location of points.keys()) connect(location, nearest(location, NEIGHBOURS));
  const bases = basesOf(scenario, mode);
  for (const base of bases) connect(base, nearest(base, Math.floor(BASE_PAIRS / bases.length)));
  const sample = steadySample(scenario);
  for (const location of sample) connect(location, sample);
  const earlierDays = scenario.earlierDays.map((day) => ({ ...day, runs: day.runs.map((run) => run.nodes) }));
  for (const [from, to] of travelledLegs(scenario, earlierDays, mode)) rows[from].add(to);
  return sortRows(rows);
}

function basesOf({ employees }: Scenario, mode: RoutingMode): number[] {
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
