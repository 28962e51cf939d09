// Who may make a visit, and how many different employees a location sees.
import { employeeOf, NONE, Pin, type Problem, surchargeOf } from '../../model/problem.ts';
import { chargeAt } from '../../model/tariff.ts';
import type { Roster } from '../../state/roster.ts';

export function allowsEmployee(problem: Problem, visit: number, employee: number): boolean {
  const { pins, earlierRoute } = problem.visits;
  if (pins[visit] & Pin.employee && employee !== employeeOf(problem, earlierRoute[visit])) return false;
  return mayMake(problem, visit, employee) || (pins[visit] & Pin.waived) !== 0;
}

/** By the request's own rules, whatever an earlier plan pins. */
export function mayMake(problem: Problem, visit: number, employee: number): boolean {
  const { appointee, location } = problem.visits;
  const isNamed = appointee[visit] === NONE || appointee[visit] === employee;
  return isNamed && surchargeOf(problem, location[visit], employee) < Infinity;
}

/** Whether the employee makes one of the visits from `first` up to `end`. */
function makesAny({ routeOf, employeeOf }: Roster, employee: number, first: number, end: number): boolean {
  for (let visit = first; visit < end; visit++)
    if (routeOf[visit] >= 0 && employeeOf[visit] === employee) return true;
  return false;
}

export function countVisitors(roster: Roster, location: number): number {
  const { firstVisit } = roster.problem.locations;
  const first = firstVisit[location];
  let count = 0;
  for (let visit = first; visit < firstVisit[location + 1]; visit++) {
    if (roster.routeOf[visit] >= 0 && !makesAny(roster, roster.employeeOf[visit], first, visit)) count++;
  }
  return count;
}

export function hasRoomForVisitor(roster: Roster, location: number, employee: number): boolean {
  const { firstVisit, maxEmployees } = roster.problem.locations;
  return (
    maxEmployees[location] >= firstVisit[location + 1] - firstVisit[location] ||
    makesAny(roster, employee, firstVisit[location], firstVisit[location + 1]) ||
    countVisitors(roster, location) < maxEmployees[location]
  );
}

export function visitorsPrice(roster: Roster, location: number): number {
  const { tooManyVisitors, preferredVisitors, additionalVisitors } = roster.problem.locations;
  const count = countVisitors(roster, location);
  return (
    chargeAt(tooManyVisitors, location, count - preferredVisitors[location]) +
    chargeAt(additionalVisitors, location, count - 1)
  );
}
