// `extensions.now`
import { describe, expect, test } from 'vitest';
import {
  daysOf,
  given,
  on,
  rep,
  replanned,
  shop,
  solved,
  task,
  visitsIn,
  WEEKLY,
  withRoutes,
} from './support.ts';

const at = (hours, minutes = 0) => 3600 * hours + 60 * minutes;
const urgent = (others = {}) => shop('urgent', 12, { allowed_days: [0], ...others });
const todayOf = (planned) => visitsIn(planned).filter(({ day }) => day === 0);
const idsToday = (planned) => todayOf(planned).map(({ id }) => id);

test('nothing new is planned in the past', async () => {
  const request = task([shop('deli', 9, WEEKLY)], [rep('anna', { vacations: [7, 8, 9, 10, 11] })], {
    extensions: { now: on(7) },
  });
  const planned = await solved(
    withRoutes(
      request,
      [0, 7, 14, 21].map((day) => [day, 'anna', 'deli']),
    ),
  );
  const [first, ...rest] = daysOf(planned, 'deli');
  expect(first).toBe(0);
  expect(rest).toHaveLength(3);
  expect(Math.min(...rest)).toBe(14);
});

test('the past is not judged by rules that came later', async () => {
  const earlier = await given(task([shop('deli', 9), shop('kiosk', 3)]), [[0, 'anna', 'deli']]);
  const next = await replanned(earlier, {
    now: on(2),
    absences: [{ employee_id: 'anna', days: ['Monday'] }],
  });
  expect(daysOf(next, 'deli')).toEqual([0]);
  expect(next.result.solver_status).toBe('SOLVED');
});

describe('the rest of the day', () => {
  const afterReport = (times, now = '09:30') =>
    solved({
      ...task([shop('done', 9), urgent()], undefined, { extensions: { now: `${on(0)}T${now}` } }),
      initial_routes: [{ day: 0, route: [{ node: { value: { id: 'done' } }, ...times }] }],
    });

  test.each([
    ['as planned', '09:15', at(9, 15), at(9, 30)],
    ['sooner than planned', '08:25', at(8, 25), at(9, 30)],
    ['after `now`', '10:40', at(10, 40), at(10, 40)],
  ])('goes on from a visit that ended %s', async (_, end, endS, setsOutS) => {
    const planned = await afterReport({ actual_arrival_time_s: '08:15', actual_departure_time_s: end });
    const [done, next] = todayOf(planned);
    const { transit_duration_s: legS, waiting_duration_s: waitS } = planned.result.routes[0].route[2];
    expect(done).toMatchObject({ id: 'done', arrivalS: at(8, 15), endS });
    expect(next).toMatchObject({
      id: 'urgent',
      arrivalS: Math.round(setsOutS + legS),
      startS: next.arrivalS,
    });
    expect(waitS).toBeCloseTo(0);
    expect(planned.result).toMatchObject({ solver_status: 'SOLVED', warnings: [] });
  });

  test('is free even if the day began before its shift', async () => {
    const planned = await afterReport({ actual_arrival_time_s: '06:15' });
    expect(idsToday(planned)).toEqual(['done', 'urgent']);
    expect(planned.result.solver_status).toBe('SOLVED');
  });

  test('takes only what still fits', async () => {
    const planned = await afterReport({ arrival_time_s: '08:15' }, '16:10');
    expect(idsToday(planned)).toEqual(['done']);
    expect(planned.result.dropped_locations).toMatchObject([{ id: 'urgent', drop_code: 'NO_TIME_LEFT' }]);
  });

  test('starts no sooner than `now` for one who has not set out', async () => {
    const { result } = await solved(task([urgent()], undefined, { extensions: { now: `${on(0)}T13:00` } }));
    expect(result.routes[0].route[0].departure_time_s).toBe(at(13));
  });

  const fullDay = () => {
    const ids = Array.from({ length: 6 }, (_, index) => `shop-${index}`);
    const shops = ids.map((id, index) => shop(id, 4 * index + 1, { allowed_days: [0] }));
    return solved(task(shops, [rep('anna'), rep('boris')]));
  };

  test('keeps its times for one who is on the way to the next visit', async () => {
    const earlier = await fullDay();
    const now = new Date(1000 * (todayOf(earlier)[2].startS - 5)).toISOString().slice(11, 19);
    expect(visitsIn(await replanned(earlier, { now: `${on(0)}T${now}` }))).toEqual(visitsIn(earlier));
  });

  test('passes to another when the employee falls ill', async () => {
    const earlier = await fullDay();
    const [first, second] = todayOf(earlier);
    const absences = [{ employee_id: first.employee, days: [0] }];
    const next = await replanned(earlier, { now: `${on(0)}T10:00`, absences });
    const others = todayOf(next).filter(({ employee }) => employee !== first.employee);
    expect(todayOf(next).filter(({ employee }) => employee === first.employee)).toEqual([first, second]);
    expect(others).toHaveLength(4);
    expect(others[0].arrivalS).toBeGreaterThan(at(10));
    expect(next.result.solver_status).toBe('SOLVED');
  });

  test.each([
    ['added', { add: { locations: [urgent()] } }],
    ['moved there', { moves: [{ id: 'urgent', date: on(1), to: { date: on(0) } }] }],
  ])('is a new run for one who is back, with a visit %s, and later is history too', async (_, replan) => {
    const earlier = await given(task([shop('done', 9), urgent({ allowed_days: [0, 1] })]), [
      [0, 'anna', 'done'],
      [1, 'anna', 'urgent'],
    ]);
    const next = await replanned(earlier, { now: `${on(0)}T13:00`, ...replan });
    const [morning, afternoon] = next.result.routes;
    expect(morning.route).toEqual(earlier.result.routes[0].route);
    expect(afternoon).toMatchObject({ day: 0, run_number: 2 });
    expect(afternoon.route[0].departure_time_s).toBe(at(13));
    for (const now of [`${on(0)}T13:30`, on(1)]) {
      const later = await replanned(next, { now });
      expect(visitsIn(later)).toEqual(visitsIn(next));
      expect([later.result.solver_status, later.warnings]).toEqual(['SOLVED', []]);
    }
  });
});
