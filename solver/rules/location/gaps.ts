// The days between a location's visits.
import { type LocationColumns, NONE, type Problem, visitCountOf } from '../../model/problem.ts';
import { chargeAt } from '../../model/tariff.ts';
import { WEEK_DAYS } from '../../model/time.ts';

export function gapPrice(locations: LocationColumns, location: number, gap: number): number {
  return (
    chargeAt(locations.tooSoon, location, locations.minGap[location] - gap) +
    chargeAt(locations.tooLate, location, gap - locations.maxGap[location])
  );
}

/** For a first visit on `day`. */
export function firstGapPrice(locations: LocationColumns, location: number, day: number): number {
  const lastVisitDay = locations.lastVisitDay[location];
  if (!Number.isNaN(lastVisitDay)) return gapPrice(locations, location, day - lastVisitDay);
  return endGapPrice(locations, location, day + 1);
}

/** For a last visit on `day`. */
export function lastGapPrice({ locations, dayCount }: Problem, location: number, day: number): number {
  return endGapPrice(locations, location, dayCount - day);
}

/** With no visit at all, lateness runs on to the day after the period. */
export function noVisitPrice({ locations, dayCount }: Problem, location: number): number {
  const lastVisitDay = locations.lastVisitDay[location];
  if (Number.isNaN(lastVisitDay)) return 0;
  return chargeAt(locations.tooLate, location, dayCount - lastVisitDay - locations.maxGap[location]);
}

/** In a cycle, for the gap from its last visit to the first of the next. */
export function wrapGapPrice(
  { locations, dayCount }: Problem,
  location: number,
  firstDay: number,
  lastDay: number,
): number {
  return locations.wraps[location] ? gapPrice(locations, location, firstDay + dayCount - lastDay) : 0;
}

function endGapPrice(locations: LocationColumns, location: number, gap: number): number {
  return locations.reachEnds[location]
    ? chargeAt(locations.tooLate, location, gap - locations.maxGap[location])
    : 0;
}

/** The least that a gap out of range costs. */
export function cheapestGapBreach(locations: LocationColumns, location: number): number {
  return Math.min(
    locations.minGap[location] > 1 ? chargeAt(locations.tooSoon, location, 1) : Infinity,
    locations.maxGap[location] < Infinity ? chargeAt(locations.tooLate, location, 1) : Infinity,
  );
}

/** The gap of whole weeks at which a location's visits can all repeat, or NONE. */
export function steadyGap(problem: Problem, location: number): number {
  const { locations, dayCount } = problem;
  const count = visitCountOf(problem, location);
  const minGap = locations.minGap[location];
  const maxGap = locations.maxGap[location];
  const gap = locations.wraps[location]
    ? dayCount / count
    : WEEK_DAYS * Math.round((minGap + maxGap) / 2 / WEEK_DAYS);
  return gap % WEEK_DAYS === 0 && gap >= minGap && gap <= maxGap && gap * (count - 1) < dayCount ? gap : NONE;
}
