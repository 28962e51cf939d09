// Keeps the days that a request names on their dates when its period moves.
import { addDays, isDate } from '../request/dates.ts';
import type { Day } from '../request/interpret/calendar.ts';
import type { Draft } from './draft.ts';

type Lists<Field extends string> = Partial<Record<Field, Day[]>>;

/** Lists that mean the same when they are empty as when all their days have passed. */
const PRUNED = ['denied_days', 'preferred_days', 'mandatory_days', 'vacations', 'non_working_days'] as const;

/** `from` is the earlier period's first day. The request has its new one already. */
export function redateDays({ options, locations, employees = [] }: Draft['request'], from: string): void {
  const toDate = (day: Day) => (typeof day === 'number' ? dateOf(day, from) : day);
  const isOver = (day: Day) => typeof day === 'string' && isDate(day) && day < options.date;

  function redate(owner: Lists<(typeof PRUNED)[number] | 'allowed_days'>): void {
    owner.allowed_days &&= owner.allowed_days.map(toDate);
    for (const field of PRUNED) owner[field] &&= owner[field].map(toDate).filter((day) => !isOver(day));
  }

  redate(options);
  options.working_days &&= options.working_days.map(toDate);
  for (const location of locations) {
    for (const owner of [location, ...(location.visits ?? [])]) redate(owner);
    const { extensions } = location;
    if (extensions?.appointments)
      extensions.appointments = extensions.appointments.filter(({ date }) => !isOver(date));
  }
  for (const employee of employees) {
    redate(employee);
    const shifts = employee.working_days ?? [];
    for (const shift of shifts) {
      if (shift.day !== undefined)
        shift.day = Array.isArray(shift.day) ? shift.day.map(toDate) : toDate(shift.day);
      // It fixed the routes of the earlier period. Those of the new one are yet to be planned.
      if (![shift.day ?? ''].flat().every((day) => isDate(String(day)))) shift.fixed = undefined;
    }
    const current = shifts.filter(({ day = [] }) => [day].flat().length === 0 || ![day].flat().every(isOver));
    // With no shift at all, the employee would work the default one.
    if (current.length > 0) employee.working_days = current;
  }
}

/** A number too large to be a date matches no day of any period, and so may stay a number. */
function dateOf(day: number, from: string): Day {
  const mostDays = 36_600;
  return Math.abs(day) > mostDays ? day : addDays(from, day);
}
