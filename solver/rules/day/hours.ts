// The hours of a location on the day of its visit. They are hard, and so have no price.

import type { Problem } from '../../model/problem.ts';
import { hoursOn, latestStartIn, NONE } from '../../model/problem.ts';
import { TOLERANCE } from '../../model/tariff.ts';

export function keepsHours(
  problem: Problem,
  place: number,
  day: number,
  startS: number,
  serviceS: number,
): boolean {
  const { hours } = problem;
  const list = hoursOn(problem, place, day);
  if (list === NONE) return true;
  for (let span = hours.firstSpan[list]; span < hours.firstSpan[list + 1]; span++) {
    if (startS >= hours.open[span] - TOLERANCE && startS <= latestStartIn(hours, span, serviceS) + TOLERANCE)
      return true;
  }
  return false;
}
