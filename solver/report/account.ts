// Where the rules write what they measure and charge. Each run has an account, and so has the plan.
import { METRIC_NAMES, type Metrics } from './metric-names.ts';

export const COST_LINES = [
  'fixed',
  'distance',
  'duration',
  'waiting',
  'working_days',
  'runs',
  'visits',
  'unused_employees',
  'unused_runs',
  'cost_expressions',
  'public_transport',
  'optional_tags',
  'optional_zones',
  'additional_visitors',
  'nights_away',
] as const;

export const GUARANTEED_PENALTY_LINES = [
  'dropped_visits',
  'unfeasibility',
  'early_service',
  'late_service',
  'early_shifts',
  'late_shifts',
  'overtime',
  'undertime',
  'stop_count',
  'mileage',
  'min_days_between_visits',
  'max_days_between_visits',
  'preferred_days',
  'max_distinct_visitors',
  'multiorders',
  'first_edges',
  'last_edges',
  'daily_proximity',
  'global_proximity',
  'between_days',
  'balance',
  'even_spread',
  'every_days',
  'same_weekday',
  'stability',
] as const;

/** The names in `cost_breakdown`. The last is what the request's actual metrics change in the price. */
export const PRICE_LINES = [
  ...COST_LINES,
  ...GUARANTEED_PENALTY_LINES,
  'lateness_risk',
  'actual_metrics',
] as const;

export type PriceLine = (typeof PRICE_LINES)[number];
export type Bill = Record<PriceLine, number>;

export interface Account {
  bill: Bill;
  metrics: Metrics;
}

const zeros = <Name extends string>(names: readonly Name[]) =>
  Object.fromEntries(names.map((name) => [name, 0])) as Record<Name, number>;

const EMPTY_BILL = zeros(PRICE_LINES);
const EMPTY_METRICS = zeros(METRIC_NAMES);

export const openAccount = (): Account => ({ bill: { ...EMPTY_BILL }, metrics: { ...EMPTY_METRICS } });
