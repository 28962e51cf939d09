// The days on which a location could be visited: those that it allows, and on which one of its visitors works.
import { type DaySet, isOpenOn, type Location, mayVisit } from '../../../solver/model/index.ts';
import { weekdayOf } from '../dates.ts';
import { DEFAULTS } from '../defaults.ts';
import type { ScenarioContext } from './context.ts';

export interface OpenDays {
  regular: DaySet;
  /** Less the days that are fixed for all its visitors. */
  free: DaySet;
  /** For the first seven days: whether that weekday is ever open. */
  weekdays: DaySet;
}

export type OpenDaysFinder = (location: Location) => OpenDays;

/** Locations with the same demands share one answer. */
export function openDaysFinder(context: ScenarioContext): OpenDaysFinder {
  const setNumbers = new Map<DaySet, number>();
  const numberOf = (set: DaySet) => setNumbers.get(set) ?? setNumbers.set(set, setNumbers.size).size - 1;
  const known = new Map<string, OpenDays>();
  return (location) => {
    const allowed = [...new Set(location.visits.map((visit) => visit.allowedDays))].map((days) =>
      location.hours ? context.calendar.where((day) => days[day] === 1 && isOpenOn(location, day)) : days,
    );
    const { requiredTags, zones, employees } = location;
    const key = JSON.stringify([requiredTags, zones, employees, allowed.map(numberOf)]);
    const open = known.get(key) ?? findOpenDays(location, allowed, context);
    known.set(key, open);
    return open;
  };
}

function findOpenDays(location: Location, allowed: DaySet[], context: ScenarioContext): OpenDays {
  const { request, calendar, employees } = context;
  const visitors = employees.filter((employee, index) => mayVisit(employee, index, location));
  const staffed = calendar.where(
    (day) => allowed.some((days) => days[day]) && visitors.some(({ shifts }) => shifts[day]),
  );
  // Visits that nobody can make still fall due, so that the result says why they are dropped.
  const open = staffed.includes(1) ? staffed : calendar.workingDays;
  const free =
    open !== staffed || request.options.fixed
      ? open
      : calendar.where(
          (day) =>
            open[day] === 1 && visitors.some(({ shifts, fixedDays }) => shifts[day] && !fixedDays?.[day]),
        );
  const isEverOpen = (first: number) =>
    first < calendar.dayCount
      ? open.some((member, day) => member === 1 && day % 7 === first)
      : weekdayOf(calendar.dateOf(first)) < DEFAULTS.workingDaysInWeek;
  return {
    free,
    regular: open,
    weekdays: new Uint8Array(7).map((_, day) => Number(isEverOpen(day))),
  };
}
