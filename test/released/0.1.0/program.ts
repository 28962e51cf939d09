// Written against the types of this release. It never runs: `npm run typecheck` fails if it no longer compiles.
import {
  type InputError,
  type PlanningRequest,
  type PlanningResult,
  type Progress,
  type SolveOptions,
  solve,
} from '../../../src/index.ts';

type Id = string | number;

export const task: PlanningRequest = {
  options: { date: '2027-03-01', planning_days: 14, time_zone: 'Europe/Berlin' },
  employees: [{ id: 1, working_days: [{ start_time: '09:00', max_finish_time: '18:00' }] }],
  locations: [{ id: 'shop-1', point: { lat: 52.52, lon: 13.4 }, visit_count: 2 }],
  extensions: { time_limit_s: 1 },
};

export function plan(request: PlanningRequest, stop: AbortSignal): Promise<PlanningResult> {
  const onProgress = ({ phase, fraction, iterations, cost = 0, dropped = 0 }: Progress) =>
    `${phase} ${fraction + iterations + cost + dropped}`;
  return solve(request, { threads: 1, lang: 'ru', stop, signal: stop, onProgress } satisfies SolveOptions);
}

export const explain = ({ kind, details }: InputError): string[] => [
  kind,
  details[0].path,
  details[0].message,
];

export const idsOfRequest = ({ locations, employees = [], initial_routes = [] }: PlanningRequest): Id[] => [
  ...locations.map(({ id }) => id),
  ...employees.flatMap(({ id, start_at = id, finish_at = id }) => [id, start_at, finish_at]),
  ...initial_routes.flatMap(({ employee_id = 0, route }) => [employee_id, route[0].node.value.id ?? 0]),
];

export const latitudes = ({ locations }: PlanningRequest): number[] =>
  locations.map(({ point }) => point.lat);

export const idsOfResult = ({ routes, dropped_locations }: PlanningResult): Id[] => [
  ...routes.map(({ employee_id }) => employee_id),
  ...routes.flatMap(({ route }) => route.flatMap(({ node }) => (node.type === 'break' ? [] : node.value.id))),
  ...dropped_locations.map(({ id }) => id),
];

export const figures = ({ routes, dropped_locations, metrics, search }: PlanningResult): number[] => [
  ...routes.flatMap(({ route }) => route.map((call) => call.departure_time_s - call.arrival_time_s)),
  ...dropped_locations.map(({ point }) => point.lat),
  metrics.total_cost_with_penalty,
  search.elapsed_s,
];

export const sendBack = (request: PlanningRequest, result: PlanningResult): PlanningRequest => ({
  ...request,
  initial_routes: result.routes,
  initial_dropped_locations: result.dropped_locations,
});
