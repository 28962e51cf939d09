// Moves that only take visits out.
import { NONE } from '../../model/problem.ts';
import { type Move, type MoveContext, movableVisit, nearby, removeRepeats, visitsOn } from './move.ts';
import {
  drawClusterSize,
  drawDistrictSize,
  drawString,
  drawStringCount,
  LARGEST_TERRITORY,
  LONGEST_DAY,
  longestString,
  meanRemoved,
  ONE_DAY_SHARE,
} from './shapes.ts';

const string: number[] = [];

/** Strings of consecutive visits from neighbouring routes (Christiaens and Vanden Berghe, 2020). */
export const removeStrings: Move = (context, seed) => {
  const { solution, random, policy } = context;
  const { problem, roster, touchedRoutes, touchedLocations, incomplete } = solution;
  const day = roster.routeOf[seed] >= 0 && random.chance(ONE_DAY_SHARE) ? roster.dayOf[seed] : NONE;
  const withRepeats = policy.steadyWeekdays || random.chance(0.5);
  const longest = longestString(solution.visitCount, solution.routeCount);
  const removed = meanRemoved(withRepeats && problem.dayCount > 1);
  // After another move, the routes that it changed are the very ones to cut.
  const onePerRoute = touchedRoutes.size === 0;
  for (let rank = 0, strings = drawStringCount(random, removed, longest); strings > 0; rank++) {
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
  const size = drawString(random, route.length, route.positionOf(visit), longest, string);
  for (let index = 0; index < size; index++) string[index] = route.visitAt(string[index]);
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
  removeNearest(context, seed, drawClusterSize(context.random));

/** Enough locations to fill days, half the time for another employee to take over. */
export const removeDistrict: Move = (context, seed) => {
  const { solution, random, policy } = context;
  policy.keepsEmployee = false;
  if (solution.problem.employeeCount > 1 && random.chance(0.5))
    policy.banned = solution.roster.employeeOf[seed];
  removeNearest(context, seed, drawDistrictSize(random));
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
