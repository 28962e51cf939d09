// Closes the accounts: each run's metrics follow from its bill, and the plan's are the sum of them all.
import { pausedSeconds } from '../model/pauses.ts';
import type { Shift } from '../model/scenario.ts';
import { DAY_S } from '../model/time.ts';
import { type Account, COST_LINES, GUARANTEED_PENALTY_LINES, PRICE_LINES } from './account.ts';
import { applyActualMetrics } from './actual-metrics.ts';
import { share, sum } from './arithmetic.ts';
import { METRIC_NAMES, type Metrics } from './metric-names.ts';
import type { TimedPlan } from './timed-plan.ts';

/** Afterwards the plan's own account holds the totals. */
export function closeAccounts(plan: TimedPlan): void {
  const { scenario, calendars, days, bill, metrics } = plan;
  deriveMetrics(plan);
  for (const { runs, shift } of days) {
    for (const run of runs) {
      deriveMetrics(run);
      deriveUtilization(run.metrics, shiftLength(shift));
      applyActualMetrics(run);
      for (const name of METRIC_NAMES) metrics[name] += run.metrics[name];
      for (const line of PRICE_LINES) bill[line] += run.bill[line];
    }
  }
  const staff = calendars.filter((calendar) => !scenario.hiring || calendar.days.length > 0);
  const availableS = sum(staff, ({ employee }) => sum(employee.shifts, shiftLength));
  deriveUtilization(metrics, availableS);
  metrics.daily_proximity = meanProximity(plan);
}

function deriveMetrics({ bill, metrics }: Account): void {
  metrics.total_fixed_cost = bill.fixed;
  metrics.total_runs_cost = bill.runs;
  metrics.total_employee_locations_cost = bill.visits;
  metrics.total_transit_distance_cost = bill.distance;
  metrics.total_duration_cost = bill.duration + bill.waiting;
  metrics.total_optional_tags_cost = bill.optional_tags;
  metrics.total_optional_zones_cost = bill.optional_zones;
  metrics.total_custom_cost = bill.cost_expressions;

  metrics.total_early_penalty = bill.early_service;
  metrics.total_late_penalty = bill.late_service;
  metrics.early_location_count = metrics.total_early_count;
  metrics.late_location_count = metrics.total_late_count;
  metrics.total_failed_time_window_count = metrics.total_early_count + metrics.total_late_count;
  metrics.total_failed_time_window_duration_s =
    metrics.total_early_duration_s + metrics.total_late_duration_s;
  metrics.total_failed_time_window_penalty = bill.early_service + bill.late_service;

  metrics.overtime_penalty = bill.overtime;
  metrics.undertime_penalty = bill.undertime;
  metrics.total_stop_count_penalty = bill.stop_count;
  metrics.total_mileage_penalty = bill.mileage;
  metrics.total_daily_proximity_penalty = bill.daily_proximity;
  metrics.total_multiorders_penalty = bill.multiorders;
  metrics.total_unfeasibility_penalty = bill.unfeasibility;

  metrics.total_cost = sum(COST_LINES, (line) => bill[line]);
  metrics.total_guaranteed_penalty = sum(GUARANTEED_PENALTY_LINES, (line) => bill[line]);
  metrics.total_penalty = metrics.total_guaranteed_penalty + bill.lateness_risk;
  metrics.total_cost_with_penalty = metrics.total_cost + metrics.total_penalty;
}

function deriveUtilization(metrics: Metrics, availableS: number): void {
  metrics.affecting_utilization = share(metrics.total_service_duration_s, metrics.total_duration_s);
  metrics.general_utilization = share(metrics.total_duration_s, availableS);
}

/** The longest day that costs no penalty; a shift with no end counts as 24 hours. */
function shiftLength(shift: Shift | undefined): number {
  if (!shift) return 0;
  const spanS = Math.min(shift.finishS, shift.hardFinishS) - shift.starts[0].open - pausedSeconds(shift);
  return Math.max(0, Math.min(spanS, shift.maxDurationS, shift.hardMaxDurationS, DAY_S));
}

/** Each run weighs as much as it has visits before its last. */
function meanProximity({ calendars }: TimedPlan): number {
  const runs = calendars.flatMap((calendar) => calendar.runs);
  const weighted = sum(runs, (run) => run.metrics.daily_proximity * (run.visits.length - 1));
  const weights = sum(runs, (run) => run.visits.length - 1);
  return share(weighted, weights);
}
