import { type Plan, UNTRIED } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Schedule } from '../model/schedule.ts';
import type { Control } from '../search/annealing/pace.ts';
import { fillIn } from '../search/construction/fill-in.ts';
import { adoptPlan, loadPlan, planOf } from '../solution/loading.ts';
import { explainDrops } from './drop-reasons.ts';
import { restoreEarlierOrders } from './earlier-orders.ts';
import { reviewNights } from './nights.ts';
import { scheduleDays } from './schedule.ts';

export interface FinishedPlan {
  plan: Plan;
  cost: number;
  schedule: Schedule;
}

/** Adding gets this long even after a stop or the deadline. */
const LEAST_MS = 200;
/** Up to this many visits, those that are added are weighed by exact timetables too. */
const EXACT_VISITS = 1000;

/**
 * Repairs what the problem's legs no longer allow, adds what still fits, times every day and explains every drop.
 * A stop, or the `deadline` on the control's clock, cuts the adding short.
 */
export function finishPlan(
  problem: Problem,
  searched: Plan,
  control: Control,
  deadline = Infinity,
): FinishedPlan {
  const adopted = adoptPlan(problem, searched, problem.visitCount <= EXACT_VISITS);
  if (problem.steering.keepsOrders) restoreEarlierOrders(adopted);
  if (problem.hasNightsAway) reviewNights(adopted);
  const { firstVisit } = problem.locations;
  const isUntried = (location: number) =>
    searched.routes.subarray(firstVisit[location], firstVisit[location + 1]).includes(UNTRIED);
  const soonest = control.now() + LEAST_MS;
  fillIn(adopted, () => control.now() > Math.max(soonest, control.stopped() ? 0 : deadline), isUntried);

  // Loaded afresh, its cost is free of the rounding that large drop penalties leave in a running sum.
  const solution = loadPlan(problem, planOf(adopted), { exact: true });
  const plan = planOf(solution);
  const dropped = Array.from(plan.routes.keys()).filter((visit) => plan.routes[visit] < 0);
  const wasUntried = (visit: number) => searched.routes[visit] === UNTRIED;
  const schedule = { days: scheduleDays(solution), dropped: explainDrops(solution, dropped, wasUntried) };
  for (const visit of dropped.filter(wasUntried)) plan.routes[visit] = UNTRIED;
  return { plan, cost: solution.cost, schedule };
}
