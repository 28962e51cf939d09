import { type Budget, plannedSeconds } from '../../solver/index.ts';
import type { Steering } from '../../solver/model/index.ts';

/** What a request, or the command's flags, ask of the search. */
export type Wishes = Partial<Budget>;

export const DEFAULT_SEED = 1;

/** Rough figures, used only to choose a lane and to give an estimate. */
const ITERATIONS_PER_S = 10_000;
const FIRST_PLAN_S_PER_VISIT = 0.0003;

export function settleBudget(wishes: Wishes, threads: number): Budget {
  const { seed = DEFAULT_SEED, searches = threads, iterations, timeLimitS } = wishes;
  if (iterations !== undefined) return { seed, searches, iterations };
  return { seed, searches: Math.min(searches, threads), timeLimitS };
}

/** For a task that was stopped before it had a plan: time for a first one, and little more. */
export function briefBudget({ seed, timeLimitS = Infinity }: Budget, visits: number): Budget {
  return { seed, searches: 1, timeLimitS: Math.min(timeLimitS, 0.5 + visits * FIRST_PLAN_S_PER_VISIT) };
}

export function expectSeconds(wishes: Wishes, visits: number, quality: Steering['quality']): number {
  const { iterations, searches = 1, timeLimitS = plannedSeconds(visits, quality) } = wishes;
  const firstPlanS = visits * FIRST_PLAN_S_PER_VISIT;
  if (iterations === undefined) return Math.max(timeLimitS, firstPlanS);
  return searches * (firstPlanS + iterations / ITERATIONS_PER_S);
}
