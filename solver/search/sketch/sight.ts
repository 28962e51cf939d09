// What a sketch can see of a solution. The rest is left to the steps on the solution itself.
import { NONE, visitCountOf } from '../../model/problem.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Route } from '../../state/route.ts';

/** With more of its visits out of sight, a solution is not sketched. */
export const MOST_UNSEEN = 0.2;
/** The patterns of a longer period are too many. */
const MOST_DAYS = 42;

/** The routes of these employees that the search may change. */
export function openRoutesOf(solution: Solution, employees: number[]): Route[] {
  const { dayCount } = solution.problem;
  return employees
    .flatMap((employee) => Array.from({ length: dayCount }, (_, day) => employee * dayCount + day))
    .filter((index) => solution.isOpen(index))
    .map((index) => solution.route(index));
}

export const employeesOf = ({ scope }: Solution): number[] =>
  [...scope.employees.keys()].filter((employee) => scope.employees[employee]);

/** The share of the visits that a sketch would leave where they are, or misprice; 1 where it would not know some rule of the days. */
export function unseenShare(solution: Solution): number {
  const { problem, spanning, pricer, scope } = solution;
  const isSimple =
    problem.dayCount <= MOST_DAYS &&
    problem.measureCount <= 1 &&
    problem.rankCount <= 1 &&
    problem.steering.lateDaysIncrement === 0 &&
    !(problem.hasNightsAway || pricer.exact || spanning.weighsInsertions || spanning.limitsWork);
  const routes = isSimple ? openRoutesOf(solution, employeesOf(solution)) : [];
  if (routes.length === 0 || routes.some(({ workday }) => !workday.plain)) return 1;
  let all = 0;
  let unseen = 0;
  for (let location = 0; location < problem.locationCount; location++) {
    const count = scope.locations[location] ? visitCountOf(problem, location) : 0;
    all += count;
    if (count > 0 && !isFree(solution, location)) unseen += count;
  }
  for (const { workday, penalty, length } of routes) if (workday.segmented && penalty > 0) unseen += length;
  return all > 0 ? unseen / all : 1;
}

/** Whether its visits are all made and alike, and it pays nothing as long as they keep their gaps. */
export function isFree(solution: Solution, location: number): boolean {
  const { locations, visits } = solution.problem;
  const first = locations.firstVisit[location];
  for (let visit = first; visit < locations.firstVisit[location + 1]; visit++) {
    const isSpecial =
      visits.pins[visit] !== 0 || visits.irregular[visit] === 1 || visits.appointee[visit] !== NONE;
    if (isSpecial || !solution.isMovable(visit) || visits.serviceS[visit] !== visits.serviceS[first])
      return false;
  }
  return (
    locations.particular[location] === 0 &&
    locations.mandatoryDays[location] === NONE &&
    solution.committedPriceOf(location) === 0
  );
}
