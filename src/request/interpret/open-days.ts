// The days on which a location could be visited: those that it allows, and on which one of its visitors works.
import {
  type DaySet,
  type Employee,
  isOpenOn,
  type Location,
  mayVisit,
} from '../../../solver/model/index.ts';
import { weekdayOf } from '../dates.ts';
import { DEFAULTS } from '../defaults.ts';
import type { Calendar } from './calendar.ts';
import type { ScenarioContext } from './context.ts';

export interface OpenDays {
  /** The employees whose days these are, those with the most working days first. */
  visitors: number[];
  regular: DaySet;
  /** Less the days that are fixed for all its visitors. */
  free: DaySet;
  /** For the first seven days: whether that weekday is ever open. */
  weekdays: DaySet;
}

/** For all who may visit, or for that one alone. */
export type OpenDaysFinder = (location: Location, visitor?: number) => OpenDays;

/** Locations with the same demands share one answer. */
export function openDaysFinder(context: ScenarioContext): OpenDaysFinder {
  const { calendar, employees } = context;
  const workingDays = employees.map(({ shifts }) => shifts.filter(Boolean).length);
  const fullestFirst = [...employees.keys()].sort((a, b) => workingDays[b] - workingDays[a]);
  const setNumbers = new Map<DaySet, number>();
  const numberOf = (set: DaySet) => setNumbers.get(set) ?? setNumbers.set(set, setNumbers.size).size - 1;
  const known = new Map<string, OpenDays>();
  return (location, visitor) => {
    const allowed = [...new Set(location.visits.map((visit) => visit.allowedDays))].map((days) =>
      location.hours ? calendar.where((day) => days[day] === 1 && isOpenOn(location, day)) : days,
    );
    const demands = visitor ?? [location.requiredTags, location.zones, location.employees];
    const key = JSON.stringify([demands, allowed.map(numberOf)]);
    const findVisitors = () => fullestFirst.filter((each) => mayVisit(employees[each], each, location));
    const open =
      known.get(key) ?? findOpenDays(visitor === undefined ? findVisitors() : [visitor], allowed, context);
    known.set(key, open);
    return open;
  };
}

function findOpenDays(visitors: number[], allowed: DaySet[], context: ScenarioContext): OpenDays {
  const { request, calendar, employees } = context;
  const anyone = (holds: (employee: Employee) => unknown) => visitors.some((each) => holds(employees[each]));
  const staffed = calendar.where(
    (day) => allowed.some((days) => days[day]) && anyone(({ shifts }) => shifts[day]),
  );
  // Visits that nobody can make still fall due, so that the result says why they are dropped.
  const open = staffed.includes(1) ? staffed : calendar.workingDays;
  const free =
    open !== staffed || request.options.fixed
      ? open
      : calendar.where(
          (day) => open[day] === 1 && anyone(({ shifts, fixedDays }) => shifts[day] && !fixedDays?.[day]),
        );
  return { visitors, free, regular: open, weekdays: weekdaysOf(open, calendar) };
}

function weekdaysOf(days: DaySet, calendar: Calendar): DaySet {
  const isEverOpen = (first: number) =>
    first < calendar.dayCount
      ? days.some((member, day) => member === 1 && day % 7 === first)
      : weekdayOf(calendar.dateOf(first)) < DEFAULTS.workingDaysInWeek;
  return new Uint8Array(7).map((_, day) => Number(isEverOpen(day)));
}

/** The period's days, and the weekend that follows it: Monday to Friday stands for a whole week. */
export function spanOf({ calendar, employees }: Pick<ScenarioContext, 'calendar' | 'employees'>): number {
  const { dayCount, workingDays } = calendar;
  const worked = calendar.where(
    (day) => workingDays[day] === 1 || employees.some(({ shifts }) => shifts[day]),
  );
  const weekdays = weekdaysOf(worked, calendar);
  const daysOff = weekdays.findIndex((_, ahead) => weekdays[(dayCount + ahead) % 7] === 1);
  return dayCount + Math.max(0, daysOff);
}
