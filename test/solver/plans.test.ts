// Situations that users bring, each with its right plan.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { plan, solveInStages } from '../support/plan.ts';
import { expectSameWhenFixed } from './support/properties.ts';
import { daysOf, dropCodesOf, visitsOf } from './support/reading.ts';
import { clock, rep, shop, shopsAlong, street } from './support/street.ts';

const hardShift = (number, fields = {}) => rep(number, fields, { hard_window: true });
const gapsOf = (days) => days.slice(1).map((day, index) => day - days[index]);

test('three visits two days apart in one week fall on Monday, Wednesday and Friday', async () => {
  const result = await plan(street([shop('far', 40, { visit_count: 3, min_days_between_visits: 2 })]));
  expect(daysOf(result, 'far')).toEqual([0, 2, 4]);
});

test('gaps stay in range around a denied week', async () => {
  const fields = {
    visit_count: 3,
    min_days_between_visits: 21,
    max_days_between_visits: 28,
    denied_days: [21, 22, 23, 24, 25, 26, 27],
  };
  const result = await plan(street([shop('a', 3, fields)], { options: { planning_days: 84 } }));
  expect(gapsOf(daysOf(result, 'a')).map((gap) => gap >= 21 && gap <= 28)).toEqual([true, true]);
  expect(result.solver_status).toBe('SOLVED');
});

test('a second visit that only another employee could make names the same-employee rule', async () => {
  const employees = [rep(1, {}, { day: 'Monday' }), rep(2, {}, { day: 'Thursday' })];
  const result = await plan(street([shop('a', 3, { visit_count: 2 })], { employees }));
  expect(dropCodesOf(result)).toEqual(['a: SAME_EMPLOYEE_REQUIRED']);
  expect(result.dropped_locations[0].drop_reason).toContain('the same employee');
});

test('too much work gives full days, and reasons for the rest', async () => {
  const result = await plan(
    street(shopsAlong(6, { visit_count: 5, service_duration_s: 7200 }), { employees: [hardShift(1)] }),
  );
  expect(result.solver_status).toBe('PARTIAL_SOLVED');
  expect(result.metrics.accomplished_visits).toBe(20);
  expect(new Set(result.dropped_locations.map((visit) => visit.drop_code))).toEqual(
    new Set(['NO_TIME_LEFT']),
  );
});

test('the one employee with the tag serves a remote client, wherever it stands in the list', async () => {
  const remote = shop('remote', 70, { required_tags: ['wine'] });
  const employees = [hardShift(1), hardShift(2, { tags: ['wine'] })];
  for (const place of [0, 30, 60]) {
    const result = await plan(street(shopsAlong(60).toSpliced(place, 0, remote), { employees }), {
      iterations: 50,
    });
    expect(result.solver_status).toBe('SOLVED');
    expect(visitsOf(result, 'remote')[0].employee_id).toBe('rep-2');
  }
});

test('eight clients at one far address are one trip and one stop', async () => {
  const result = await plan(street(shopsAlong(8, { km: 20 }), { employees: [rep(1), rep(2)] }));
  expect(result.routes).toHaveLength(1);
  expect(visitsOf(result).map((visit) => [visit.multi_order, visit.arrival_time_s])).toEqual(
    Array(8).fill([true, visitsOf(result)[0].arrival_time_s]),
  );
});

test('windows tight to the second, with fractional legs, come back unchanged when fixed', async () => {
  // Three legs of 100 1/3 s, so the third visit ends on the second.
  const windows = ['09:01:40-09:31:41', '09:33:20-10:03:21', '10:05:01-10:35:01'];
  const shops = windows.map((time_window, index) =>
    shop(`shop-${index}`, ((index + 1) * 301) / 360, { time_window, hard_window: true }),
  );
  const request = street(shops, { employees: [hardShift(1)], options: { planning_days: 1 } });
  const stages = await solveInStages(request);
  expect(stages.report.solver_status).toBe('SOLVED');
  await expectSameWhenFixed(request, stages);
});

test('a night shift serves a window across midnight on the last day', async () => {
  const employees = [rep(1, {}, { start_time: '22:00', max_finish_time: '1.06:00', hard_window: true })];
  const night = shop('a', 3, { time_window: '23:00-1.01:00', hard_window: true, allowed_days: [4] });
  const [visit] = visitsOf(await plan(street([night], { employees })));
  expect(visit.day).toBe(4);
  expect(visit.service_start_time_s).toBeGreaterThanOrEqual(clock('23:00'));
  expect(visit.departure_time_s).toBeLessThanOrEqual(clock('25:00'));
});

test.each(['UTC', 'Europe/Berlin', 'America/Los_Angeles', 'Pacific/Kiritimati'])(
  'local times and gaps hold across a clock change, on a server in %s',
  async (serverZone) => {
    vi.stubEnv('TZ', serverZone);
    onTestFinished(() => void vi.unstubAllEnvs());
    const fields = {
      visit_count: 3,
      min_days_between_visits: 7,
      max_days_between_visits: 7,
      time_window: '10:00-10:30',
    };
    const employees = [rep(1, {}, { day: 'Sunday' })];
    const result = await plan(
      street([shop('a', 3, fields)], { employees, options: { date: '2027-03-20', planning_days: 16 } }),
    );
    expect(result.routes.map((route) => route.date)).toEqual(['2027-03-21', '2027-03-28', '2027-04-04']);
    expect(visitsOf(result).map((visit) => visit.service_start_time_s)).toEqual(
      Array(3).fill(clock('10:00')),
    );
    expect(result.metrics.total_penalty).toBe(0);
  },
);

describe('a matrix with closed legs', () => {
  const shops = [shop('a', 2), shop('b', 4)];

  test('drops a client that no leg reaches', async () => {
    const closed = ['base', 'a'].flatMap((id) => [
      [id, 'b'],
      ['b', id],
    ]);
    expect(dropCodesOf(await plan(street(shops, { closed })))).toEqual(['b: UNREACHABLE']);
  });

  test.each([
    [
      ['base', 'b'],
      ['a', 'b'],
    ],
    [
      ['b', 'base'],
      ['b', 'a'],
    ],
  ])('routes round the one leg %j', async (leg, order) => {
    const result = await plan(street(shops, { closed: [leg] }));
    expect(visitsOf(result).map((visit) => visit.id)).toEqual(order);
    expect(result.metrics.total_transit_distance_m).toBe(8000);
  });
});

test('waiting or serving early: whichever is cheaper', async () => {
  const employees = [rep(1, {}, { start_time: '09:00-09:00', hard_window: true })];
  const startWith = async (early) =>
    visitsOf(
      await plan(street([shop('a', 5, { time_window: '12:00-13:00', penalty: { early } })], { employees })),
    )[0].service_start_time_s;
  expect(await startWith({ fixed: 0, minute: 1 })).toBe(clock('09:10'));
  expect(await startWith({ fixed: 0, minute: 6 })).toBe(clock('12:00'));
});

test('preferred days break ties even with no penalty', async () => {
  expect(daysOf(await plan(street([shop('a', 3, { preferred_days: ['Thursday'] })])), 'a')).toEqual([3]);
});

test('with no employees, as few are hired as the work needs', async () => {
  const request = street(shopsAlong(5, { service_duration_s: 4 * 3600 }), {
    employees: undefined,
    options: { planning_days: 1 },
  });
  expect((await plan(request)).routes.map((route) => route.employee_id)).toEqual([1, 2, 3]);
});
