// Works out, once for all searches, what holds of the earlier plan and what its pins force.
import { copyPlan, copyVisit, DROPPED, type Plan } from '../../model/plan.ts';
import { NONE, Pin, type Problem } from '../../model/problem.ts';
import { Random } from '../../model/random.ts';
import { adoptPlan, planOf } from '../../solution/loading.ts';
import type { Solution } from '../../solution/solution.ts';
import { Inserter } from '../insertion/inserter.ts';

/**
 * Leaves `problem.start` with every undroppable visit planned. One that has no lawful place stays where it was:
 * first exempt from its own rules and, if the day as a whole cannot hold it, on a day that is then fixed.
 */
export function settleEarlierPlan(problem: Problem): void {
  const { pins, earlierRoute } = problem.visits;
  if (earlierRoute.every((route) => route === NONE)) return;
  for (const visit of problem.today?.routes.flatMap((route) => route?.visits ?? []) ?? [])
    waive(problem, visit);
  const earlier = copyPlan(problem.start);
  const pinned = Array.from(pins.keys()).filter((visit) => pins[visit] & Pin.undroppable);

  for (;;) {
    let solution = placePinned(problem, earlier, pinned);
    if (missingOf(solution, pinned).length > 0) {
      const bare = placePinned(
        problem,
        keepOnly(earlier, (visit) => (pins[visit] & Pin.undroppable) !== 0),
        pinned,
      );
      if (missingOf(bare, pinned).length < missingOf(solution, pinned).length) solution = bare;
    }
    const homeless = missingOf(solution, pinned).filter(
      (visit) => !problem.routes.fixed[earlierRoute[visit]],
    );
    if (homeless.length === 0) {
      const settled = planOf(solution);
      for (const visit of pins.keys()) copyVisit(settled, problem.start, visit);
      return;
    }
    for (const visit of homeless) {
      if (pins[visit] & Pin.waived) fixRoute(problem, earlier, earlierRoute[visit]);
      else waive(problem, visit);
    }
  }
}

const missingOf = (solution: Solution, visits: number[]) =>
  visits.filter((visit) => solution.roster.routeOf[visit] < 0);

function keepOnly(plan: Plan, keeps: (visit: number) => boolean): Plan {
  return { ...plan, routes: plan.routes.map((route, visit) => (keeps(visit) ? route : DROPPED)) };
}

function placePinned(problem: Problem, plan: Plan, pinned: number[]): Solution {
  const solution = adoptPlan(problem, plan);
  const inserter = new Inserter(solution, new Random(0));
  Object.assign(inserter.policy, { asksEveryone: true, exhaustive: true });
  for (const visit of missingOf(solution, pinned)) {
    if (problem.visits.pins[visit] & Pin.waived) continue;
    inserter.insertVisit(visit);
    solution.commitIfBelow(Infinity);
  }
  return solution;
}

function waive({ visits }: Problem, visit: number): void {
  visits.pins[visit] |= Pin.waived | Pin.day | Pin.employee;
  visits.irregular[visit] = 1;
  visits.opens[visit] = 0;
  visits.closes[visit] = Infinity;
}

function fixRoute({ routes, visits }: Problem, earlier: Plan, route: number): void {
  routes.fixed[route] = 1;
  earlier.routes = keepOnly(
    earlier,
    (visit) => earlier.routes[visit] !== route || (visits.pins[visit] & Pin.undroppable) !== 0,
  ).routes;
}
