// What a planner does, as the bodies of replans.
import type { Appointment, Replan, RequestLocation } from '../api/types.ts';
import { addDays } from '../common/format.ts';
import { dateOf, nowOf, wallClock } from '../plan/now.ts';
import type { Call, Place } from '../plan/places.ts';
import type { Plan } from '../plan/plan.ts';

/** A cell of the calendar. */
export interface Slot {
  employee: string;
  date: string;
}

/** The page holds ids as text; the request may hold them as numbers. */
export const employeeIdIn = (plan: Plan, id: string) => plan.employees.get(id)?.givenId ?? id;

/** An appointment goes along with its visit, at the same time of day. */
export function move(plan: Plan, place: Place, from: string, to: Slot): Replan {
  const employee_id = employeeIdIn(plan, to.employee);
  const appointment = place.appointments.get(from);
  if (appointment) return reappoint(place, from, { ...appointment, date: to.date, employee_id });
  return { moves: [{ id: place.entry.id, date: from, to: { date: to.date, employee_id } }] };
}

/** Releases the appointment of one date, if there is one, and makes another. */
export function reappoint({ entry, appointments }: Place, released: string, made?: Appointment): Replan {
  const others = [...appointments.values()].filter(({ date }) => date !== released);
  return { add: { locations: [withAppointments(entry, made ? [...others, made] : others)] } };
}

export const withAppointments = (entry: RequestLocation, appointments: Appointment[]): RequestLocation => ({
  ...entry,
  extensions: { ...entry.extensions, appointments },
});

/** By default one employee makes all of a location's visits. This lets so many share them. */
export const shared = ({ entry }: Place, visitors: number): RequestLocation => ({
  ...entry,
  max_distinct_visitors: Math.max(visitors, entry.max_distinct_visitors ?? 1),
});

/** Once the period is over, a missed visit is left for the next: it cannot be made up on a day that is gone. */
export function miss(plan: Plan, visits: Call[]): Replan {
  const end = dayAfter(plan);
  return {
    missed: visits.map(([{ entry }, { workday }]) => ({ id: entry.id, date: workday.date })),
    now: wallClock(plan) >= end ? end : nowOf(plan),
  };
}

/** A period that has begun already is planned from now on. */
export function nextPeriod(plan: Plan): Replan {
  const [start, clock] = [dayAfter(plan), wallClock(plan)];
  const isRunning = clock >= start && dateOf(clock) < addDays(start, plan.dates.length);
  return { period: {}, now: isRunning ? clock : undefined };
}

export const dayAfter = ({ dates }: Plan): string => addDays(dates[0], dates.length);

/** The days on which something may still be planned. */
export function openDates(plan: Plan): string[] {
  const today = dateOf(nowOf(plan) ?? '');
  return plan.dates.filter((date) => date >= today);
}

/** `wanted`, or else with the first number that makes it new. */
export function freeId(wanted: string, taken: Map<string, unknown>): string {
  let id = wanted;
  for (let number = 2; taken.has(id); number++) id = `${wanted} ${number}`;
  return id;
}
