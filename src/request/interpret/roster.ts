// Which shift an employee works on each day.
import type { DaySet, Employee, Shift } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { DEFAULT_WORKING_DAY } from '../defaults.ts';
import type { Path } from '../path.ts';
import type { RequestEmployee } from '../schema/employee.ts';
import type { RequestWorkingDay } from '../schema/working-day.ts';
import { type Calendar, isWeekdayName } from './calendar.ts';
import type { Context } from './context.ts';
import { interpretShift } from './shift.ts';

/** Lets equal shifts be one object, across employees too. */
export type ShiftPool = Map<string, Shift>;

export function interpretRoster(
  employee: RequestEmployee,
  path: Path,
  pool: ShiftPool,
  context: Context,
): Pick<Employee, 'shifts' | 'fixedDays'> {
  const { calendar, findings } = context;
  const entries: RequestWorkingDay[] = employee.working_days?.length
    ? employee.working_days
    : [DEFAULT_WORKING_DAY];
  const listPath = [...path, 'working_days'];
  const chosen = chooseEntries(entries, listPath, context);
  const shifts = entries.map((entry, index) => {
    if (employee.working_days?.length && !chosen.includes(index))
      findings.warn([...listPath, index], TEXTS.idle.unusedShift);
    const cost = entry.cost ?? context.request.extensions?.day_cost;
    const shift = interpretShift({ ...entry, cost }, [...listPath, index], findings);
    const key = JSON.stringify(shift);
    if (!pool.has(key)) pool.set(key, shift);
    return pool.get(key);
  });
  const vacations = calendar.setOf(employee.vacations);
  const isOff = (day: number) =>
    chosen[day] < 0 || calendar.nonWorkingDays?.[day] === 1 || vacations?.[day] === 1;
  const fixedDays = calendar.where((day) => entries[chosen[day]]?.fixed === true);
  return {
    shifts: chosen.map((entry, day) => (isOff(day) ? undefined : shifts[entry])),
    fixedDays: fixedDays.includes(1) ? fixedDays : undefined,
  };
}

/** For each day, the index of the entry that covers it most closely, or -1. */
function chooseEntries(entries: RequestWorkingDay[], path: Path, { calendar, findings }: Context): number[] {
  const claims = entries.map((entry) => claimsOf(entry, calendar));
  const tied = new Set<number>();
  return Array.from({ length: calendar.dayCount }, (_, day) => {
    for (const kind of ['exact', 'weekday', 'general'] as const) {
      const first = claims.findIndex((claim) => claim[kind][day] === 1);
      if (first < 0) continue;
      const last = claims.findLastIndex((claim) => claim[kind][day] === 1);
      if (last > first && !tied.has(last)) {
        tied.add(last);
        findings.fault([...path, last], TEXTS.faults.shiftsTie(calendar.dateOf(day), first));
      }
      return first;
    }
    return -1;
  });
}

function claimsOf(
  entry: RequestWorkingDay,
  calendar: Calendar,
): Record<'exact' | 'weekday' | 'general', DaySet> {
  const days = [entry.day ?? []].flat();
  return {
    exact: calendar.match(days.filter((day) => !isWeekdayName(day))),
    weekday: calendar.match(days.filter(isWeekdayName)),
    general: days.length === 0 ? calendar.workingDays : calendar.match([]),
  };
}
