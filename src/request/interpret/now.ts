// `extensions.now`: the past is closed, and keeps what the earlier plan had in it.
import { toSeconds } from '../clock.ts';
import { type Moment, toMoment } from '../moment.ts';
import type { InitialNode, InitialRoute } from '../schema/earlier-plan.ts';
import type { Context, ScenarioContext } from './context.ts';

export function readNow({ request, calendar }: Context): Moment | undefined {
  const text = request.extensions?.now;
  return text === undefined ? undefined : toMoment(text, calendar.start);
}

/** Comes before the earlier plan is read, whose routes it makes fixed. */
export function closePast(context: ScenarioContext): void {
  const today = readNow(context)?.day ?? 0;
  for (const employee of today > 0 ? context.employees : []) {
    const { fixedDays } = employee;
    employee.fixedDays = context.calendar.where((day) => day < today || fixedDays?.[day] === 1);
  }
}

/** For each of one employee's routes, in order: how many of its nodes began before `now`. */
export function countPastNodes(routes: InitialRoute[], now: Moment | undefined): number[] {
  const begun = routes.map(({ day, route }) =>
    day === now?.day ? route.findLastIndex((node) => startOf(node) < now.timeS) + 1 : 0,
  );
  const latest = begun.findLastIndex((count) => count > 0);
  return routes.map(({ day, route }, index) =>
    now && (day < now.day || index < latest) ? route.length : begun[index],
  );
}

/** For a route on the day of `now`. */
export function hasEnded({ route }: InitialRoute, now: Moment): boolean {
  const last = route.at(-1);
  return secondsOf(last?.actual_departure_time_s ?? last?.departure_time_s ?? Infinity) <= now.timeS;
}

const secondsOf = (time: string | number): number => (typeof time === 'string' ? toSeconds(time) : time);

/** A node with no time has begun only if a later one has. */
function startOf(node: InitialNode): number {
  const actual =
    node.actual_service_start_time_s ?? node.actual_arrival_time_s ?? node.actual_departure_time_s;
  const time =
    actual ?? node.service_start_time_s ?? node.arrival_time_s ?? node.departure_time_s ?? Infinity;
  return secondsOf(time);
}
