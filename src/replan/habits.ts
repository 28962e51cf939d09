// Gives the days that no plan has reached yet a starting plan, in which customers keep their employee and weekday.
import { groupBy, type Id, type Location, WEEK_DAYS } from '../../solver/model/index.ts';
import { addDays, daysBetween, WEEKDAYS, weekdayOf } from '../request/dates.ts';
import type { RequestLocation } from '../request/schema/location.ts';
import type { Habit } from '../request/schema/previous.ts';
import type { Draft } from './draft.ts';
import { byKey, keyOf, keysOf } from './ids.ts';
import { type Visit, visitsByLocation } from './itinerary.ts';

/** The share of its interval by which a visit may leave its due date for its weekday. */
const LEEWAY = 1 / 6;

interface Wish {
  /** Of the new period. */
  day: number;
  employeeId: Id;
  startS?: number;
  endsAway?: boolean;
}

/** The days of the new period that lie after the earlier one. */
interface Span {
  start: string;
  first: number;
  last: number;
}

/**
 * A location with no visit in the plan keeps the habit that it had. One that was overdue keeps its weekday, or every
 * missed visit would add a customer to the period's first weekday for good.
 */
export function findHabits(planned: Map<string, Visit[]>, earlier: Draft['earlier']): Map<string, Habit> {
  const overdue = keysOf(earlier.scenario.locations.filter(wasOverdue));
  const commonest = (visits: Visit[], nameOf: (visit: Visit) => string) =>
    [...groupBy(visits, nameOf).values()].reduce((most, group) =>
      group.length > most.length ? group : most,
    );
  const weekdayName = ({ run }: Visit) => WEEKDAYS[weekdayOf(run.date)];
  const habits = byKey(earlier.request.extensions?.previous?.habits);
  for (const [key, visits] of planned) {
    const [{ id, run }] = commonest(visits.toReversed(), (visit) => keyOf(visit.run.employeeId));
    const onOneDay = commonest(visits, weekdayName);
    const shown = 2 * onOneDay.length > visits.length ? weekdayName(onOneDay[0]) : undefined;
    const known = habits.get(key)?.weekday;
    const weekday = overdue.has(key) ? (known ?? shown) : (shown ?? known);
    habits.set(key, { id, employee_id: run.employeeId, weekday });
  }
  return habits;
}

const wasOverdue = ({ gaps: { lastVisitDay, everyDays } }: Location): boolean =>
  lastVisitDay !== undefined && everyDays !== undefined && lastVisitDay + everyDays < 0;

/** `planned` has the visits of the earlier plan, missed ones included. */
export function followHabits(draft: Draft, planned: Map<string, Visit[]>, habits: Map<string, Habit>): void {
  const { options, locations, employees } = draft.request;
  const { date: from, dayCount } = draft.earlier.scenario;
  const shift = daysBetween(from, options.date);
  const span = { start: options.date, first: Math.max(0, dayCount - shift), last: options.planning_days - 1 };
  if (span.first > span.last) return;
  const kept = visitsByLocation(draft.runs);
  const team = employees && keysOf(employees);
  const gone = {
    locations: new Set(draft.gone.locations.map(keyOf)),
    employees: new Set(draft.gone.employees.map(keyOf)),
  };
  const isAtHand = ({ employeeId }: Wish) =>
    (team?.has(keyOf(employeeId)) ?? true) && !gone.employees.has(keyOf(employeeId));

  const wishes = locations.flatMap((location) => {
    const key = keyOf(location.id);
    const habit = habits.get(key);
    if (!habit || location.type === 'base' || gone.locations.has(key)) return [];
    const [before, inPeriod] = [planned.get(key) ?? [], kept.get(key) ?? []];
    const everyDays = location.extensions?.every_days;
    const lastDate = inPeriod.at(-1)?.run.date ?? location.last_visit_date;
    const own =
      everyDays !== undefined && everyDays >= WEEK_DAYS
        ? fallDue(everyDays, lastDate, habit, span).map((day) => ({
            day,
            employeeId: habit.employee_id,
            startS: before[0]?.call.times?.startS,
            endsAway: before[0]?.run.endsAway,
          }))
        : repeat(before, dayCount, habit, span).slice(
            0,
            Math.max(0, mostVisits(location, before) - inPeriod.length),
          );
    return own.filter(isAtHand).map((wish) => ({ ...wish, id: location.id }));
  });

  wishes.sort((a, b) => (a.startS ?? 0) - (b.startS ?? 0));
  for (const route of groupBy(wishes, ({ day, employeeId }) => `${day} ${employeeId}`).values()) {
    const calls = route.map(({ id }) => ({ node: { value: { id } }, isVisit: true }));
    const [{ day, employeeId }] = route;
    const endsAway = 2 * route.filter((wish) => wish.endsAway).length > route.length;
    draft.runs.push({ date: addDays(span.start, day), employeeId, calls, endsAway });
  }
}

