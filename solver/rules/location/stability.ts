// The price of moving a visit from its place in the earlier plan.
import { dayOf, employeeOf, NONE, type Problem } from '../../model/problem.ts';

export function movedDayPrice(problem: Problem, visit: number, day: number): number {
  const earlier = problem.visits.earlierRoute[visit];
  return earlier === NONE || day === dayOf(problem, earlier) ? 0 : problem.prices.movedDay;
}

export function movedEmployeePrice(problem: Problem, visit: number, employee: number): number {
  const earlier = problem.visits.earlierRoute[visit];
  return earlier === NONE || employee === employeeOf(problem, earlier) ? 0 : problem.prices.movedEmployee;
}
