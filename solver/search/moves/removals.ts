// Moves that only take visits out.
import { NONE } from '../../model/problem.ts';
import { TUNING } from '../tuning.ts';
import { type Move, movableVisit, nearby, visitsOn, type Workbench } from './move.ts';

const string: number[] = [];

/** Strings of consecutive visits from neighbouring routes (Christiaens and Vanden Berghe, 2020). */
export const removeStrings: Move = (bench, seed) => {
  const { solution, random } = bench;
  const { problem, roster, touchedRoutes, incomplete } = solution;
  const day = roster.routeOf[seed] >= 0 && random.chance(TUNING.sameDay) ? roster.dayOf[seed] : NONE;
  const withRepeats = bench.mood.steady || random.chance(TUNING.whole);
  const longest = Math.min(
    TUNING.stringMax,
    Math.max(2, solution.visitCount / Math.max(1, solution.routeCount)),
  );
  const removed = withRepeats ? TUNING.removed * TUNING.wholeFactor : TUNING.removed;
  let strings = 1 + random.below((4 * removed) / (1 + longest) - 1);
  const firstTouched = touchedRoutes.size;
  for (let rank = 0; strings > 0; rank++) {
    const location = nearby(bench, problem.visits.location[seed], rank);
    if (location === NONE) break;
    if (incomplete.has(location) && rank <= TUNING.removed) solution.touchedLocations.add(location);
    const visit = rank === 0 && solution.isMovable(seed) ? seed : movableVisit(bench, location, day);
    if (visit === NONE || (touchedRoutes.has(roster.routeOf[visit]) && firstTouched === 0)) continue;
    removeString(bench, visit, longest);
    strings--;
  }
  if (!withRepeats) return;
  for (let slot = 0; slot < solution.touchedLocations.size; slot++)
    solution.removeLocation(solution.touchedLocations.items[slot]);
};

function removeString({ solution, random }: Workbench, visit: number, longest: number): void {
  const route = solution.route(solution.roster.routeOf[visit]);
  const size = 1 + random.below(Math.min(route.length, longest));
  // A split string spares some visits in its middle.
  let spared = 0;
  if (size > 1 && size < route.length && random.chance(TUNING.split)) {
    do spared++;
    while (size + spared < route.length && !random.chance(TUNING.splitKeep));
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

/** The nearest few locations, with all their repeats. */
export const removeCluster: Move = (bench, seed) => {
  const { solution, random } = bench;
  const size = 1 + random.below(TUNING.cluster ?? 12);
  if (solution.problem.dayCount > 1 && random.chance(TUNING.ban)) { bench.mood.banned = solution.roster.employeeOf[seed]; bench.mood.stays = false; bench.mood.freeHiring = true; }
  else if (random.chance(TUNING.shun ?? 0)) {
    const { firstVisit } = solution.problem.locations;
    const own = solution.problem.visits.location[seed];
    for (let visit = firstVisit[own]; visit < firstVisit[own + 1]; visit++) if (firstVisit[own + 1] - firstVisit[own] < 5 || (visit - seed) % 2 === 0) bench.mood.shunned.push(solution.roster.routeOf[visit]);
  }
  for (let rank = 0; rank < size; rank++) {
    const location = nearby(bench, solution.problem.visits.location[seed], rank);
    if (location !== NONE && solution.scope.locations[location]) solution.removeLocation(location);
  }
};

export const removeDistrict: Move = (bench, seed) => {
  const { solution, random, mood } = bench;
  const size = 10 + random.below(TUNING.district ?? 30);
  mood.stays = false;
  if (random.chance(0.5)) mood.banned = solution.roster.employeeOf[seed];
  for (let rank = 0; rank < size; rank++) {
    const location = nearby(bench, solution.problem.visits.location[seed], rank);
    if (location !== NONE && solution.scope.locations[location]) solution.removeLocation(location);
  }
};

const LONGEST_DAY_REMOVED = 30;

/** A whole day of one employee, with the repeats of its visits. */
export const removeDay: Move = (bench, seed) => {
  const { solution } = bench;
  const route = solution.roster.routeOf[seed];
  if (route < 0 || solution.route(route).length > LONGEST_DAY_REMOVED) return;
  for (const visit of visitsOn(bench, route))
    solution.removeLocation(solution.problem.visits.location[visit]);
};

const LARGEST_TERRITORY = 60;

/** All that one employee does, for others to take over. */
export const closeTerritory: Move = (bench, seed) => {
  const { solution, mood } = bench;
  const { problem, roster } = solution;
  const employee = roster.employeeOf[seed];
  if (roster.routeOf[seed] < 0 || roster.visitsOf[employee] > LARGEST_TERRITORY) return;
  for (let day = 0; day < problem.dayCount; day++) {
    if (!roster.worked(employee, day)) continue;
    for (const visit of visitsOn(bench, employee * problem.dayCount + day)) solution.remove(visit);
  }
  mood.banned = employee;
};
