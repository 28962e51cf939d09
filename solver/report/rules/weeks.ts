// The most that an employee may work in a week, from Monday to Sunday.
import { weekdayOf, weekOf } from '../../model/time.ts';
import { exceeds, sum } from '../arithmetic.ts';
import { flag, lastVisit, type TimedPlan, type WorkedDay } from '../timed-plan.ts';

export function checkWeeks({ scenario, calendars }: TimedPlan): void {
  const firstWeekday = weekdayOf(scenario.date);
  for (const { employee, days } of calendars) {
    if (employee.maxWeekS === Infinity) continue;
    const weeks: WorkedDay[][] = [];
    for (const day of days) {
      const week = weekOf(day.day, firstWeekday);
      weeks[week] = [...(weeks[week] ?? []), day];
    }
    for (const week of weeks.filter(Boolean)) {
      const workedS = sum(week, ({ runs }) => sum(runs, (run) => run.metrics.total_duration_s));
      for (const day of week) day.weekS = workedS;
      if (exceeds(workedS, employee.maxWeekS)) flag(lastVisit(answering(week)), 'WEEK_DURATION');
    }
  }
}

/** Only fixed days can overfill a week, so the last of them answers for it. */
function answering(week: WorkedDay[]): WorkedDay {
  return week.findLast(({ employee, day }) => employee.fixedDays?.[day]) ?? week[week.length - 1];
}
