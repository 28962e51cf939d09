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
import { closesAt, joinParts, opensAt } from './split-shift.ts';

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
  const chosen = chooseEntries(entries, calendar);
  const used = new Set(chosen.flat());
  const parts = entries.map((entry, index) => {
    if (employee.working_days?.length && !used.has(index))
      findings.warn([...listPath, index], TEXTS.idle.unusedShift);
    const cost = entry.cost ?? context.request.extensions?.day_cost;
    return interpretShift({ ...entry, cost }, [...listPath, index], findings);
  });
  const byEntries = new Map<string, Shift>();
  const overlapping = new Set<number>();

  function shiftOf(indexes: number[], day: number): Shift {
    const inOrder = indexes.toSorted((first, second) => opensAt(parts[first]) - opensAt(parts[second]));
    inOrder.slice(1).forEach((index, before) => {
      const [other, later] = [inOrder[before], index].sort((first, second) => first - second);
      if (closesAt(parts[inOrder[before]]) <= opensAt(parts[index]) || overlapping.has(later)) return;
      overlapping.add(later);
      findings.fault([...listPath, later], TEXTS.faults.shiftsTie(calendar.dateOf(day), other));
    });
    const shift = inOrder.length === 1 ? parts[inOrder[0]] : joinParts(inOrder.map((index) => parts[index]));
    const key = JSON.stringify(shift);
    const shared = pool.get(key) ?? shift;
    pool.set(key, shared);
    byEntries.set(indexes.join(), shared);
    return shared;
  }

  const shifts = chosen.map((indexes, day) =>
    indexes.length === 0 ? undefined : (byEntries.get(indexes.join()) ?? shiftOf(indexes, day)),
  );
  const vacations = calendar.setOf(employee.vacations);
  const isOff = (day: number) => calendar.nonWorkingDays?.[day] === 1 || vacations?.[day] === 1;
  const fixedDays = calendar.where((day) => chosen[day].some((index) => entries[index].fixed));
  return {
    shifts: shifts.map((shift, day) => (isOff(day) ? undefined : shift)),
    fixedDays: fixedDays.includes(1) ? fixedDays : undefined,
  };
}

/** For each day, the indexes of the entries that cover it most closely. */
function chooseEntries(entries: RequestWorkingDay[], calendar: Calendar): number[][] {
  const claims = entries.map((entry) => claimsOf(entry, calendar));
  const indexes = [...entries.keys()];
  return Array.from({ length: calendar.dayCount }, (_, day) => {
    for (const kind of ['exact', 'weekday', 'general'] as const) {
      const covering = indexes.filter((index) => claims[index][kind][day] === 1);
      if (covering.length > 0) return covering;
    }
    return [];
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
