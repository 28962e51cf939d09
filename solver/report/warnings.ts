// What a planner should know about a plan before handing it out.
import type { Id } from '../model/scenario.ts';
import { HOUR_S } from '../model/time.ts';
import { exceeds } from './arithmetic.ts';
import { datesOf } from './dates.ts';
import type { Report } from './schema.ts';
import { breaksRule, type TimedPlan, type WorkedDay } from './timed-plan.ts';
import type { Violation } from './violations.ts';
import type { Wording } from './wording.ts';

type Warnings = Report['warnings'];

export function warnOfLongDays({ scenario, calendars }: TimedPlan, wording: Wording): Warnings {
  const dates = datesOf(scenario);
  return calendars.flatMap(({ employee, days }, index) => {
    const long = days.filter((day) => exceeds(overrunSeconds(day), HOUR_S));
    if (long.length === 0) return [];
    const worst = long.reduce((a, b) => (overrunSeconds(b) > overrunSeconds(a) ? b : a));
    const message = wording.longDays({
      employee: quoteId(employee.id),
      count: long.length,
      date: dates[worst.day],
      minutes: Math.round(overrunSeconds(worst) / 60),
    });
    return { path: scenario.hiring ? 'employees' : `employees[${index}].working_days`, message };
  });
}

const quoteId = (id: Id): string => (typeof id === 'string' ? JSON.stringify(id) : String(id));

function overrunSeconds({ shift, startS, endS }: WorkedDay): number {
  return shift ? endS - Math.min(shift.finishS, startS + shift.maxDurationS) : 0;
}

/** One for each location with a visit that breaks a hard rule. */
export function warnOfViolations({ scenario, made, lostPins }: TimedPlan, wording: Wording): Warnings {
  const broken: Violation[][] = made.map((visits) =>
    visits.filter(breaksRule).flatMap((visit) => visit.violations),
  );
  for (const { location } of lostPins) broken[location].push('PIN');
  return broken.flatMap((violations, index) => {
    if (violations.length === 0) return [];
    const location = quoteId(scenario.locations[index].id);
    const rules = [...new Set(violations)].join(', ');
    return { path: `locations[${index}]`, message: wording.brokenRules({ location, rules }) };
  });
}
