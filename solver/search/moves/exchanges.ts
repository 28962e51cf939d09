// Moves that shift whole stretches of visits between routes. What cannot follow is taken out.
import { NONE } from '../../model/problem.ts';
import { WEEK_DAYS } from '../../rules/location/days.ts';
import { admits, priceLocation } from '../../rules/location/index.ts';
import { NEGLIGIBLE_S, Route, warpOfDay } from '../../state/route.ts';
import { Segment } from '../../state/segment.ts';
import type { Solution } from '../solution.ts';
import { TUNING } from '../tuning.ts';
import { type Move, movableVisit, nearby, visitsOn, type Workbench } from './move.ts';
import { removeStrings } from './removals.ts';

export interface Transfer {
  visits: number[];
  route: number;
}

/** Appends each list of visits to its new route. A location that this makes dearer is removed, to be planned afresh. */
export function transfer({ solution }: Workbench, transfers: Transfer[]): void {
  const { roster, touchedLocations } = solution;
  for (const { visits } of transfers) for (const visit of visits.toReversed()) solution.remove(visit);
  for (const { visits, route } of transfers) {
    if (!solution.isOpen(route)) continue;
    for (const visit of visits) if (admits(roster, visit, route)) solution.append(visit, route);
  }
  for (let slot = 0; slot < touchedLocations.size; slot++) {
    const location = touchedLocations.items[slot];
    if (priceLocation(roster, location) > solution.committedPriceOf(location))
      solution.removeLocation(location);
  }
}

function swapped(bench: Workbench, one: number, other: number): Transfer[] {
  if (!bench.solution.isOpen(one) || !bench.solution.isOpen(other)) return [];
  return [
    { visits: visitsOn(bench, one), route: other },
    { visits: visitsOn(bench, other), route: one },
  ];
}

/** Two days of one employee change places: in one week, or in every week or fortnight. */
export const swapDays: Move = (bench, seed) => {
  const { solution, random } = bench;
  const { problem, roster } = solution;
  if (roster.routeOf[seed] < 0 || problem.dayCount === 1) return;
  const firstRoute = roster.employeeOf[seed] * problem.dayCount;
  const reach = random.chance(0.5) ? 1 : 1 + random.below(WEEK_DAYS);
  const shift = random.chance(0.5) ? reach : -reach;
  const period = [problem.dayCount, WEEK_DAYS, 2 * WEEK_DAYS][random.below(3)];
  if (reach % period === 0) return;
  const transfers: Transfer[] = [];
  for (let day = roster.dayOf[seed] % period; day < problem.dayCount; day += period) {
    if (day + shift >= 0 && day + shift < problem.dayCount)
      transfers.push(...swapped(bench, firstRoute + day, firstRoute + day + shift));
  }
  transfer(bench, transfers);
};

/** Two employees change calendars; one may have been idle. */
export const swapEmployees: Move = (bench, seed) => {
  const { solution, random } = bench;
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
  if (employees.kind[one] === employees.kind[other] || !scope.employees[other]) return;
  const days = Array.from({ length: dayCount }, (_, day) => day);
  transfer(
    bench,
    days.flatMap((day) => swapped(bench, one * dayCount + day, other * dayCount + day)),
  );
};

/** Two routes of one day change tails, so that the seed is followed by one of its neighbours. */
export const exchangeTails: Move = (bench, seed) => {
  const { solution, random } = bench;
  const { problem, roster } = solution;
  if (!solution.isMovable(seed)) return;
  const one = solution.route(roster.routeOf[seed]);
  const cut = one.positionOf(seed) + 1;
  let best = Infinity;
  let bestVisit = NONE;
  for (let rank = 1; rank <= (TUNING.tailDepth ?? 16); rank++) {
    const location = nearby(bench, problem.visits.location[seed], rank);
    if (location === NONE) break;
    const visit = movableVisit(bench, location, roster.dayOf[seed]);
    if (visit === NONE || roster.routeOf[visit] === roster.routeOf[seed]) continue;
    const other = solution.route(roster.routeOf[visit]);
    const otherCut = other.positionOf(visit);
    const change =
      graftPrice(solution, one, cut, other, otherCut) +
      graftPrice(solution, other, otherCut, one, cut) -
      solution.pricer.excessPrice(other);
    if (!(change < best) || random.chance(0.1)) continue;
    best = change;
    bestVisit = visit;
  }
  if (bestVisit === NONE) return;
  const other = solution.route(roster.routeOf[bestVisit]);
  transfer(bench, [
    { visits: visitsOn(bench, other.workday.route, other.positionOf(bestVisit)), route: one.workday.route },
    { visits: visitsOn(bench, one.workday.route, cut), route: other.workday.route },
  ]);
  if (random.chance(TUNING.tailRuin ?? 0.5)) removeStrings(bench, seed);
};

const segment = new Segment();

/** A guess at what `head` gains in price if, from `cut` on, it takes the visits of `tail` from `tailCut` on. */
function graftPrice(solution: Solution, head: Route, cut: number, tail: Route, tailCut: number): number {
  const { problem, pricer } = solution;
  const { legs, metreRate, secondRate, capacity } = head.workday.visitor;
  const from = head.placeAt(cut - 1);
  const to = tailCut > tail.length ? head.placeAt(head.length + 1) : tail.placeAt(tailCut);
  const metres = legs.metres(from, to);
  const seconds = legs.seconds(from, to, metres);
  let price = metreRate * (metres - head.metresTo(cut)) + secondRate * (seconds - head.secondsTo(cut));
  let load = 0;
  for (let position = 1; position < cut; position++) load += problem.locations.units[head.placeAt(position)];
  for (let position = tailCut; position <= tail.length; position++)
    load += problem.locations.units[tail.placeAt(position)];
  if (load > capacity) price += (load - capacity) * pricer.pressure.load;
  if (problem.windows.open.length === 0) return price;
  segment.load(head.segments, Route.upTo(cut - 1));
  segment.appendStored(seconds, tail.segments, Route.onFrom(tailCut));
  const warpS = warpOfDay(segment, head.workday);
  return warpS > NEGLIGIBLE_S ? price + warpS * pricer.pressure.time : price;
}
