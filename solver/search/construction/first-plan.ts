import { NONE, type Problem, visitCountOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import type { Solution } from '../../solution/solution.ts';
import { Inserter } from '../insertion/inserter.ts';
import { remotenessOf } from './rebuild.ts';

/** Penalties come last: a plan that took them greedily would crowd its first employees and leave the rest idle. */
const ATTEMPTS = [
  { keepsSoftLimits: true, asksEveryone: false },
  { keepsSoftLimits: true, asksEveryone: true },
  { keepsSoftLimits: false, asksEveryone: false },
  { keepsSoftLimits: false, asksEveryone: true },
];

export function isReplanning({ visits }: Problem): boolean {
  return visits.earlierRoute.filter((route) => route !== NONE).length > visits.earlierRoute.length / 2;
}

/** Weeks that are alike can settle on one good shape together, unless they have one already. */
export function startsSteady(problem: Problem): boolean {
  return problem.dayCount > WEEK_DAYS && !isReplanning(problem) && !problem.cycle;
}

/** Inserts every location that lacks a visit, hardest first. Returns those that `halted` left no time for. */
export function buildFirstPlan(solution: Solution, random: Random, halted: () => boolean): number[] {
  const { problem } = solution;
  const inserter = new Inserter(solution, random);
  const { policy } = inserter;
  policy.steadyWeekdays = startsSteady(problem);
  const difficulty = new Float64Array(problem.locationCount);
  const queue = solution.incomplete.toArray();
  for (const location of queue) {
    difficulty[location] =
      visitCountOf(problem, location) * (1 + remotenessOf(solution, location)) * (1 + random.fraction());
  }
  const { rank } = problem.locations;
  queue.sort((a, b) => rank[a] - rank[b] || difficulty[b] - difficulty[a]);

  for (const [done, location] of queue.entries()) {
    if (halted()) return queue.slice(done);
    // A dropped priority would bar all larger ones.
    policy.forcesVisits = rank[location] >= 0;
    for (const attempt of ATTEMPTS) {
      if (solution.countMissing(location) === 0) break;
      Object.assign(policy, attempt);
      inserter.insert(location);
      solution.commitIfBelow(policy.forcesVisits ? Infinity : 0);
    }
  }
  return [];
}
