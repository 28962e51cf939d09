// Fair loads: the hours by which employees, and one employee's days, lie from their share.
import { imbalancePrice, imbalanceSlope, steepestTravelReward } from '../../model/balance.ts';
import { NONE } from '../../model/problem.ts';
import { HOUR_S } from '../../model/time.ts';
import type { Roster } from '../../state/roster.ts';
import type { MeanDay } from '../../state/scope.ts';
import { byEmployee, type SpanningRuleFactory } from '../spanning-rule.ts';

/** Those who could be hired, and are not, do not count. */
const sharingDays = ({ problem, daysOfHired, daysOfAll }: Roster): number =>
  Math.max(1, problem.hiring ? daysOfHired : daysOfAll);

export const meanDayOf = (roster: Roster): MeanDay => ({
  activeS: roster.totalActiveS / sharingDays(roster),
  onSiteS: roster.totalOnSiteS / sharingDays(roster),
});

export const employeeBalance: SpanningRuleFactory = (roster, scope) => {
  const { employees, employeeCount, prices, hiring, terms } = roster.problem;
  const rate = prices.employeeBalance;
  if (rate === 0) return undefined;
  const steepest = steepestTravelReward(terms);
  const { activeS, onSiteS, workedDays } = roster;
  const daysOf = (employee: number) =>
    hiring && workedDays[employee] === 0 ? 0 : employees.availableDays[employee];

  function measure(employee: number, mean: MeanDay, by: typeof imbalancePrice): number {
    const activeH = (activeS[employee] - mean.activeS * daysOf(employee)) / HOUR_S;
    return by(rate, steepest, activeH, (onSiteS[employee] - mean.onSiteS * daysOf(employee)) / HOUR_S);
  }

  return {
    groupCount: 1,
    cosmetic: true,
    addGroups: (_, groups) => groups.add(0),
    price() {
      const mean = scope.meanDay ?? meanDayOf(roster);
      let total = 0;
      for (let employee = 0; employee < employeeCount; employee++) {
        if (scope.employees[employee] && daysOf(employee) > 0)
          total += measure(employee, mean, imbalancePrice);
      }
      return total;
    },
    secondPrice: (employee, _, addedS) =>
      (measure(employee, scope.meanDay ?? meanDayOf(roster), imbalanceSlope) + (rate * addedS) / HOUR_S) /
      HOUR_S,
  };
};

export const dayBalance: SpanningRuleFactory = (roster) => {
  const { employees, routes, dayCount, prices, terms } = roster.problem;
  const rate = prices.dayBalance;
  if (rate === 0) return undefined;
  const steepest = steepestTravelReward(terms);
  const ownMeanDayS = (employee: number) =>
    roster.workedS[employee] / Math.max(1, employees.availableDays[employee]);
  return {
    ...byEmployee(roster),
    cosmetic: true,
    price(employee) {
      const isAvailable = (day: number) => routes.shift[employee * dayCount + day] !== NONE;
      let activeS = 0;
      let onSiteS = 0;
      for (let day = 0; day < dayCount; day++) {
        const route = isAvailable(day) ? roster.worked(employee, day) : undefined;
        activeS += route?.activeS ?? 0;
        onSiteS += route?.onSiteS ?? 0;
      }
      const days = employees.availableDays[employee];
      let total = 0;
      for (let day = 0; day < dayCount; day++) {
        if (!isAvailable(day)) continue;
        const route = roster.worked(employee, day);
        const activeH = ((route?.activeS ?? 0) - activeS / days) / HOUR_S;
        total += imbalancePrice(rate, steepest, activeH, ((route?.onSiteS ?? 0) - onSiteS / days) / HOUR_S);
      }
      return total;
    },
    secondPrice: (employee, workedS, addedS) =>
      (rate * (2 * (workedS - ownMeanDayS(employee)) + addedS)) / HOUR_S ** 2,
  };
};
