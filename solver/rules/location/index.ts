// The rules that one location's days and visitors decide, taken together.
import { dayOf, employeeOf, NONE, Particular, Pin } from '../../model/problem.ts';
import type { Roster } from '../../state/roster.ts';
import {
  allowsDay,
  extraWeekdaysPrice,
  keepsOrder,
  preferredDaysPrice,
  sparesMandatoryDays,
} from './days.ts';
import { dropPrice } from './drops.ts';
import { firstGapPrice, gapPrice, lastGapPrice, noVisitPrice, wrapGapPrice } from './gaps.ts';
import { movedDayPrice, movedEmployeePrice } from './stability.ts';
import { allowsEmployee, hasRoomForVisitor, visitorsPrice } from './visitors.ts';

export function priceLocation(roster: Roster, location: number): number {
  const { problem, routeOf, dayOf } = roster;
  const { locations } = problem;
  let total = 0;
  let firstDay = NONE;
  let previousDay = NONE;
  let complete = true;
  for (let visit = locations.firstVisit[location]; visit < locations.firstVisit[location + 1]; visit++) {
    if (routeOf[visit] < 0) {
      complete = false;
      continue;
    }
    const day = dayOf[visit];
    total +=
      previousDay === NONE
        ? firstGapPrice(locations, location, day)
        : gapPrice(locations, location, day - previousDay);
    if (previousDay === NONE) firstDay = day;
    previousDay = day;
  }
  if (previousDay !== NONE)
    total +=
      lastGapPrice(problem, location, previousDay) + wrapGapPrice(problem, location, firstDay, previousDay);
  else if (!complete) total += noVisitPrice(problem, location);
  if (!complete) total += dropPrice(roster, location);
  return locations.particular[location] ? total + priceParticulars(roster, location) : total;
}

function priceParticulars(roster: Roster, location: number): number {
  const { problem, routeOf, dayOf, employeeOf } = roster;
  const { firstVisit, particular } = problem.locations;
  let total = preferredDaysPrice(roster, location) + extraWeekdaysPrice(roster, location);
  if (particular[location] & Particular.employees) total += visitorsPrice(roster, location);
  for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
    if (routeOf[visit] < 0) continue;
    total +=
      movedDayPrice(problem, visit, dayOf[visit]) + movedEmployeePrice(problem, visit, employeeOf[visit]);
  }
  return total;
}

/** Whether the location's hard rules let a visit that has no route join this one. */
export function admits(roster: Roster, visit: number, route: number): boolean {
  const { problem } = roster;
  const location = problem.visits.location[visit];
  const day = dayOf(problem, route);
  const employee = employeeOf(problem, route);
  if (!allowsDay(problem, visit, day) || !allowsEmployee(problem, visit, employee)) return false;
  if (problem.visits.pins[visit] & Pin.waived) return true;
  return (
    keepsOrder(roster, visit, day) &&
    sparesMandatoryDays(roster, location, day) &&
    hasRoomForVisitor(roster, location, employee)
  );
}
