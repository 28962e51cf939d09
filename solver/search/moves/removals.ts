// Moves that only take visits out.
import { NONE } from '../../model/problem.ts';
import { type Move, type MoveContext, movableVisit, nearby, removeRepeats, visitsOn } from './move.ts';

/** The visits that a step takes out on average; fewer where their repeats go with them. */
const MEAN_REMOVED = 10;
const MEAN_REMOVED_WITH_REPEATS = 6;
const LONGEST_STRING = 10;
const ONE_DAY_SHARE = 0.6;
/** The chance that a split string spares no further visit. */
const SPARING_ENDS = 0.1;

const LARGEST_CLUSTER = 10;
const LARGEST_DISTRICT = 40;
const LONGEST_DAY = 30;
const LARGEST_TERRITORY = 60;

const string: number[] = [];

/** Strings of consecutive visits from neighbouring routes (Christiaens and Vanden Berghe, 2020). */
export const removeStrings: Move = (context, seed) => {
  const { solution, random, policy } = context;
  const { problem, roster, touchedRoutes, touchedLocations, incomplete } = solution;
  const day = roster.routeOf[seed] >= 0 && random.chance(ONE_DAY_SHARE) ? roster.dayOf[seed] : NONE;
  const withRepeats = policy.steadyWeekdays || random.chance(0.5);
  const longest = Math.min(
    LONGEST_STRING,
    Math.max(2, solution.visitCount / Math.max(1, solution.routeCount)),
  );
  const removed = withRepeats && problem.dayCount > 1 ? MEAN_REMOVED_WITH_REPEATS : MEAN_REMOVED;
  // After another move, the routes that it changed are the very ones to cut.
  const onePerRoute = touchedRoutes.size === 0;
  for (let rank = 0, strings = 1 + random.below((4 * removed) / (1 + longest) - 1); strings > 0; rank++) {
    const location = nearby(context, problem.visits.location[seed], rank);
    if (location === NONE) break;
    if (incomplete.has(location) && rank <= removed) touchedLocations.add(location);
    const visit = rank === 0 && solution.isMovable(seed) ? seed : movableVisit(context, location, day);
    if (visit === NONE || (onePerRoute && touchedRoutes.has(roster.routeOf[visit]))) continue;
    removeString(context, visit, longest);
    strings--;
  }
  if (!withRepeats) return;
  for (let slot = 0; slot < touchedLocations.size; slot++)
    removeRepeats(context, touchedLocations.items[slot]);
};

function removeString({ solution, random }: MoveContext, visit: number, longest: number): void {
  const route = solution.route(solution.roster.routeOf[visit]);
  const size = 1 + random.below(Math.min(route.length, longest));
  // A split string spares some visits in its middle.
  let spared = 0;
  if (size > 1 && size < route.length && random.chance(0.5)) {
    do spared++;
    while (size + spared < route.length && !random.chance(SPARING_ENDS));
  }
  const span = size + spared;
  const position = route.positionOf(visit);
  const earliest = Math.max(1, position - span + 1);
  const first = earliest + random.below(Math.min(position, route.length - span + 1) - earliest + 1);
  const split = 1 + random.below(size - 1);
  for (let index = 0; index < size; index++)
    string[index] = route.visitAt(first + index + (index < split ? 0 : spared));
  for (let index = 0; index < size; index++)
    if (solution.isMovable(string[index])) solution.remove(string[index]);
}

function removeNearest(context: MoveContext, seed: number, count: number): void {
  const { solution } = context;
  for (let rank = 0; rank < count; rank++) {
    const location = nearby(context, solution.problem.visits.location[seed], rank);
    if (location !== NONE && solution.scope.locations[location]) removeRepeats(context, location);
  }
}

/** The nearest few locations, with all their repeats. */
export const removeCluster: Move = (context, seed) =>
  removeNearest(context, seed, 1 + context.random.below(LARGEST_CLUSTER));

/** Enough locations to fill days, half the time for another employee to take over. */
export const removeDistrict: Move = (context, seed) => {
  const { solution, random, policy } = context;
  policy.keepsEmployee = false;
  if (solution.problem.employeeCount > 1 && random.chance(0.5))
    policy.banned = solution.roster.employeeOf[seed];
  removeNearest(context, seed, LARGEST_CLUSTER + random.below(LARGEST_DISTRICT - LARGEST_CLUSTER));
};

/** A whole day of one employee, with the repeats of its visits. */
export const removeDay: Move = (context, seed) => {
  const { solution } = context;
  const route = solution.roster.routeOf[seed];
  if (route < 0 || solution.route(route).length > LONGEST_DAY) return;
  for (const visit of visitsOn(context, route))
    removeRepeats(context, solution.problem.visits.location[visit]);
};

/** All that one employee does, for others to take over. */
export const closeTerritory: Move = (context, seed) => {
  const { solution, policy } = context;
  const { problem, roster } = solution;
  const employee = roster.employeeOf[seed];
  if (roster.routeOf[seed] < 0 || roster.visitsOf[employee] > LARGEST_TERRITORY) return;
  for (let day = 0; day < problem.dayCount; day++) {
    if (!roster.worked(employee, day)) continue;
    for (const visit of visitsOn(context, employee * problem.dayCount + day)) solution.remove(visit);
  }
  policy.banned = employee;
};
