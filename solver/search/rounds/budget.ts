// How long the searches run, and how that is cut into slices.
import type { Problem } from '../../model/problem.ts';
import type { Steering } from '../../model/scenario.ts';
import type { Allowance, Span } from '../annealing/pace.ts';

/** `iterations` beats `timeLimitS`. With neither, the time follows from the scenario's size and quality. */
export interface Budget {
  seed: number;
  searches: number;
  timeLimitS?: number;
  iterations?: number;
}

const QUALITY_FACTORS = { low: 0.1, normal: 1, high: 5 };
const SECONDS_PER_VISIT = 0.01;
const LONGEST_S = 600;
/** A thread spends about this long before its code is compiled to run fast. */
const SHORTEST_S = 0.35;
/** A slice starts by loading its plan, which must stay a small part of it. */
const SLICE_MS = 500;
const SLICE_MS_PER_VISIT = 0.03;
const MOST_SLICE_ITERATIONS = 10_000;
const FEWEST_SLICE_ITERATIONS = 100;
const FEWEST_SLICES = 8;
/** What an ordinary core makes, on a solution and on its sketch. */
const STEPS_A_SECOND = 4000;
const SKETCH_STEPS_A_SECOND = 32_000;
/** Kept back from a time limit for timing the plan and writing the result. */
const WRAP_UP_MS_PER_VISIT = 0.03;
const WRAP_UP_MS = 30;
/** Of the search's time, for a last look at the dropped visits. */
const FINISH_SHARE = 0.02;

export function plannedSeconds(visitCount: number, quality: Steering['quality']): number {
  return QUALITY_FACTORS[quality] * Math.min(LONGEST_S, Math.max(SHORTEST_S, visitCount * SECONDS_PER_VISIT));
}

interface Standing {
  fraction: number;
  /** The fraction that was done before `startedAt`. */
  resumedAt: number;
  startedAt: number;
}

export function allowanceFor(
  problem: Problem,
  budget: Budget,
  { fraction, resumedAt, startedAt }: Standing,
  span: Span,
): Allowance {
  if (budget.iterations !== undefined) {
    const total = Math.max(1, budget.iterations);
    const done = Math.round(fraction * total);
    const even = Math.max(FEWEST_SLICE_ITERATIONS, Math.ceil(total / FEWEST_SLICES));
    return {
      ...span,
      by: 'iterations',
      done,
      slice: Math.min(even, MOST_SLICE_ITERATIONS, total - done),
      total,
    };
  }
  const sliceMs = SLICE_MS + SLICE_MS_PER_VISIT * Math.min(problem.visitCount, 50_000);
  if (budget.timeLimitS === undefined) {
    const totalMs = 1000 * plannedSeconds(problem.visitCount, problem.steering.quality);
    return { ...span, by: 'time', doneMs: fraction * totalMs, sliceMs, totalMs };
  }
  const limitMs = 1000 * budget.timeLimitS;
  const totalMs = limitMs - Math.min(limitMs / 10, WRAP_UP_MS + WRAP_UP_MS_PER_VISIT * problem.visitCount);
  return { ...span, by: 'time', origin: startedAt - resumedAt * totalMs, doneMs: 0, sliceMs, totalMs };
}

/** Time for a first plan, and for no step. */
export const withoutSteps = (allowance: Allowance): Allowance => ({ ...allowance, from: 0, to: 0 });

/** For the last look at dropped visits. A search by iterations is to be repeatable, so no clock cuts that short. */
export function finishingMs(problem: Problem, budget: Budget): number {
  if (budget.iterations !== undefined) return Infinity;
  return (
    FINISH_SHARE * 1000 * (budget.timeLimitS ?? plannedSeconds(problem.visitCount, problem.steering.quality))
  );
}

/** Only a search whose length the user left open may end early. */
export function patienceFor(problem: Problem, budget: Budget): number {
  const open = budget.iterations === undefined && budget.timeLimitS === undefined;
  return open ? QUALITY_FACTORS[problem.steering.quality] * (2000 + 500 * problem.visitCount) : Infinity;
}

/** About how many steps each search will make. It is fixed beforehand, as a thread's first seconds say little of its pace. */
export function stepsFor(problem: Problem, { iterations, timeLimitS }: Budget, isSketched: boolean): number {
  const seconds = timeLimitS ?? plannedSeconds(problem.visitCount, problem.steering.quality);
  return iterations ?? seconds * (isSketched ? SKETCH_STEPS_A_SECOND : STEPS_A_SECOND);
}
