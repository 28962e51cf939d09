import { visitCountOf } from '../model/problem.ts';
import { steadyUntil } from './cooling.ts';
import { Inserter } from './insertion/inserter.ts';
import type { Random } from './random.ts';
import { remotenessOf } from './rebuild.ts';
import type { Solution } from './solution.ts';

/** Penalties come last: a plan that took them greedily would crowd its first employees and leave the rest idle. */
const ATTEMPTS = [
  { punctual: true, wide: false },
  { punctual: true, wide: true },
  { punctual: false, wide: false },
  { punctual: false, wide: true },
];

/** Inserts every location that lacks a visit, hardest first. Returns those that `halted` left no time for. */
export function buildFirstPlan(solution: Solution, random: Random, halted: () => boolean): number[] {
  const { problem } = solution;
  const inserter = new Inserter(solution, random);
  const { mood } = inserter;
  mood.steady = steadyUntil(problem) > 0;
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
    mood.eager = rank[location] >= 0;
    for (const attempt of ATTEMPTS) {
      if (solution.countMissing(location) === 0) break;
      Object.assign(mood, attempt);
      inserter.insert(location);
      solution.commitIfBelow(mood.eager ? Infinity : 0);
    }
  }
  return [];
}
