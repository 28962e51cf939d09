import { NONE, type Problem, visitCountOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import type { Solution } from '../../solution/solution.ts';
import { Inserter } from '../insertion/inserter.ts';
import { roomTakenS } from '../insertion/rationing.ts';
import { remotenessOf } from './rebuild.ts';

/** Penalties come last: a plan that took them greedily would crowd its first employees and leave the rest idle. */
const ATTEMPTS = [
  { keepsSoftLimits: true, asksEveryone: false },
  { keepsSoftLimits: true, asksEveryone: true },
  { keepsSoftLimits: false, asksEveryone: false },
  { keepsSoftLimits: false, asksEveryone: true },
];

const OPENING_MARKUP = 4;
/** Service alone fills this share of the hours that the team cannot exceed. */
const OVERLOADED_SHARE = 0.85;
const WORTH_NOISE = 0.2;

export function isReplanning({ visits }: Problem): boolean {
  return visits.earlierRoute.filter((route) => route !== NONE).length > visits.earlierRoute.length / 2;
}

/** Weeks that are alike can settle on one good shape together, unless they have one already. */
export function startsSteady(problem: Problem): boolean {
  return problem.dayCount > WEEK_DAYS && !isReplanning(problem) && !problem.cycle;
}

/**
 * Gives dropped visits to days and employees that are idle, even at a loss. No one visit may pay for the trip that
 * several would, and the search closes a day far more easily than it opens one.
 */
export function employIdleDays(solution: Solution, random: Random, halted: () => boolean): void {
  const { problem, roster } = solution;
  const inserter = new Inserter(solution, random);
  Object.assign(inserter.policy, {
    dropMarkup: OPENING_MARKUP,
    hiresFreely: true,
    keepsSoftLimits: true,
    trustsEstimates: true,
    steadyWeekdays: startsSteady(problem),
  });
  if (solution.routeCount >= roster.daysOfAll) return;
  for (const location of solution.incomplete.toArray()) {
    if (halted()) return;
    inserter.insert(location);
    solution.commitIfBelow(Infinity);
  }
}

/** Inserts every location that lacks a visit: the hardest first or, if not all will fit, the worthiest. Returns those that `halted` left no time for. */
export function buildFirstPlan(solution: Solution, random: Random, halted: () => boolean): number[] {
  const { problem } = solution;
  const inserter = new Inserter(solution, random);
  const { policy } = inserter;
  policy.steadyWeekdays = startsSteady(problem);
  const urgency = new Float64Array(problem.locationCount);
  const queue = solution.incomplete.toArray();
  const byWorth = isOverloaded(solution);
  for (const location of queue) {
    urgency[location] = byWorth
      ? worthOf(solution, location) * (1 + WORTH_NOISE * random.fraction())
      : visitCountOf(problem, location) * (1 + remotenessOf(solution, location)) * (1 + random.fraction());
  }
  const { rank } = problem.locations;
  queue.sort((a, b) => rank[a] - rank[b] || urgency[b] - urgency[a]);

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

function isOverloaded({ problem: { routes, shifts, visits } }: Solution): boolean {
  const roomS = routes.hardFinishS.reduce((total, finishS, route) => {
    const shift = shifts[routes.shift[route]];
    return shift ? total + Math.min(shift.hardMaxDurationS, finishS - shift.starts[0].open) : total;
  }, 0);
  return visits.serviceS.reduce((total, serviceS) => total + serviceS, 0) > OVERLOADED_SHARE * roomS;
}

/** What dropping it costs, for each second that it takes. */
function worthOf(solution: Solution, location: number): number {
  const roomS = solution.countMissing(location) * roomTakenS(solution.problem, location);
  return solution.committedPriceOf(location) / (roomS || 1);
}
