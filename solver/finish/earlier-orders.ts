// A replan leaves alone the days that it has no cause to change. The search alone would reorder them for any trifle.
import { groupBy } from '../model/group-by.ts';
import { plannedVisits } from '../model/plan.ts';
import { appendAsPlanned } from '../solution/loading.ts';
import { LEAST_GAIN, type Solution } from '../solution/solution.ts';

/** What another order must save, as a share of the price of moving one visit. */
const LEAST_SAVING = 0.05;

export function restoreEarlierOrders(solution: Solution): void {
  const { problem, roster } = solution;
  const { start, prices } = problem;
  const limit = LEAST_GAIN + LEAST_SAVING * (prices.movedDay || prices.movedEmployee);
  for (const [index, visits] of groupBy(plannedVisits(start), (visit) => start.routes[visit])) {
    const route = solution.route(index);
    const hasSameVisits =
      route.length === visits.length &&
      visits.every((visit) => roster.routeOf[visit] === index && solution.isMovable(visit));
    if (!hasSameVisits || visits.every((visit, before) => route.visitAt(before + 1) === visit)) continue;
    for (const visit of visits) solution.remove(visit);
    for (const visit of visits) appendAsPlanned(solution, start, visit);
    solution.reprice(false);
    solution.commitIfBelow(limit);
  }
}