function mostVisits(
  { visit_count, visits, mandatory_days, extensions }: RequestLocation,
  before: Visit[],
): number {
  if (extensions?.every_days !== undefined) return Infinity;
  return Math.max(visit_count ?? (mandatory_days?.length ? before.length : 1), visits?.length ?? 0);
}

/** The earlier plan's visits, whole periods later, each on the nearest day that keeps its weekday. */
function repeat(visits: Visit[], periodDays: number, habit: Habit, span: Span): Wish[] {
  const wishes = new Map<number, Wish>();
  const days = visits.map(({ run }) => daysBetween(span.start, run.date));
  const usual = habit.weekday === undefined ? undefined : WEEKDAYS.indexOf(habit.weekday);
  for (let offset = periodDays; days[0] + offset <= span.last; offset += periodDays) {
    visits.forEach(({ run, call }, index) => {
      const due = days[index] + offset;
      if (due < span.first || due > span.last) return;
      const nearest = nearestOn(usual ?? weekdayOf(run.date), due, span);
      const day = [nearest, nearest + WEEK_DAYS, nearest - WEEK_DAYS].find(
        (each) => each >= span.first && each <= span.last && !wishes.has(each),
      );
      const employeeId = usual === undefined ? run.employeeId : habit.employee_id;
      if (day !== undefined)
        wishes.set(day, { day, employeeId, startS: call.times?.startS, endsAway: run.endsAway });
    });
  }
  return [...wishes.values()].sort((a, b) => a.day - b.day);
}

function fallDue(everyDays: number, lastDate: string | undefined, { weekday }: Habit, span: Span): number[] {
  const days: number[] = [];
  let due = Math.max(span.first, lastDate ? daysBetween(span.start, lastDate) + everyDays : 0);
  while (Math.round(due) <= span.last) {
    const exact = Math.round(due);
    const day = weekday === undefined ? exact : towards(WEEKDAYS.indexOf(weekday), exact, everyDays, span);
    days.push(day);
    due = day + everyDays;
  }
  return days;
}

/** The usual weekday where that is near. Otherwise a rhythm of whole weeks would never meet it, and takes a step to it. */
function towards(weekday: number, due: number, everyDays: number, span: Span): number {
  const leeway = Math.max(1, Math.floor(LEEWAY * everyDays));
  const withinWeek = weekday - weekdayOf(addDays(span.start, due));
  const step = everyDays % WEEK_DAYS === 0 ? Math.max(-leeway, Math.min(leeway, withinWeek)) : 0;
  const isFit = (day: number) => Math.abs(day - due) <= leeway && day >= span.first && day <= span.last;
  return [nearestOn(weekday, due, span), due + withinWeek, due + step].find(isFit) ?? due;
}

function nearestOn(weekday: number, day: number, { start }: Span): number {
  const ahead = (weekday - weekdayOf(addDays(start, day)) + WEEK_DAYS) % WEEK_DAYS;
  return day + (ahead > WEEK_DAYS / 2 ? ahead - WEEK_DAYS : ahead);
}
