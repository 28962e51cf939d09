// Between the flat form of a plan and a solution.
import { groupBy } from '../model/group-by.ts';
import { blankPlan, DROPPED, Mark, type Plan, plannedVisits } from '../model/plan.ts';
import { Pin, type Problem } from '../model/problem.ts';
import { admits } from '../rules/location/index.ts';
import { OPENS_NEXT_RUN, OPENS_OWN_RUN, type Route } from '../state/route.ts';
import type { Scope } from '../state/scope.ts';
import { type PenaltyWeights, STRICT } from './pricer.ts';
import { Solution } from './solution.ts';
import { mayEndAway } from './trips.ts';

export interface Loading {
  scope?: Scope;
  weights?: PenaltyWeights;
  /** As the pricer's. */
  exact?: boolean;
}

const opensRun = (plan: Plan, visit: number): boolean => (plan.marks[visit] & Mark.opensRun) !== 0;
const endsAway = (plan: Plan, visit: number): boolean => (plan.marks[visit] & Mark.endsAway) !== 0;

function emptySolution(problem: Problem, { scope, weights = STRICT, exact = false }: Loading): Solution {
  const solution = new Solution(problem, scope);
  Object.assign(solution.pricer.weights, weights);
  solution.pricer.exact ||= exact;
  return solution;
}

/** For a plan that a search of this very problem left under the same penalty weights. */
export function loadPlan(problem: Problem, plan: Plan, loading: Loading = {}): Solution {
  const solution = emptySolution(problem, loading);
  for (const visit of plannedVisits(plan)) {
    if (solution.scope.locations[problem.visits.location[visit]]) appendAsPlanned(solution, plan, visit);
  }
  solution.reprice();
  if (solution.settle() === Infinity) return adoptPlan(problem, plan, loading.exact);
  solution.commit();
  return solution;
}

/** For any plan. Keeps its fixed days, and all of the rest that breaks no hard rule. */
export function adoptPlan(problem: Problem, plan: Plan, exact = false): Solution {
  const solution = emptySolution(problem, { exact });
  const visits = plannedVisits(plan);
  const isFixed = (visit: number) => problem.routes.fixed[plan.routes[visit]] === 1;
  for (const visit of visits.filter(isFixed)) appendAsPlanned(solution, plan, visit);
  solution.reprice(false);
  solution.commitIfBelow(Infinity);

  const loose = visits.filter((visit) => !isFixed(visit));
  if (tryToPlace(solution, plan, loose)) return solution;
  const urgency = (visit: number) =>
    problem.visits.pins[visit] & Pin.undroppable
      ? -Infinity
      : problem.locations.rank[problem.visits.location[visit]];
  const byUrgency = (a: number, b: number) => urgency(a) - urgency(b) || 0;
  for (const trip of groupByTrip(plan, loose.toSorted(byUrgency))) {
    if (tryToPlace(solution, plan, trip)) continue;
    // No visit of a trip may be in reach alone.
    if (trip.some((visit) => endsAway(plan, visit))) tryToPlace(solution, plan, trip, true);
    for (const visit of trip) if (solution.roster.routeOf[visit] < 0) tryToPlace(solution, plan, [visit]);
  }
  return solution;
}

/** A route with no night away before or after it is a trip of its own. */
function groupByTrip(plan: Plan, visits: number[]): number[][] {
  const nights = new Set(visits.filter((visit) => endsAway(plan, visit)).map((visit) => plan.routes[visit]));
  const trips = groupBy(visits, (visit) => {
    let first = plan.routes[visit];
    while (nights.has(first - 1)) first--;
    return first;
  });
  return [...trips.values()];
}

export function appendAsPlanned(solution: Solution, plan: Plan, visit: number): void {
  solution.append(visit, plan.routes[visit], opensRun(plan, visit) ? OPENS_OWN_RUN : 0);
  keepNight(solution, plan, visit);
}

/** Lets the day of a visit that was just placed end away, if the plan has it so and the rules allow. */
function keepNight(solution: Solution, plan: Plan, visit: number): void {
  const index = plan.routes[visit];
  if (!endsAway(plan, visit)) return;
  const { workday } = solution.route(index);
  if (!workday.endsAway && (workday.fixed || mayEndAway(solution, index))) solution.setNight(index, true);
}

/** Places all the visits as the plan has them, or none. With `mend`, it leaves out those that break a rule. */
function tryToPlace(solution: Solution, plan: Plan, visits: number[], mend = false): boolean {
  for (const visit of visits) {
    const index = plan.routes[visit];
    if (!solution.isOpen(index) || !admits(solution.roster, visit, index)) {
      if (mend) continue;
      solution.rollBack();
      return false;
    }
    const route = solution.route(index);
    let position = route.length + 1;
    while (position > 1 && plan.positions[route.visitAt(position - 1)] > plan.positions[visit]) position--;
    const nextOpensRun =
      position <= route.length && opensRun(plan, route.visitAt(position)) ? OPENS_NEXT_RUN : 0;
    solution.insert(visit, index, position, (opensRun(plan, visit) ? OPENS_OWN_RUN : 0) | nextOpensRun);
    keepNight(solution, plan, visit);
  }
  solution.reprice(mend);
  return solution.commitIfBelow(Infinity);
}

export function writeRoute(route: Route, plan: Plan): void {
  for (let position = 1; position <= route.length; position++) {
    const visit = route.visitAt(position);
    plan.routes[visit] = route.workday.route;
    plan.positions[visit] = position;
    plan.marks[visit] = route.opensRunAt(position) | (route.workday.endsAway ? Mark.endsAway : 0);
  }
}

export function planOf({ problem, roster }: Solution): Plan {
  const plan = blankPlan(problem.visitCount);
  plan.routes.fill(DROPPED);
  for (const route of roster.routes) if (route) writeRoute(route, plan);
  return plan;
}
