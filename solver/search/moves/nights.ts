// Moves that make and unmake trips. They only set the nights away: the rebuilding fills the days.
import { listOf, NONE, surchargeOf, visitCountOf } from '../../model/problem.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import { mayEndAway, tripAround } from '../../solution/trips.ts';
import { transfer } from './exchanges.ts';
import { type Move, type MoveContext, nearby, removeRepeats, visitsOn } from './move.ts';
import { removeStrings } from './removals.ts';

const LARGEST_CLUSTER = 16;
/** For an employee and a day with which a trip can start. */
const DRAWS = 8;

/** The routes on which a change at `index` is repeated: it alone, or those of every week or fortnight. */
function repeatsOf({ solution, firstDay, lastDay }: MoveContext, index: number, period: number): number[] {
  const day = index % solution.problem.dayCount;
  const routes: number[] = [];
  for (let other = day % period; other <= lastDay; other += period)
    if (other >= firstDay) routes.push(index - day + other);
  return routes;
}

function drawPeriod({ solution, random }: MoveContext): number {
  return [solution.problem.dayCount, WEEK_DAYS, 2 * WEEK_DAYS][random.below(3)];
}

function clearDay(context: MoveContext, index: number): void {
  const { solution } = context;
  for (const visit of visitsOn(context, index)) solution.remove(visit);
}

function goHome({ solution }: MoveContext, index: number): void {
  if (solution.isOpen(index) && solution.route(index).workday.endsAway) solution.setNight(index, false);
}

/** The night before or after the seed's day is spent at home instead of away, or the other way round. */
const toggleNight: Move = (context, seed) => {
  const { solution, random } = context;
  const { routeOf, dayOf } = solution.roster;
  const index = routeOf[seed] - (dayOf[seed] > 0 ? random.below(2) : 0);
  const { endsAway } = solution.route(index).workday;
  const clears = random.chance(0.5);
  for (const each of repeatsOf(context, index, drawPeriod(context))) {
    if (!solution.isOpen(each) || solution.route(each).workday.endsAway !== endsAway) continue;
    if (!endsAway && !mayEndAway(solution, each)) continue;
    solution.setNight(each, !endsAway, solution.problem.visits.location[seed]);
    if (clears) for (const day of [each, each + 1]) clearDay(context, day);
  }
  if (!clears) removeStrings(context, seed);
};

/** The seed's trip changes places with as many other days of its employee. */
const shiftTrip: Move = (context, seed) => {
  const { solution, random } = context;
  const { dayCount } = solution.problem;
  const [first, last] = tripAround(solution, solution.roster.routeOf[seed]);
  const shift = (1 + random.below(WEEK_DAYS)) * (random.chance(0.5) ? 1 : -1);
  const trip = Array.from({ length: last + 1 - first }, (_, day) => first + day);
  const target = trip.map((index) => index + shift);
  const isInPeriod =
    Math.floor(target[0] / dayCount) === Math.floor(first / dayCount) && (last % dayCount) + shift < dayCount;
  if (!isInPeriod || ![...trip, ...target].every((index) => solution.isOpen(index))) return;
  const vacated = trip.filter((index) => !target.includes(index));
  const transfers = [
    ...trip.map((index, day) => ({ visits: visitsOn(context, index), route: target[day] })),
    ...target
      .filter((index) => !trip.includes(index))
      .map((index, day) => ({ visits: visitsOn(context, index), route: vacated[day] })),
  ];
  const places = trip.map((index) => solution.route(index + (index < last ? 1 : 0)).placeAt(0));
  for (const index of [...trip, ...target]) goHome(context, index);
  if (target[0] % dayCount > 0) goHome(context, target[0] - 1);
  target.slice(0, -1).forEach((index, night) => {
    if (mayEndAway(solution, index)) solution.setNight(index, true, places[night]);
  });
  transfer(context, transfers);
};

/** Clears a few days for a trip to the seed's location, as often as that is visited, and frees its neighbours to join. */
const openTrip: Move = (context, seed) => {
  const { solution, random, policy } = context;
  const { problem } = solution;
  const location = problem.visits.location[seed];
  const first = drawFirstDay(context, seed);
  if (first === NONE) return;
  const nights =
    1 + random.below(Math.min(WEEK_DAYS, solution.route(first).workday.visitor.terms.nightsAway.mostInARow));
  const gap = problem.dayCount / visitCountOf(problem, location);
  const period = random.chance(0.25)
    ? problem.dayCount
    : WEEK_DAYS * Math.max(1, Math.round(gap / WEEK_DAYS));
  policy.keepsEmployee = false;
  // Or visits near home would fill the days of its trip.
  policy.leading = location;
  solution.insistsOnTrips = solution.incomplete.has(location);
  for (const start of repeatsOf(context, first, period)) {
    if (start % problem.dayCount > 0) goHome(context, start - 1);
    const room = Math.min(nights, problem.dayCount - 1 - (start % problem.dayCount));
    for (let index = start; index <= start + room; index++) goHome(context, index);
    for (let index = start; index < start + room && mayEndAway(solution, index); index++) {
      for (const day of [index, index + 1]) clearDay(context, day);
      solution.setNight(index, true, location);
    }
  }
  for (let rank = 0, count = 1 + random.below(LARGEST_CLUSTER); rank < count; rank++) {
    const neighbour = nearby(context, location, rank);
    if (neighbour !== NONE && solution.scope.locations[neighbour]) removeRepeats(context, neighbour);
  }
};

/** Mostly by the seed's own employee and around its own day, if it has them. NONE if no draw will do. */
function drawFirstDay(context: MoveContext, seed: number): number {
  const { solution, random, firstDay, lastDay } = context;
  const { problem, roster, scope } = solution;
  const location = problem.visits.location[seed];
  const isPlanned = roster.routeOf[seed] >= 0;
  for (let draw = 0; draw < DRAWS; draw++) {
    const employee =
      isPlanned && random.chance(0.8) ? roster.employeeOf[seed] : drawEmployee(context, location);
    const day =
      isPlanned && random.chance(0.5)
        ? roster.dayOf[seed] - random.below(2)
        : firstDay + random.below(lastDay + 1 - firstDay);
    const index = employee * problem.dayCount + day;
    const mayGo =
      scope.employees[employee] &&
      roster.visitors[employee].terms.nightsAway.mostInARow > 0 &&
      surchargeOf(problem, location, employee) < Infinity;
    if (mayGo && day >= firstDay && day < lastDay && solution.isOpen(index) && solution.isOpen(index + 1))
      return index;
  }
  return NONE;
}

/** One of those who live nearest, or else anyone. */
function drawEmployee({ solution: { problem }, random }: MoveContext, location: number): number {
  const kinds = listOf(problem.nearKinds, location);
  if (kinds.length === 0 || random.chance(0.3)) return random.below(problem.employeeCount);
  const members = listOf(problem.employees.members, kinds[random.below(kinds.length * random.fraction())]);
  return members[random.below(members.length)];
}

export const changeNights: Move = (context, seed) => {
  const { solution, random } = context;
  const index = solution.roster.routeOf[seed];
  if (index < 0 || random.chance(0.4)) openTrip(context, seed);
  else if (solution.route(index).workday.away !== 0 && random.chance(0.3)) shiftTrip(context, seed);
  else toggleNight(context, seed);
};
