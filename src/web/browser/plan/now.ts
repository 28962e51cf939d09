// Moments are local to the plan, and written as the API writes them: 2027-03-10T11:30.
import { HOUR_S } from '../../../../solver/model/index.ts';
import type { Visit } from './places.ts';
import type { Plan } from './plan.ts';

export const dateOf = (moment: string): string => moment.slice(0, 10);

/** What a clock on the team's wall shows. */
export function wallClock({ request }: Plan): string {
  const zone = request.options.time_zone;
  if (typeof zone === 'number') return new Date(Date.now() + zone * HOUR_S * 1000).toISOString().slice(0, 16);
  // Swedish writes dates and times in ISO's order.
  return new Date().toLocaleString('sv-SE', { timeZone: zone }).slice(0, 16).replace(' ', 'T');
}

/**
 * Where the plan's past ends. The clock counts only while the period runs: a plan for other dates is a study,
 * and all of it may change.
 */
export function nowOf(plan: Plan): string | undefined {
  const [stated, clock] = [plan.request.extensions?.now, wallClock(plan)];
  return plan.dates.includes(dateOf(clock)) && clock > (stated ?? '') ? clock : stated;
}

export function hasBegun({ workday, node }: Visit, now: string | undefined): boolean {
  if (!now) return false;
  const nowMs = Date.parse(now.includes('T') ? `${now}Z` : now);
  return Date.parse(workday.date) + node.service_start_time_s * 1000 < nowMs;
}
