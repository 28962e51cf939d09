// Moves that shift whole stretches of visits between routes. What cannot follow is taken out.
import { employeeOf } from '../../model/problem.ts';
import { admits, priceLocation } from '../../rules/location/index.ts';
import { OPENS_OWN_RUN } from '../../state/route.ts';
import { type Move, type MoveContext, removeRepeats, visitsOn } from './move.ts';
import { drawDayPairs } from './shapes.ts';

interface Transfer {
  visits: number[];
  route: number;
}

/** Appends each list of visits to its new route. A location that this makes dearer is removed, to be planned afresh. */
export function transfer(context: MoveContext, transfers: Transfer[]): void {
  const { solution } = context;
  const { roster, touchedLocations } = solution;
  const afterReloads = transfers.flatMap(({ visits, route }) => visitsAfterReloads(context, visits, route));
  for (const { visits } of transfers) for (const visit of visits.toReversed()) solution.remove(visit);
  for (const { visits, route } of transfers) {
    if (!solution.isOpen(route)) continue;
    for (const visit of visits) {
      const opensRun = afterReloads.includes(visit) && solution.route(route).hasRunLeft();
      if (admits(roster, visit, route)) solution.append(visit, route, opensRun ? OPENS_OWN_RUN : 0);
    }
  }
  for (let slot = 0; slot < touchedLocations.size; slot++) {
    const location = touchedLocations.items[slot];
    if (priceLocation(roster, location) > solution.committedPriceOf(location))
      removeRepeats(context, location);
  }
}

/** Those that open a run, and so should again if the visitor of their new route reloads. */
function visitsAfterReloads({ solution }: MoveContext, visits: number[], target: number): number[] {
  const { problem, roster } = solution;
  if (!roster.visitors[employeeOf(problem, target)].reloads) return [];
  return visits.filter((visit) => {
    const route = solution.route(roster.routeOf[visit]);
    return route.opensRunAt(route.positionOf(visit)) === 1;
  });
}

function swapped(context: MoveContext, one: number, other: number): Transfer[] {
  if (!context.solution.isOpen(one) || !context.solution.isOpen(other)) return [];
  return [
    { visits: visitsOn(context, one), route: other },
    { visits: visitsOn(context, other), route: one },
  ];
}

/** Two days of one employee change places: in one week, or in every week or fortnight. */
export const swapDays: Move = (context, seed) => {
  const { solution, random } = context;
  const { problem, roster } = solution;
  if (roster.routeOf[seed] < 0 || problem.dayCount === 1) return;
  const firstRoute = roster.employeeOf[seed] * problem.dayCount;
  const transfers = drawDayPairs(random, roster.dayOf[seed], problem.dayCount)
    .filter((pair) => pair.every((day) => day >= context.firstDay && day <= context.lastDay))
    .flatMap(([one, other]) => swapped(context, firstRoute + one, firstRoute + other));
  transfer(context, transfers);
};

/** Two employees change calendars; one may have been idle. */
export const swapEmployees: Move = (context, seed) => {
  const { solution, random } = context;
  const { problem, roster, scope } = solution;
  const { nearKinds, employees, dayCount } = problem;
  const location = problem.visits.location[seed];
  if (roster.routeOf[seed] < 0) return;
  const pick = (starts: Int32Array, list: number) =>
    starts[list] + random.below(starts[list + 1] - starts[list]);
  const kind = nearKinds.items[pick(nearKinds.starts, location)];
  const one = roster.employeeOf[seed];
  const other = random.chance(0.2)
    ? random.below(problem.employeeCount)
    : employees.members.items[pick(employees.members.starts, kind)];
  if (context.lastDay + 1 - context.firstDay < dayCount) return;
  if (employees.kind[one] === employees.kind[other] || !scope.employees[other]) return;
  const days = Array.from({ length: dayCount }, (_, day) => day);
  transfer(
    context,
    days.flatMap((day) => swapped(context, one * dayCount + day, other * dayCount + day)),
  );
};
