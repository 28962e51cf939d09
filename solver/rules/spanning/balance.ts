// Fair loads: the squared hours by which employees, and one employee's days, lie from their share.
import { NONE } from '../../model/problem.ts';
import { byEmployee, type SpanningRuleFactory } from '../rule.ts';

const SQUARED_HOUR = 3600 ** 2;

export const employeeBalance: SpanningRuleFactory = (roster) => {
  const { employees, employeeCount, prices } = roster.problem;
  if (prices.employeeBalance === 0) return undefined;
  const { availableDays } = employees;
  const { workedS } = roster;
  const allDays = Math.max(
    1,
    availableDays.reduce((total, days) => total + days, 0),
  );
  const rate = prices.employeeBalance / SQUARED_HOUR;

  function meanDayS(): number {
    let total = 0;
    for (let employee = 0; employee < employeeCount; employee++) total += workedS[employee];
    return total / allDays;
  }

  return {
    groupCount: 1,
    cosmetic: true,
    addGroups: (_, groups) => groups.add(0),
    price() {
      const dayS = meanDayS();
      let total = 0;
      for (let employee = 0; employee < employeeCount; employee++) {
        if (availableDays[employee] > 0) total += (workedS[employee] - dayS * availableDays[employee]) ** 2;
      }
      return rate * total;
    },
    hint({ workday: { visitor } }, _, addedS) {
      const overS = workedS[visitor.employee] - meanDayS() * availableDays[visitor.employee];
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
      let total = 0;
      for (let day = 0; roster.workedDays[employee] > 0 && day < dayCount; day++) {
        if (routes.shift[employee * dayCount + day] === NONE) continue;
        total += ((roster.worked(employee, day)?.workedS ?? 0) - meanDayS(employee)) ** 2;
      }
      return rate * total;
    },
    hint: (route, _, addedS) =>
      rate * addedS * (2 * (route.workedS - meanDayS(route.workday.visitor.employee)) + addedS),
  };
};
