// Fair loads: the squared hours by which employees, and one employee's days, lie from their share.
import { NONE } from '../../model/problem.ts';
import { byEmployee, type SpanningRuleFactory } from '../rule.ts';

const SQUARED_HOUR = 3600 ** 2;

export const employeeBalance: SpanningRuleFactory = (roster) => {
  const { employees, employeeCount, prices, hiring } = roster.problem;
  if (prices.employeeBalance === 0) return undefined;
  const { workedS, workedDays } = roster;
  const rate = prices.employeeBalance / SQUARED_HOUR;
  // Those who could be hired, and are not, have no share.
  const daysOf = (employee: number) =>
    hiring && workedDays[employee] === 0 ? 0 : employees.availableDays[employee];

  function meanDayS(): number {
    let total = 0;
    let days = 0;
    for (let employee = 0; employee < employeeCount; employee++) {
      total += workedS[employee];
      days += daysOf(employee);
    }
    return total / Math.max(1, days);
  }

  return {
    groupCount: 1,
    cosmetic: true,
    addGroups: (_, groups) => groups.add(0),
    price() {
      const dayS = meanDayS();
      let total = 0;
      for (let employee = 0; employee < employeeCount; employee++) {
        if (daysOf(employee) > 0) total += (workedS[employee] - dayS * daysOf(employee)) ** 2;
      }
      return rate * total;
    },
    hint({ workday: { visitor } }, _, addedS) {
      const overS = workedS[visitor.employee] - meanDayS() * daysOf(visitor.employee);
      return rate * addedS * (2 * overS + addedS);
    },
  };
};

export const dayBalance: SpanningRuleFactory = (roster) => {
  const { employees, routes, dayCount, prices } = roster.problem;
  if (prices.dayBalance === 0) return undefined;
  const rate = prices.dayBalance / SQUARED_HOUR;
  const meanDayS = (employee: number) => roster.workedS[employee] / employees.availableDays[employee];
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
    hint: (route, _, addedS) =>
      rate * addedS * (2 * (route.workedS - meanDayS(route.workday.visitor.employee)) + addedS),
  };
};
