// One routing mode's table, from the router.
import type { LegTable, RoutingMode, Scenario, SparseTable } from '../../../solver/model/index.ts';
import { MESSAGES, type Messages } from '../../messages/index.ts';
import type { Warning } from '../../request/index.ts';
import type { TravelHost, TravelInput } from '../host.ts';
import { TOLLS_PATH } from '../modes.ts';
import { type Avoidance, NO_WAY } from '../routers/router.ts';
import type { Pair } from '../travelled-legs.ts';
import { AVOID_NOTHING, agreeOnAvoidance } from './avoidance.ts';
import { type Link, withLink } from './link.ts';
import { locateAll } from './locate.ts';
import { type Measuring, measureUnknownLegs } from './measure.ts';
import { findPlaces, type Places } from './places.ts';
import { findUnserved, nameUnserved, untriedBaseLegs } from './reach.ts';
import {
  calibrate,
  emptyTable,
  estimateUnknownLegs,
  extendTable,
  forEachCell,
  setLeg,
  toFullTable,
} from './table.ts';
import type { Overreach } from './tile-asker.ts';
import { wantedLegs } from './wanted-legs.ts';

/** What was settled with the router for one mode of one task. */
export interface Survey {
  mode: RoutingMode;
  avoidance: Avoidance;
  /** 1 for a location that is off the map or far from any road. */
  offRoad: Uint8Array;
  /** The legs that were asked for. Any other is an estimate. */
  measured: SparseTable;
}

interface Findings {
  table: LegTable;
  warnings: Warning[];
  survey: Survey;
}

export function surveyRoads(
  input: TravelInput,
  vectors: Float64Array,
  mode: RoutingMode,
  host: TravelHost,
): Promise<Findings> {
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
    const terms = { mode, avoidance, offRoad };
    const isOffRoad = (location: number) => offRoad[location] === 1;

    const { rows, kindOf } = wantedLegs({ scenario, mode, vectors, isOffRoad }, isVeryLarge(scenario, link));
    let table = emptyTable(rows);
    const measuring = { link, places, isOffRoad, kindOf };
    warnings.push(
      ...(await measure(scenario, terms, { ...measuring, table, onProgress: host.onProgress }, say)),
    );
    const untried = untriedBaseLegs({ scenario, mode, table, places, isOffRoad });
    if (untried.length > 0) {
      table = extendTable(table, untried);
      warnings.push(...(await measure(scenario, terms, { ...measuring, table }, say)));
    }
    calibrate(table, mode, vectors);
    estimateUnknownLegs(table, mode, vectors);

    const reach = { scenario, mode, table, places, isOffRoad };
    const unserved = findUnserved(reach);
    for (const location of unserved) table.cutOff[location] = Number(!scenario.locations[location].isBase);
    // Where walking only shortens a ride or measures proximity, a point with no footpath loses nothing.
    if (scenario.employees.some((employee) => employee.mode === mode)) {
      warnings.push(...nameUnserved(reach, unserved, snaps, say));
    }
    return {
      table: isVeryLarge(scenario, link) ? table : toFullTable(table, mode, vectors),
      warnings,
      survey: { ...terms, measured: table },
    };
  });
}

/** A new table and survey, which have these legs too. */
export function surveyMore(
  scenario: Scenario,
  vectors: Float64Array,
  { survey, legs }: { survey: Survey; legs: Pair[] },
  host: TravelHost,
): Promise<Findings> {
  const { mode } = survey;
  return withLink(mode, host, async (link) => {
    const table = extendTable(survey.measured, legs);
    const isOffRoad = (location: number) => survey.offRoad[location] === 1;
    const measuring = { link, table, places: placesOf(scenario), isOffRoad };
    const warnings = await measure(scenario, survey, measuring, MESSAGES[host.language].travel);
    estimateUnknownLegs(table, mode, vectors);
    return {
      table: isVeryLarge(scenario, link) ? table : toFullTable(table, mode, vectors),
      warnings,
      survey: { ...survey, measured: table },
    };
  });
}

const isVeryLarge = (scenario: Scenario, link: Link) =>
  scenario.locations.length > link.settings.fullMatrixLocations;

const placesOf = (scenario: Scenario): Places =>
  findPlaces(scenario.locations.map((location) => location.point));

/** Leaves unknown only the legs of a base that is off the roads: cutting it off would drop all its visits. */
async function measure(
  scenario: Scenario,
  { mode, avoidance }: Pick<Survey, 'mode' | 'avoidance'>,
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

  const wasUnknown = Uint8Array.from(table.metres, (metres) => Number(Number.isNaN(metres)));
  const warn = (overreaches: Set<Overreach>) =>
    [...overreaches].sort().map((overreach) => ({
      path: 'locations',
      message: overreach === 'too-far' ? say.tooFar(mode) : say.maybeTooFar(mode),
    }));
  const overreaches = await measureUnknownLegs(measuring, avoidance);
  if (avoidance.tolls !== 'excluded') return warn(overreaches);

  // Tolls are to be avoided where that is possible: a customer beyond a toll bridge is still served.
  const blocked: number[] = [];
  forEachCell(table, (cell) => {
    if (wasUnknown[cell] && table.metres[cell] === Infinity) blocked.push(cell);
  });
  for (const cell of blocked) table.metres[cell] = Number.NaN;
  const withTolls = { ...avoidance, tolls: 'allowed' as const };
  const warnings = warn(await measureUnknownLegs({ ...measuring, onProgress: undefined }, withTolls));
  const usesTolls = blocked.some((cell) => table.metres[cell] < Infinity);
  return usesTolls ? [...warnings, { path: TOLLS_PATH, message: say.tollsNeeded }] : warnings;
}
