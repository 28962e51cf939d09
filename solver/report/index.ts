// Writes the result for a schedule: its routes, its price, and what it leaves out.

import type { Scenario } from '../model/scenario.ts';
import type { Schedule } from '../model/schedule.ts';
import type { Travel } from '../model/travel.ts';
import { PRICE_LINES } from './account.ts';
import { writeDropped } from './dropped.ts';
import { evaluateSchedule } from './evaluate.ts';
import { writeBrokenGaps, writeOverdue } from './gaps.ts';
import { writeRoutes } from './routes.ts';
import type { Report } from './schema.ts';
import { breaksRule, type TimedPlan } from './timed-plan.ts';
import { closeAccounts } from './totals.ts';
import { warnOfLongDays, warnOfViolations } from './warnings.ts';
import type { Wording } from './wording.ts';

export { METRIC_NAMES, METRICS, type MetricName } from './metric-names.ts';
export type { Particulars } from './particulars.ts';
export {
  type DroppedLocation,
  droppedLocationSchema,
  type Report,
  type Route,
  type RouteNode,
  reportSchema,
  routeNodeSchema,
  routeSchema,
} from './schema.ts';
export { type Wording, writeDropped };

export function writeReport(
  scenario: Scenario,
  travel: Travel,
  schedule: Schedule,
  wording: Wording,
): Report {
  const plan = evaluateSchedule(scenario, travel, schedule);
  closeAccounts(plan);
  const { bill, metrics } = plan;
  return {
    solver_status: statusOf(plan),
    routes: writeRoutes(plan),
    dropped_locations: writeDropped(scenario, plan.dropped, wording),
    broken_gaps: writeBrokenGaps(plan),
    overdue_locations: writeOverdue(plan),
    metrics,
    cost_breakdown: PRICE_LINES.filter((name) => bill[name] !== 0).map((name) => ({
      name,
      value: bill[name],
    })),
    warnings: [...warnOfViolations(plan, wording), ...warnOfLongDays(plan, wording)],
  };
}

function statusOf({ days, dropped, lostPins }: TimedPlan): Report['solver_status'] {
  if (days.some((day) => day.visits.some(breaksRule)) || lostPins.length > 0) return 'UNFEASIBLE';
  return dropped.length > 0 ? 'PARTIAL_SOLVED' : 'SOLVED';
}
