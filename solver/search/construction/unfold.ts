// Repeats the plan of a cycle over the whole period.
import { blankPlan, DROPPED, type Plan } from '../../model/plan.ts';
import { dayOf, employeeOf, NONE, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { allowsDay } from '../../rules/location/days.ts';
import { LEAST_GAIN, type Solution } from '../../solution/solution.ts';
import { Inserter } from '../insertion/inserter.ts';

/** Leaves out the visits that do not repeat, and those that would fall on a day off or after the period. */
export function unfoldPlan(problem: Problem, cycle: Problem, cyclePlan: Plan): Plan {
  const plan = blankPlan(problem.visitCount);
  plan.routes.fill(DROPPED);
  for (let location = 0; location < problem.locationCount; location++) {
    if (!cycle.locations.wraps[location]) continue;
    const [first, end] = problem.locations.firstVisit.subarray(location);
    const [firstInCycle, endInCycle] = cycle.locations.firstVisit.subarray(location);
    for (let visit = first; visit < end; visit++) {
      const model = firstInCycle + ((visit - first) % (endInCycle - firstInCycle));
      const turn = Math.floor((visit - first) / (endInCycle - firstInCycle));
      if (cyclePlan.routes[model] < 0) continue;
      const day = dayOf(cycle, cyclePlan.routes[model]) + turn * cycle.dayCount;
      const route = employeeOf(cycle, cyclePlan.routes[model]) * problem.dayCount + day;
      if (day >= problem.dayCount || problem.routes.shift[route] === NONE || !allowsDay(problem, visit, day))
        continue;
      plan.routes[visit] = route;
      plan.positions[visit] = cyclePlan.positions[model];
      plan.marks[visit] = cyclePlan.marks[model];
    }
  }
  return plan;
}

/** Chooses all days afresh for each location that pays for its gaps or lacks a visit, where that is cheaper. */
export function mendLocations(solution: Solution, random: Random, halted: () => boolean): void {
  const inserter = new Inserter(solution, random);
  inserter.policy.trustsEstimates = true;
  for (let location = 0; location < solution.problem.locationCount && !halted(); location++) {
    if (solution.committedPriceOf(location) <= 0) continue;
    solution.removeLocation(location);
    solution.reprice();
    inserter.insert(location);
    solution.commitIfBelow(-LEAST_GAIN);
  }
}
