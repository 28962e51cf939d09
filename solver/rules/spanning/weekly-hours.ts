// The most that an employee may work in a week, from Monday to Sunday.
import { charge, TOLERANCE } from '../../model/tariff.ts';
import { WEEK_DAYS, weekOf } from '../../model/time.ts';
import type { Route } from '../../state/route.ts';
import type { Workday } from '../../state/workday.ts';
import type { SpanningRuleFactory } from '../spanning-rule.ts';

/** Half the report's, as a day's exact timetable may round otherwise than its segments. */
const MARGIN_S = TOLERANCE / 2;

export const weeklyHours: SpanningRuleFactory = (roster) => {
  const { terms, dayCount, employeeCount, firstWeekday, periodShare } = roster.problem;
  if (terms.every(({ maxWeekS }) => maxWeekS === Infinity)) return undefined;
  // A cycle that starts in the middle of a week ends with the days that come before its first.
  const wraps = periodShare < 1;
  const weekCount = wraps ? dayCount / WEEK_DAYS : weekOf(dayCount - 1, firstWeekday) + 1;
  const weekOfDay = (day: number) => weekOf(day, firstWeekday) % weekCount;

  function routeOn(employee: number, week: number, weekday: number): Route | undefined {
    const day = week * WEEK_DAYS + weekday - firstWeekday;
    if (day >= 0 && day < dayCount) return roster.worked(employee, day);
    return wraps ? roster.worked(employee, day + dayCount) : undefined;
  }

  function spareS(employee: number, week: number): number {
    let spare = roster.visitors[employee].terms.maxWeekS + MARGIN_S;
    for (let weekday = 0; weekday < WEEK_DAYS; weekday++) spare -= countedS(routeOn(employee, week, weekday));
    return spare;
  }

  return {
    groupCount: employeeCount * weekCount,
    obstacle: 'NO_HOURS_LEFT_IN_WEEK',
    // Insertions keep to it by `mostWorkS`.
    rare: true,
    addGroups({ workday: { visitor, day } }, groups) {
      if (visitor.terms.maxWeekS < Infinity) groups.add(visitor.employee * weekCount + weekOfDay(day));
    },
    price(group) {
      const employee = Math.floor(group / weekCount);
      const week = group % weekCount;
      if (spareS(employee, week) >= 0) return 0;
      for (let weekday = 0; weekday < WEEK_DAYS; weekday++)
        if (routeOn(employee, week, weekday)?.workday.fixed === false) return Infinity;
      return 0;
    },
    mostWorkS(route) {
      const { workday } = route;
      const { employee, terms } = workday.visitor;
      if (terms.maxWeekS === Infinity) return Infinity;
      const mostS = spareS(employee, weekOfDay(workday.day)) + countedS(route);
      return route.length === 0 && paddingS(workday, 0) > mostS ? 0 : mostS;
    },
  };
};

function countedS(route: Route | undefined): number {
  return route?.length ? route.workedS + paddingS(route.workday, route.endS - route.startS) : 0;
}

/** The wait by which the timetable will fill a day that is too short, which segments leave out of its work. */
function paddingS({ shift, visitor, fixed }: Workday, lengthS: number): number {
  const shortS = shift.minDurationS - lengthS;
  return shortS > 0 && !fixed && visitor.waitRate * shortS <= charge(shift.early, shortS) ? shortS : 0;
}
