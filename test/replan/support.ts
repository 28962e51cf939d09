import { traceEvents } from '../../src/replan/events.ts';
import { deriveRequest } from '../../src/replan/index.ts';
import { addDays, daysBetween } from '../../src/request/dates.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { plan } from '../support/plan.ts';

const START = '2027-03-01';

/** Day 0 is a Monday. */
export const on = (day) => addDays(START, day);

export const rep = (id, others = {}) => ({
  id,
  start_at: 'home',
  finish_at: 'home',
  working_days: [{ start_time: '08:00', max_finish_time: '17:00', hard_window: true }],
  ...others,
});

export const shop = (id, place, others = {}) => ({
  id,
  point: {
    lat: 48 + 0.01 * Math.sqrt(place) * Math.sin(place * 2.4),
    lon: 10 + 0.015 * Math.sqrt(place) * Math.cos(place * 2.4),
  },
  service_duration_s: 3600,
  ...others,
});

export const WEEKLY = { visit_count: 4, min_days_between_visits: 6, max_days_between_visits: 8 };

export const task = (shops, employees = [rep('anna')], others = {}) => ({
  options: { date: START, planning_days: 28, time_zone: 'Europe/Berlin' },
  employees,
  locations: [{ id: 'home', type: 'base', point: { lat: 48, lon: 10 } }, ...shops],
  ...others,
});

/** Two territories, each with weekly and monthly shops. */
export const month = (weekly = WEEKLY) =>
  task(
    Array.from({ length: 36 }, (_, index) =>
      shop(`shop-${index}`, index + 1, { service_duration_s: 5400, ...(index % 3 < 2 && weekly) }),
    ),
    [rep('anna'), rep('boris')],
  );

/** `routes` lists [day, employee, ...ids]. */
export const withRoutes = (request, routes) => ({
  ...request,
  initial_routes: routes.map(([day, employee_id, ...ids]) => ({
    day,
    employee_id,
    route: ids.map((id) => ({ node: { value: { id } } })),
  })),
});

export const solved = async (request, settings?) => ({ request, result: await plan(request, settings) });

/** The plan that has exactly these routes. */
export const given = (request, routes) =>
  solved({ ...withRoutes(request, routes), options: { ...request.options, fixed: true } });

export const derive = ({ request, result }, replan) =>
  deriveRequest(acceptRequest(request, 'en'), result, replan, 'en');

export async function replanned(earlier, replan, settings?) {
  const { request, warnings } = derive(earlier, replan);
  const result = await plan(request, settings);
  const trace = traceEvents(result.routes, request.options.date, request.extensions.previous);
  return { request, result, changes: trace.changes, warnings: [...warnings, ...result.warnings] };
}

/** Days count from the first period's start. */
export const visitsIn = ({ result }) =>
  result.routes.flatMap(({ date, employee_id, route }) =>
    route
      .filter(({ node }) => node.value.type === 'check-in')
      .map(({ node, service_start_time_s, arrival_time_s, departure_time_s }) => ({
        id: node.value.id,
        date,
        day: daysBetween(START, date),
        employee: employee_id,
        arrivalS: Math.round(arrival_time_s),
        startS: Math.round(service_start_time_s),
        endS: Math.round(departure_time_s),
      })),
  );

export const daysOf = (planned, id) =>
  visitsIn(planned).flatMap((visit) => (visit.id === id ? [visit.day] : []));

export const pastOf = (planned, day) => visitsIn(planned).filter((visit) => visit.day < day);

export function faultsOf(earlier, replan) {
  try {
    derive(earlier, replan);
    return [];
  } catch (error) {
    if (!error.details) throw error;
    return error.details.map(({ path, message }) => `${path}: ${message}`);
  }
}
