// What a newer file takes over from the task that it replans, where it does not say otherwise.
import type { Extensions, PlanningRequest, TableSettings } from '../api/types.ts';

const RULES = ['breaks', 'balance', 'even_spread', 'same_weekday', 'day_cost'] as const;

/** A plain list states no rule: those in its request are only the server's defaults. */
export function withRulesOf(earlier: Extensions, request: PlanningRequest, isList: boolean): PlanningRequest {
  const own = request.extensions ?? {};
  const taken = RULES.filter((name) => isList || !(name in own)).map((name) => [name, earlier[name]]);
  return { ...request, extensions: { ...own, ...Object.fromEntries(taken) } };
}

/** A replan's request, without the short search and the high price on changes that the server chose for it. */
export function asAsked(request: PlanningRequest): PlanningRequest {
  const { previous, stability, time_limit_s: _, ...others } = request.extensions ?? {};
  if (!previous) return request;
  const own = {
    time_limit_s: previous.own_time_limit_s,
    stability: previous.has_own_stability ? stability : undefined,
  };
  return { ...request, extensions: { ...others, ...own } };
}

/** For a list's form, which knows one shift for the whole team. */
export function inheritedPeriod({ options, employees = [] }: PlanningRequest): TableSettings {
  const { start_time: start, max_finish_time: finish } = employees.at(0)?.working_days?.at(0) ?? {};
  const ids = employees.map(({ id }) => String(id));
  return {
    date: options.date,
    planning_days: String(options.planning_days),
    time_zone: String(options.time_zone),
    employees: ids.join(', '),
    working_hours: typeof start === 'string' && finish ? `${start}-${finish}` : undefined,
    working_days: options.working_days?.join(', '),
    non_working_days: options.non_working_days?.join(', '),
    routing_mode: options.routing_mode === 'driving' ? undefined : options.routing_mode,
  };
}
