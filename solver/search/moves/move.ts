import { NONE, visitCountOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import type { Solution } from '../../solution/solution.ts';
import type { InsertionPolicy } from '../insertion/policy.ts';

/** What every move works with. */
export interface MoveContext {
  solution: Solution;
  random: Random;
  policy: InsertionPolicy;
  /** The days to which the step keeps: in a long period, mostly a few weeks of it. */
  firstDay: number;
  lastDay: number;
}

/** The first half of a step: takes visits out, or shifts them, around the visit `seed`, which may have no route. */
export type Move = (context: MoveContext, seed: number) => void;

/** The location's movable visit on `day`, or with NONE any one of them; NONE if there is none. */
export function movableVisit(
  { solution, random, firstDay, lastDay }: MoveContext,
  location: number,
  day: number,
): number {
  const first = solution.problem.locations.firstVisit[location];
  const count = visitCountOf(solution.problem, location);
  if (day === NONE) {
    const share = (lastDay + 1 - firstDay) / solution.problem.dayCount;
    const skipped = Math.floor((count * firstDay) / solution.problem.dayCount);
    const visit = count === 1 ? first : first + skipped + random.below(count * share);
    return solution.isMovable(visit) ? visit : NONE;
  }
  for (let visit = first; visit < first + count; visit++) {
    if (solution.roster.dayOf[visit] === day && solution.isMovable(visit)) return visit;
  }
  return NONE;
}

export function removeRepeats({ solution, firstDay, lastDay }: MoveContext, location: number): void {
  solution.removeLocation(location, firstDay, lastDay);
}

/** The location itself at rank 0, then its neighbours, then NONE. */
export function nearby({ solution }: MoveContext, location: number, rank: number): number {
  const { starts, items } = solution.problem.neighbours;
  if (rank === 0) return location;
  return starts[location] + rank <= starts[location + 1] ? items[starts[location] + rank - 1] : NONE;
}

export function visitsOn({ solution }: MoveContext, index: number, from = 1): number[] {
  const route = solution.route(index);
  const visits: number[] = [];
  for (let position = from; position <= route.length; position++) {
    if (solution.isMovable(route.visitAt(position))) visits.push(route.visitAt(position));
  }
  return visits;
}
