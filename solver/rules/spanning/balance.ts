// Fair loads: the squared hours by which employees, and one employee's days, lie from their share.
import { NONE } from '../../model/problem.ts';
import type { Roster } from '../../state/roster.ts';
import { byEmployee, type SpanningRuleFactory } from '../spanning-rule.ts';

const SQUARED_HOUR = 3600 ** 2;

/** What an employee works on an available day, on average. Those who could be hired, and are not, do not count. */
export function meanDayS({ problem, totalWorkedS, daysOfHired, daysOfAll }: Roster): number {
  return totalWorkedS / Math.max(1, problem.hiring ? daysOfHired : daysOfAll);
}

export const employeeBalance: SpanningRuleFactory = (roster, scope) => {
  const { employees, employeeCount, prices, hiring } = roster.problem;
  if (prices.employeeBalance === 0) return undefined;
  const { workedS, workedDays } = roster;
  const rate = prices.employeeBalance / SQUARED_HOUR;
  const daysOf = (employee: number) =>
    hiring && workedDays[employee] === 0 ? 0 : employees.availableDays[employee];
  const overS = (employee: number) =>
    workedS[employee] - (scope.meanDayS ?? meanDayS(roster)) * daysOf(employee);

  return {
    groupCount: 1,
    cosmetic: true,
    addGroups: (_, groups) => groups.add(0),
    price() {
      let total = 0;
      for (let employee = 0; employee < employeeCount; employee++) {
        if (scope.employees[employee] && daysOf(employee) > 0) total += overS(employee) ** 2;
      }
      return rate * total;
    },
    secondPrice: (employee, _, addedS) => rate * (2 * overS(employee) + addedS),
  };
};

export const dayBalance: SpanningRuleFactory = (roster) => {
  const { employees, routes, dayCount, prices } = roster.problem;
  if (prices.dayBalance === 0) return undefined;
  const rate = prices.dayBalance / SQUARED_HOUR;
  const ownMeanDayS = (employee: number) =>
    roster.workedS[employee] / Math.max(1, employees.availableDays[employee]);
  return {
    ...byEmployee(roster),
    cosmetic: true,
    price(employee) {
      let days = 0;
      let sum = 0;
      let squares = 0;
      for (let day = 0; day < dayCount; day++) {
        if (routes.shift[employee * dayCount + day] === NONE) continue;
        const workedS = roster.worked(employee, day)?.workedS ?? 0;
        days++;
        sum += workedS;
        squares += workedS ** 2;
      }
      return days > 0 ? rate * (squares - sum ** 2 / days) : 0;
    },
    secondPrice: (employee, workedS, addedS) => rate * (2 * (workedS - ownMeanDayS(employee)) + addedS),
  };
};
