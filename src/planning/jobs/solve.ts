// The jobs of one solve, in their order.
import { deserialize, serialize } from 'node:v8';
import {
  compileProblem,
  finishPlan,
  type Plan,
  type Problem,
  type Slice,
  searchSlice,
} from '../../../solver/index.ts';
import type { Scenario } from '../../../solver/model/index.ts';
import { writeReport } from '../../../solver/report/index.ts';
import { type Outline, outlineOf } from '../../exports/index.ts';
import { type Language, MESSAGES } from '../../messages/index.ts';
import { share, toJsonBytes } from '../../pool/bytes.ts';
import { traceEvents } from '../../replan/events.ts';
import type { Warning } from '../../request/index.ts';
import { type PreparedTravel, prepareTravel, settleOnRealLegs } from '../../travel/index.ts';
import type { Wishes } from '../budget.ts';
import { type Geocoded, listGeocoded, withGeocoded } from '../geocoded.ts';
import { listMetadata, type PlanningResult } from '../result.ts';
import type { Roads } from '../roads.ts';
import { summarise } from '../summary.ts';
import { Switchboard } from '../switchboard.ts';
import type { Upload } from '../upload.ts';
import { settleAddresses } from './addresses.ts';
import { read, wishesOf } from './read.ts';
import { travelHost, watchRoads } from './roads.ts';

/** Cheap to post: all that is large lies in shared memory. */
export interface Prepared {
  problem: Problem;
  legs: PreparedTravel;
  /** The task and its warnings. As objects they would take several times the memory, all through the search. */
  packed: Uint8Array;
  language: Language;
  wishes: Wishes;
  visits: number;
  /** The time limit counts from here, so that neither a large file nor a slow router uses it up. */
  startedAt: number;
}

export interface Conclusion {
  /** A `PlanningResult` as JSON. */
  result: Uint8Array;
  metadata: Uint8Array;
  /** What exports need of the request, as JSON. */
  outline: Uint8Array;
  figures: { iterations: number; cost: number; dropped: number; mergeGain: number };
}

interface Watched {
  cells: Int32Array;
}

interface Packed {
  scenario: Scenario;
  warnings: Warning[];
  outline: Outline;
  geocoded: Geocoded;
}

/** A task that has addresses to look up gives those instead, unless it `isPlaced` already. */
export async function prepare(
  input: Watched & { upload: Upload; roads: Roads; hasWebhooks?: boolean; isPlaced: boolean },
): Promise<Prepared | { addresses: string[] }> {
  const { language } = input.upload;
  const { accepted, addresses } = settleAddresses(await read(input.upload), input.roads.geocoder, language);
  if (addresses.length > 0 && !input.isPlaced) return { addresses };
  const { request, scenario, warnings, locate } = accepted;
  if (request.extensions?.webhook_url && !input.hasWebhooks) {
    warnings.push({ path: 'extensions.webhook_url', message: MESSAGES[language].planning.idleWebhook });
  }
  const board = new Switchboard(input.cells);
  const legs = await watchRoads(travelHost(input.roads, language), board, (host) =>
    prepareTravel(accepted, host),
  );
  const packed = share(
    serialize({
      scenario,
      warnings,
      outline: outlineOf(accepted),
      geocoded: listGeocoded(request),
    } satisfies Packed),
  );
  const startedAt = Date.now();
  return {
    problem: compileProblem(scenario, legs.travel),
    legs: { ...legs, warnings: locate(legs.warnings) },
    packed,
    language,
    wishes: wishesOf(request),
    visits: summarise(scenario).visits,
    startedAt,
  };
}

export function search({ problem, slice, cells }: Watched & { problem: Problem; slice: Slice }) {
  const board = new Switchboard(cells);
  return searchSlice(problem, slice, { now: Date.now, stopped: () => board.stopped });
}

interface Ending extends Watched {
  prepared: Prepared;
  roads: Roads;
  plan: Plan;
  seed: number;
  /** For adding dropped visits. */
  deadline: number;
  searches: PlanningResult['search']['searches'];
  /** About the search itself. */
  warnings: Warning[];
}

export async function conclude(ending: Ending): Promise<Conclusion> {
  const { prepared, seed, searches } = ending;
  const { problem, legs, language } = prepared;
  const { scenario, warnings, outline, geocoded }: Packed = deserialize(prepared.packed);
  const board = new Switchboard(ending.cells);
  const control = { now: Date.now, stopped: () => board.stopped };

  let { plan } = ending;
  const settled = await watchRoads(travelHost(ending.roads, language), board, (host) =>
    settleOnRealLegs(scenario, legs, host, (travel) => {
      const current = travel === legs.travel ? problem : compileProblem(scenario, travel);
      const finished = finishPlan(current, plan, control, ending.deadline);
      plan = finished.plan;
      return { schedules: [finished.schedule] };
    }),
  );

  const report = writeReport(
    scenario,
    settled.travel,
    settled.outcome.schedules[0],
    MESSAGES[language].report,
  );
  const result: PlanningResult = {
    ...withGeocoded(report, geocoded),
    warnings: [...warnings, ...settled.warnings, ...ending.warnings, ...report.warnings],
    travel_source: legs.source,
    search: { seed, elapsed_s: (Date.now() - prepared.startedAt) / 1000, searches },
    changes: outline.ledger && traceEvents(report.routes, scenario.date, outline.ledger).changes,
  };
  return {
    result: toJsonBytes(result),
    metadata: toJsonBytes(listMetadata(report)),
    outline: toJsonBytes(outline),
    figures: measure(result),
  };
}

function measure({
  metrics,
  dropped_locations,
  search: { searches },
}: PlanningResult): Conclusion['figures'] {
  const cost = metrics.total_cost_with_penalty;
  const bestCost = Math.min(...searches.map((each) => each.cost));
  return {
    iterations: searches.reduce((sum, each) => sum + each.iterations, 0),
    cost,
    dropped: dropped_locations.length,
    mergeGain: bestCost > cost && bestCost < Infinity ? (bestCost - cost) / Math.abs(bestCost || cost) : 0,
  };
}
