// A fixed run's actual metrics replace the planned ones. A total that is not given follows its parts.
import { sum } from './arithmetic.ts';
import { METRIC_NAMES, type MetricName } from './metric-names.ts';
import type { Run } from './timed-plan.ts';

/** A total comes after any of its parts that is a total too. */
const TOTALS: [MetricName, MetricName[]][] = [
  ['total_duration_s', ['total_transit_duration_s', 'total_service_duration_s', 'total_waiting_duration_s']],
  ['total_failed_time_window_count', ['total_early_count', 'total_late_count']],
  ['total_failed_time_window_duration_s', ['total_early_duration_s', 'total_late_duration_s']],
  ['total_failed_time_window_penalty', ['total_early_penalty', 'total_late_penalty']],
  ['overtime_penalty', ['overtime_runs_count_penalty', 'overtime_duration_penalty']],
  ['undertime_penalty', ['undertime_runs_count_penalty', 'undertime_duration_penalty']],
  ['total_payout', ['route_payout', 'run_payout']],
  ['total_custom_cost', ['route_custom_cost', 'run_custom_cost']],
  [
    'total_cost',
    [
      'total_fixed_cost',
      'total_runs_cost',
      'total_employee_locations_cost',
      'total_transit_distance_cost',
      'total_duration_cost',
      'total_optional_tags_cost',
      'total_optional_zones_cost',
      'total_custom_cost',
      'total_public_transport_distance_cost',
      'total_public_transport_duration_cost',
      'total_public_transport_edges_cost',
      'total_public_transport_runs_cost',
    ],
  ],
  [
    'total_guaranteed_penalty',
    [
      'total_failed_time_window_penalty',
      'overtime_penalty',
      'undertime_penalty',
      'total_stop_count_penalty',
      'total_mileage_penalty',
      'total_daily_proximity_penalty',
      'total_multiorders_penalty',
      'total_unfeasibility_penalty',
    ],
  ],
  ['total_penalty', ['total_guaranteed_penalty']],
  ['total_cost_with_penalty', ['total_cost', 'total_penalty']],
];

export function applyActualMetrics({ actualMetrics, metrics, bill }: Run): void {
  if (!actualMetrics) return;
  const planned = { ...metrics };
  for (const name of METRIC_NAMES) metrics[name] = actualMetrics[name] ?? planned[name];
  for (const [total, parts] of TOTALS) {
    if (actualMetrics[total] === undefined)
      metrics[total] += sum(parts, (part) => metrics[part] - planned[part]);
  }
  bill.actual_metrics = metrics.total_cost_with_penalty - planned.total_cost_with_penalty;
}
