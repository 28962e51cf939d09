import { writeReport } from '../../solver/report/index.ts';
import { exportPlan, outlineOf } from '../../src/exports/index.ts';
import { MESSAGES } from '../../src/messages/index.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { travelWithoutRouter } from '../../src/travel/index.ts';

export const HOUR = 3600;

const base = (hour) => ({ kind: 'base', location: 0, serviceStartS: hour * HOUR });
const visit = (location, visitIndex, hour) => ({
  kind: 'visit',
  location,
  visitIndex,
  serviceStartS: hour * HOUR,
});
const lunch = (hour) => ({ kind: 'break', breakIndex: 0, serviceStartS: hour * HOUR });

/** From the Saturday before Europe's clocks go forward: two runs by day, and a night shift. */
const SCHEDULE = {
  days: [
    {
      employee: 0,
      day: 0,
      startS: 9 * HOUR,
      runs: [
        [base(9), visit(1, 0, 11.5), lunch(12), base(13)],
        [base(13), visit(2, 0, 14), base(15)],
      ],
    },
    { employee: 0, day: 1, startS: 9 * HOUR, runs: [[base(9), visit(1, 1, 10), base(11)]] },
    { employee: 1, day: 0, startS: 28 * HOUR, runs: [[visit(3, 0, 28)]] },
  ],
  dropped: [{ location: 4, visitIndex: 0, code: 'NO_TIME_LEFT' }],
};

export function makePlan({
  title = 'Shop',
  date = '2027-03-27',
  time_zone = 'Europe/Berlin',
  schedule = SCHEDULE,
  details = {},
  firstId = 1,
} = {}) {
  const shop = (id, step, more = {}) => ({
    id,
    point: { lat: -37.8, lon: 144.9 + step / 100 },
    service_duration_s: 1800,
    ...more,
  });
  const { request, scenario, tables } = acceptRequest(
    {
      options: { date, planning_days: 2, time_zone, working_days_in_week: 7 },
      locations: [
        { id: 'depot', type: 'base', point: { lat: -37.8, lon: 144.9 } },
        shop('007', 1, { title, address: title, visit_count: 2, ...details }),
        shop('b', 2),
        shop('night', 3),
        shop('left', 4),
      ],
      employees: [
        {
          id: firstId,
          start_at: 'depot',
          finish_at: 'depot',
          max_runs: 2,
          working_days: [{ start_time: '09:00', max_finish_time: '18:00' }],
        },
        { id: 2, working_days: [{ start_time: '22:00', max_finish_time: '1.06:00' }] },
        { id: 3 },
      ],
      extensions: { breaks: [{ duration_s: 1800, time_window: '12:00-13:00', employees: [firstId] }] },
    },
    'en',
  );
  return {
    request,
    scenario,
    result: writeReport(scenario, travelWithoutRouter(scenario, tables), schedule, MESSAGES.en.report),
  };
}

export const NIGHT_VISIT_AT = (hour) => ({
  days: [{ employee: 1, day: 0, startS: hour * HOUR, runs: [[visit(3, 0, hour)]] }],
  dropped: [
    [1, 0],
    [1, 1],
    [2, 0],
    [4, 0],
  ].map(([location, visitIndex]) => ({ location, visitIndex, code: 'NO_TIME_LEFT' })),
});

export async function exported(format, plan = makePlan(), options = {}) {
  return Buffer.from((await exportPlan(format, outlineOf(plan), plan.result, options)).bytes);
}
