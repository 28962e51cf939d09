// The windows of locations, bases and breaks.
import { NodeKind, Pin, type Problem } from '../../model/problem.ts';
import { chargeAt, TOLERANCE } from '../../model/tariff.ts';
import type { Call, Itinerary } from '../../state/itinerary.ts';

/**
 * The price of one window for a service that starts at `startS` and whose lateness is measured at `measureS`.
 * Outside its hard bounds it costs `breachPrice` more.
 */
export function windowPrice(
  problem: Problem,
  place: number,
  window: number,
  startS: number,
  measureS: number,
  breachPrice: number,
): number {
  const { windows, locations } = problem;
  const breached =
    startS < windows.hardOpen[window] - TOLERANCE || measureS > windows.hardClose[window] + TOLERANCE;
  return (
    (breached ? breachPrice : 0) +
    chargeAt(locations.early, place, windows.open[window] - startS) +
    chargeAt(locations.late, place, measureS - windows.close[window])
  );
}

/** The price of the cheapest window. */
export function windowsPrice(
  problem: Problem,
  place: number,
  startS: number,
  measureS: number,
  breachPrice: number,
): number {
  const { firstWindow } = problem.locations;
  let cheapest = hasWindows(problem, place) ? Infinity : 0;
  for (let window = firstWindow[place]; window < firstWindow[place + 1]; window++) {
    const price = windowPrice(problem, place, window, startS, measureS, breachPrice);
    if (price < cheapest) cheapest = price;
  }
  return cheapest;
}

export function hasWindows({ locations }: Problem, place: number): boolean {
  return locations.firstWindow[place + 1] > locations.firstWindow[place];
}

/** Whether the call stays even outside its hard window. */
export function isExempt(day: Itinerary, call: Call): boolean {
  return (
    day.workday.fixed ||
    (call.kind === NodeKind.visit && (day.problem.visits.pins[call.subject] & Pin.waived) !== 0)
  );
}

/** When the lateness of a timed call is measured. */
export function latenessMeasure(day: Itinerary, index: number): number {
  const { calls } = day;
  if (day.problem.penalizeLateService) return calls[index].startS + calls[index].serviceS;
  let first = index;
  while (calls[first].joinsStop) first--;
  return calls[first].startS;
}

/** Of a timed day, whose hard windows have been seen to. */
export function priceWindows(day: Itinerary): number {
  let total = 0;
  for (let index = 0; index < day.size; index++) {
    const { kind, place, startS } = day.calls[index];
    if (kind === NodeKind.break || !hasWindows(day.problem, place)) continue;
    const measureS = latenessMeasure(day, index);
    const lawful = windowsPrice(day.problem, place, startS, measureS, Infinity);
    total += lawful < Infinity ? lawful : windowsPrice(day.problem, place, startS, measureS, 0);
  }
  return total;
}
