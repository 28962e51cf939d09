// One routing mode's table, from the router.
import type { LegTable, RoutingMode, Scenario, SparseTable } from '../../../solver/model/index.ts';
import { MESSAGES, type Messages } from '../../messages/index.ts';
import type { Warning } from '../../request/index.ts';
import type { TravelHost, TravelInput } from '../host.ts';
import { TOLLS_PATH } from '../modes.ts';
import { type Avoidance, NO_WAY } from '../routers/router.ts';
import type { Pair } from '../travelled-legs.ts';
import { AVOID_NOTHING, agreeOnAvoidance } from './avoidance.ts';
import { withLink } from './link.ts';
import { locateAll } from './locate.ts';
import { type Measuring, measureUnknownLegs } from './measure.ts';
import { findPlaces, type Places } from './places.ts';
import { findUnserved, nameUnserved } from './reach.ts';
import { calibrate, emptyTable, estimateUnknownLegs, extendTable, forEachCell, setLeg } from './table.ts';
import { allLegs, likelyLegs } from './wanted-legs.ts';

/** What was settled with the router for one mode of one task. */
export interface Survey {
  mode: RoutingMode;
  avoidance: Avoidance;
  /** 1 for a location that is off the map or far from any road. */
  offRoad: Uint8Array;
}

export function surveyRoads(
  input: TravelInput,
  vectors: Float64Array,
  mode: RoutingMode,
  host: TravelHost,
): Promise<{ table: LegTable; warnings: Warning[]; survey: Survey }> {
  const { scenario } = input;
  const say = MESSAGES[host.language].travel;
  const places = placesOf(scenario);

  return withLink(mode, host, async (link) => {
    const snaps = { metres: await locateAll(link, places), limit: link.settings.snapM };
    const offRoad = Uint8Array.from(snaps.metres, (metres) => Number(metres > snaps.limit));
    const point = scenario.locations[offRoad.indexOf(0)]?.point;
    const { avoidance, warnings } = point
      ? await agreeOnAvoidance(input, mode, { router: link.router, point }, say)
      : { avoidance: AVOID_NOTHING, warnings: [] };
    const survey = { mode, avoidance, offRoad };

    const isFull = scenario.locations.length <= link.settings.fullMatrixLocations;
    const table = emptyTable(isFull ? allLegs(scenario) : likelyLegs(scenario, mode));
    const isOffRoad = (location: number) => offRoad[location] === 1;
    const measuring = { link, table, places, isOffRoad, onProgress: host.onProgress };
    warnings.push(...(await measure(scenario, survey, measuring, say)));
    calibrate(table, mode, vectors);
    estimateUnknownLegs(table, mode, vectors);

    const reach = { scenario, mode, table, places, isOffRoad };
    const unserved = findUnserved(reach);
    for (const location of unserved) table.cutOff[location] = Number(!scenario.locations[location].isBase);
    // Where walking only shortens a ride or measures proximity, a point with no footpath loses nothing.
    if (scenario.employees.some((employee) => employee.mode === mode)) {
      warnings.push(...nameUnserved(reach, unserved, snaps, say));
    }
    const { metres, seconds, cutOff } = table;
    const full = { kind: 'full' as const, metres, seconds, cutOff };
    return { table: isFull ? full : table, warnings, survey };
  });
}

/** A copy of the table that has these legs too. */
export function surveyMore(
  scenario: Scenario,
  vectors: Float64Array,
  gap: { survey: Survey; table: SparseTable; legs: Pair[] },
  host: TravelHost,
): Promise<{ table: SparseTable; warnings: Warning[] }> {
  const { survey } = gap;
  return withLink(survey.mode, host, async (link) => {
    const table = extendTable(gap.table, gap.legs);
    const isOffRoad = (location: number) => survey.offRoad[location] === 1;
    const measuring = { link, table, places: placesOf(scenario), isOffRoad };
    const warnings = await measure(scenario, survey, measuring, MESSAGES[host.language].travel);
    estimateUnknownLegs(table, survey.mode, vectors);
    return { table, warnings };
  });
}

const placesOf = (scenario: Scenario): Places =>
  findPlaces(scenario.locations.map((location) => location.point));

/** Leaves unknown only the legs of a base that is off the roads: cutting it off would drop all its visits. */
async function measure(
  scenario: Scenario,
  { mode, avoidance }: Survey,
  measuring: Measuring,
  say: Messages['travel'],
): Promise<Warning[]> {
  const { table, places, isOffRoad } = measuring;
  const isLost = (location: number) => isOffRoad(location) && !scenario.locations[location].isBase;
  forEachCell(table, (cell, from, to) => {
    if (isLost(from) || isLost(to)) setLeg(table, cell, NO_WAY);
    else if (places.byLocation[from] === places.byLocation[to])
      setLeg(table, cell, { metres: 0, seconds: 0 });
  });

  const { tooFar } = await measureUnknownLegs(measuring, avoidance);
  const warnings = tooFar ? [{ path: 'locations', message: say.tooFar(mode) }] : [];
  if (avoidance.tolls === 'excluded' && (await openTollRoads(measuring, avoidance))) {
    warnings.push({ path: TOLLS_PATH, message: say.tollsNeeded });
  }
  return warnings;
}

/** Tolls are to be avoided where that is possible: a customer beyond a toll bridge is still served. */
async function openTollRoads(measuring: Measuring, avoidance: Avoidance): Promise<boolean> {
  const { table, isOffRoad } = measuring;
  const blocked: number[] = [];
  forEachCell(table, (cell, from, to) => {
    if (table.metres[cell] === Infinity && !isOffRoad(from) && !isOffRoad(to)) blocked.push(cell);
  });
  for (const cell of blocked) table.metres[cell] = Number.NaN;
  await measureUnknownLegs({ ...measuring, onProgress: undefined }, { ...avoidance, tolls: 'allowed' });
  return blocked.some((cell) => table.metres[cell] < Infinity);
}
