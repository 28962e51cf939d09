// The expected penalty for running late to visits that are planned on time.

import { expectedLatePenalty, legVariance } from '../../model/lateness-risk.ts';
import { NodeKind } from '../../model/problem.ts';
import { TOLERANCE } from '../../model/tariff.ts';
import type { DayRule } from '../../state/day-rule.ts';
import type { Itinerary } from '../../state/itinerary.ts';
import { hasWindows, latenessMeasure, windowPrice } from './windows.ts';

export const risk: DayRule = {
  applies: (_terms, _shift, problem) => problem.minimizeLatenessRisk,
  price(day) {
    const { late } = day.problem.locations;
    let total = 0;
    let variance = 0;
    for (let index = 0; index < day.size; index++) {
      const { kind, place, legS, waitS } = day.calls[index];
      variance = waitS > TOLERANCE ? 0 : variance + legVariance(legS);
      if (kind !== NodeKind.visit || !hasWindows(day.problem, place)) continue;
      const slackS = slackOf(day, index);
      if (slackS < -TOLERANCE) continue;
      total += expectedLatePenalty(
        { fixed: late.fixed[place], perUnit: late.perUnit[place] },
        slackS,
        variance,
      );
    }
    return total;
  },
};

/** The time left until the window that counts closes. */
function slackOf(day: Itinerary, index: number): number {
  const { problem } = day;
  const { firstWindow } = problem.locations;
  const { place, startS } = day.calls[index];
  const measureS = latenessMeasure(day, index);
  let counted = firstWindow[place];
  let cheapest = Infinity;
  for (let window = counted; window < firstWindow[place + 1]; window++) {
    const price = windowPrice(problem, place, window, startS, measureS, Infinity);
    if (price >= cheapest) continue;
    cheapest = price;
    counted = window;
  }
  return problem.windows.close[counted] - measureS;
}
