import { type Plan, UNTRIED } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Schedule } from '../model/schedule.ts';
import type { Control } from '../search/annealing/pace.ts';
import { fillIn } from '../search/construction/fill-in.ts';
import { adoptPlan, loadPlan, planOf } from '../solution/loading.ts';
import { explainDrops } from './drop-reasons.ts';
import { scheduleDays } from './schedule.ts';

export interface FinishedPlan {
  plan: Plan;
  cost: number;
  schedule: Schedule;
}

const HURRY_MS = 200;

/**
 * Repairs what the problem's legs no longer allow, adds what still fits, times every day and explains every drop.
 * In a `hurry` the adding is cut short.
 */
export function finishPlan(
  problem: Problem,
  searched: Plan,
  control: Control,
  { hurry = false } = {},
): FinishedPlan {
  const adopted = adoptPlan(problem, searched);
  const { firstVisit } = problem.locations;
  const isUntried = (location: number) =>
    searched.routes.subarray(firstVisit[location], firstVisit[location + 1]).includes(UNTRIED);
  const deadline = control.now() + HURRY_MS;
  fillIn(adopted, () => (hurry || control.stopped()) && control.now() > deadline, isUntried);

  const plan = planOf(adopted);
  // Loaded afresh, its cost is free of the rounding that large drop penalties leave in a running sum.
  const solution = loadPlan(problem, plan);
  const dropped = Array.from(plan.routes.keys()).filter((visit) => plan.routes[visit] < 0);
  const wasUntried = (visit: number) => searched.routes[visit] === UNTRIED;
  const schedule = { days: scheduleDays(solution), dropped: explainDrops(solution, dropped, wasUntried) };
  for (const visit of dropped.filter(wasUntried)) plan.routes[visit] = UNTRIED;
  return { plan, cost: solution.cost, schedule };
}
