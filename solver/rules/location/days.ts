// The days on which a visit may, must or should be made.
import { dayOf, holdsDay, isClosedOn, NONE, Pin, type Problem, visitCountOf } from '../../model/problem.ts';
import { chargeAt } from '../../model/tariff.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import type { Roster } from '../../state/roster.ts';

export function allowsDay(problem: Problem, visit: number, day: number): boolean {
  const { location, pins, allowedDays, earlierRoute } = problem.visits;
  const pin = pins[visit];
  if (pin & Pin.dropped) return false;
  if (pin & Pin.day && day !== dayOf(problem, earlierRoute[visit])) return false;
  if (pin & Pin.waived) return true;
  return problem.daySets[allowedDays[visit] + day] === 1 && !isClosedOn(problem, location[visit], day);
}

/** The planned visit that comes before this one or, with `step` 1, after it; else NONE. */
export function plannedSibling({ problem, routeOf }: Roster, visit: number, step: 1 | -1): number {
  const { location } = problem.visits;
  for (let other = visit + step; other >= 0 && other < location.length; other += step) {
    if (location[other] !== location[visit]) break;
    if (routeOf[other] >= 0) return other;
  }
  return NONE;
}

/** Visits are made in order, at most one a day. */
export function keepsOrder(roster: Roster, visit: number, day: number): boolean {
  const before = plannedSibling(roster, visit, -1);
  const after = plannedSibling(roster, visit, 1);
  return (before === NONE || roster.dayOf[before] < day) && (after === NONE || day < roster.dayOf[after]);
}

/** Whether one more visit on `day` leaves a visit for each mandatory day. */
export function sparesMandatoryDays(
  { problem, routeOf, dayOf }: Roster,
  location: number,
  day: number,
): boolean {
  const { firstVisit, mandatoryDays, mandatoryCount } = problem.locations;
  const mandatory = mandatoryDays[location];
  if (mandatory === NONE || holdsDay(problem, mandatory, day)) return true;
  let free = visitCountOf(problem, location) - mandatoryCount[location];
  for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
    if (routeOf[visit] >= 0 && !holdsDay(problem, mandatory, dayOf[visit])) free--;
  }
  return free > 0;
}

export function missedPreferredDays({ problem, routeOf, dayOf }: Roster, location: number): number {
  const { firstVisit, preferredCount } = problem.locations;
  let missed = preferredCount[location];
  for (let visit = firstVisit[location]; missed > 0 && visit < firstVisit[location + 1]; visit++) {
    if (routeOf[visit] >= 0 && holdsDay(problem, problem.visits.preferredDays[visit], dayOf[visit])) missed--;
  }
  return missed;
}

export function preferredDaysPrice(roster: Roster, location: number): number {
  return chargeAt(roster.problem.locations.preferredMissed, location, missedPreferredDays(roster, location));
}

export function weekdaysNeeded(problem: Problem, visitCount: number): number {
  return Math.ceil(visitCount / Math.ceil(problem.dayCount / WEEK_DAYS));
}

export function extraWeekdaysPrice({ problem, routeOf, dayOf }: Roster, location: number): number {
  const { firstVisit } = problem.locations;
  let weekdays = 0;
  let used = 0;
  let made = 0;
  for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
    if (routeOf[visit] < 0) continue;
    const weekday = 1 << (dayOf[visit] % WEEK_DAYS);
    if (!(weekdays & weekday)) used++;
    weekdays |= weekday;
    made++;
  }
  return problem.prices.extraWeekday * Math.max(0, used - weekdaysNeeded(problem, made));
}
