// Shares a lack of room out among the locations, once a plan has shown how much fits.
import type { Plan } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Solution } from '../../solution/solution.ts';
import { Inserter } from '../insertion/inserter.ts';
import { isRationed, roomTakenS, worthOfDrop } from '../insertion/rationing.ts';
import { buildFirstPlan } from './first-plan.ts';

/** Of the room that is wanted. The search shares out a smaller lack by itself. */
const LEAST_SHORTFALL = 0.05;
/** Room is handed out in rounds, at these multiples of its price. The first lies just above it. */
const ROUNDS = [1.001, 0.85, 0.7, 0.5];

/** The price of room at which as much is worth making as this plan makes. Nothing where there is little to share out. */
export function findRoomPrice(problem: Problem, plan: Plan): number | undefined {
  if (!isRationed(problem)) return undefined;
  const drops = Array.from(problem.visits.location, (location, visit) => ({
    worth: worthOfDrop(problem, location, visit - problem.locations.firstVisit[location] + 1),
    roomS: roomTakenS(problem, location),
    isMade: plan.routes[visit] >= 0,
  }));
  const roomOf = (some: typeof drops) => some.reduce((sum, { roomS }) => sum + roomS, 0);
  let lackS = roomOf(drops.filter(({ isMade }) => !isMade));
  if (lackS < LEAST_SHORTFALL * roomOf(drops)) return undefined;
  for (const { worth, roomS } of drops.sort((a, b) => a.worth - b.worth)) {
    lackS -= roomS;
    if (lackS <= 0) return worth;
  }
  return undefined;
}

/** Plans afresh: first what is worth that price, then the rest as far as it fits. */
export function shareShortfall(
  solution: Solution,
  roomPrice: number,
  random: Random,
  halted: () => boolean,
): void {
  const { problem } = solution;
  const inserter = new Inserter(solution, random);
  for (const location of new Set(problem.visits.location)) solution.removeLocation(location);
  solution.reprice();
  solution.commitIfBelow(Infinity);
  const dearestDrop = (location: number) => worthOfDrop(problem, location, solution.countMissing(location));
  for (const share of ROUNDS) {
    for (const location of solution.incomplete.toArray().sort((a, b) => dearestDrop(b) - dearestDrop(a))) {
      if (halted()) return;
      if (dearestDrop(location) < share * roomPrice) break;
      solution.removeLocation(location);
      solution.reprice();
      inserter.insertRation(location, share * roomPrice);
      solution.commitIfBelow(0);
    }
  }
  buildFirstPlan(solution, random, halted);
}
