// How the search changes from its hot start to its cold end.

import { isLongPeriod, type Problem } from '../../model/problem.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import type { Solution } from '../../solution/solution.ts';
import { isReplanning, startsSteady } from '../construction/first-plan.ts';

/**
 * In leg prices, for one visit a location, and the power of the repeats by which that grows, as a move may take them all.
 * Where weeks are alike, what it changes recurs in each.
 */
const IN_A_WEEK = { first: 0.6, firstGrowth: 0.9, last: 0.016, lastGrowth: 0.9 };
const OVER_WEEKS = { first: 1.5, firstGrowth: 1.7, last: 0.0085, lastGrowth: 2.3 };
/** An earlier plan is worth keeping in outline. */
const FIRST_OF_REPLAN = 0.4;
/** Until then, visits repeat on the same weekday where their gaps allow. The freedom to shift a day is worth more once the weeks have a shape. */
const STEADY_UNTIL = 0.35;
/** A repeated cycle is only to be mended. */
const MENDING = { first: 0.1, last: 0.013 };

/** What a leg costs on average, which is about what moving one visit changes. */
export function meanLegPrice({ roster }: Solution): number {
  let total = 0;
  let legs = 0;
  for (const route of roster.routes) {
    if (!route?.length || route.workday.fixed) continue;
    const { metreRate, secondRate } = route.workday.visitor;
    for (let position = 1; position <= route.length + 1; position++) {
      const price = metreRate * route.metresTo(position) + secondRate * route.secondsTo(position);
      if (price < Infinity) total += price;
      legs++;
    }
  }
  return total > 0 ? total / legs : 1;
}

export class Cooling {
  readonly steadyUntil: number;
  private readonly first: number;
  private readonly last: number;

  constructor(problem: Problem, legPrice: number) {
    // A short period takes over from its cycle while both are warm, so the cycle gets its share of the same heat.
    const share = isLongPeriod(problem) ? 1 : problem.periodShare;
    // Beyond a few, more repeats no longer make a larger move: each has its own choice of days.
    const repeats = Math.min(4, Math.max(1, problem.visitCount / share / problem.locationCount));
    const range = problem.dayCount / share > WEEK_DAYS ? OVER_WEEKS : IN_A_WEEK;
    const first = isReplanning(problem) ? FIRST_OF_REPLAN : range.first;
    const mends = problem.cycle !== undefined && isLongPeriod(problem);
    this.first = legPrice * (mends ? MENDING.first : share * first * repeats ** range.firstGrowth);
    this.last = legPrice * (mends ? MENDING.last : share * range.last * repeats ** range.lastGrowth);
    this.steadyUntil = startsSteady(problem) ? STEADY_UNTIL : 0;
  }

  temperatureAt(progress: number): number {
    return this.first * (this.last / this.first) ** progress;
  }
}
