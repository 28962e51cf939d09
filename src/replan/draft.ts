// The next request while it is being made. Each step of a replan edits it.
import { DAY_S, type Id, type Scenario } from '../../solver/model/index.ts';
import { daysBetween } from '../request/dates.ts';
import type { Findings } from '../request/findings.ts';
import type { PlanningRequest } from '../request/index.ts';
import { toMoment } from '../request/moment.ts';
import type { InitialDrop } from '../request/schema/earlier-plan.ts';
import type { Call, Run } from './itinerary.ts';
import type { Replan } from './schema.ts';

export interface Draft {
  readonly replan: Replan;
  readonly earlier: { request: PlanningRequest; scenario: Scenario };
  /** Their paths are places in the replan. */
  readonly findings: Findings;
  /** A copy, without its earlier plan and its `extensions`. */
  readonly request: Omit<PlanningRequest, 'initial_routes' | 'initial_dropped_locations' | 'extensions'>;
  readonly extensions: NonNullable<PlanningRequest['extensions']>;
  runs: Run[];
  drops: InitialDrop[];
  /** Removed. Those with past visits in the period stay in the request until it is over. */
  gone: { locations: Id[]; employees: Id[] };
}

export function isInPeriod({ request: { options } }: Draft, date: string): boolean {
  const day = daysBetween(options.date, date);
  return day >= 0 && day < options.planning_days;
}

/** Seconds from the midnight that begins `date` until `now`: infinite once that day is over. */
export function elapsedOn({ extensions: { now } }: Draft, date: string): number {
  if (now === undefined) return -Infinity;
  const { day, timeS } = toMoment(now, date);
  return day > 0 ? Infinity : day * DAY_S + timeS;
}

export const hasBegun = (draft: Draft, run: Run, call: Call): boolean =>
  call.times !== undefined && call.times.startS < elapsedOn(draft, run.date);

/** The visits of these locations are counted anew, so their old numbers no longer hold. */
export function forgetNumbers(draft: Draft, concerns: (id: Id) => boolean): void {
  for (const { node, isVisit } of draft.runs.flatMap((run) => run.calls)) {
    if (isVisit && concerns(node.value.id as Id)) node.value.visit_index = undefined;
  }
  draft.drops = draft.drops.filter(({ id }) => !concerns(id));
}
