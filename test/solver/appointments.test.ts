import { expect, test } from 'vitest';
import { addDays } from '../../src/request/dates.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { faultsOf, SHOP } from '../request/support.ts';
import { plan } from '../support/plan.ts';
import { daysOf, dropCodesOf, visitsOf } from './support/reading.ts';
import { clock, earlierRoute, rep, shop, shopsAlong, street } from './support/street.ts';

const on = (day, fields = {}) => ({ date: addDays('2027-03-01', day), ...fields });
const month = (shops, rest = {}) => street(shops, { options: { planning_days: 28 }, ...rest });
const WEEKLY = { visit_count: 4, min_days_between_visits: 6, max_days_between_visits: 8 };

test.each([
  [WEEKLY, {}, [22]],
  [WEEKLY, {}, [3, 17]],
  [{}, { every_days: 7 }, [22]],
  [{}, { every_days: 7 }, [4]],
  [{ last_visit_date: '2027-02-24' }, { every_days: 7 }, [10]],
])('with %j and %j, appointments on %j are among four visits in rhythm', async (fields, extensions, days) => {
  const appointments = days.map((day) => on(day));
  const result = await plan(
    month([shop('a', 5, { ...fields, extensions: { ...extensions, appointments } })]),
  );
  expect(daysOf(result, 'a')).toHaveLength(4);
  expect(daysOf(result, 'a')).toEqual(expect.arrayContaining(days));
  expect([result.broken_gaps, result.warnings]).toEqual([[], []]);
});

test('they raise a count that is not stated, and those outside the period are left', async () => {
  const appointments = [on(-3), on(9), on(2), on(28)];
  const result = await plan(month([shop('a', 5, { extensions: { appointments } })]));
  expect(daysOf(result, 'a')).toEqual([2, 9]);
});

test('one is kept at a location that is not due', async () => {
  const fields = { last_visit_date: '2027-02-22', extensions: { every_days: 91, appointments: [on(9)] } };
  expect(daysOf(await plan(month([shop('a', 5, fields)])), 'a')).toEqual([9]);
});

test('the employee who is named makes it, and as the only visitor all the others', async () => {
  const appointments = [on(15, { employee_id: 'rep-9' })];
  const employees = Array.from({ length: 9 }, (_, index) =>
    rep(index + 1, { cost: { fixed: 3000 + index } }),
  );
  const shops = [...shopsAlong(20), shop('a', 5, { ...WEEKLY, extensions: { appointments } })];
  const visitors = visitsOf(await plan(month(shops, { employees })), 'a').map((visit) => visit.employee_id);
  expect(visitors).toEqual(Array(4).fill('rep-9'));
});

test.each([
  [undefined, ['rep-1', 'rep-2']],
  [1, [expect.any(String)]],
])('with a limit of %s on visitors, two that name different employees get %j', async (limit, visitors) => {
  const appointments = [on(1, { employee_id: 'rep-1' }), on(3, { employee_id: 'rep-2' })];
  const shops = [shop('a', 5, { max_distinct_visitors: limit, extensions: { appointments } })];
  const result = await plan(street(shops, { employees: [rep(1), rep(2)] }));
  expect(visitsOf(result).map((visit) => visit.employee_id)).toEqual(visitors);
});

test.each([
  [{}, {}, on(5), 'Nobody who could keep'],
  [{}, {}, on(2, { employee_id: 'rep-2' }), 'Nobody who could keep'],
  [{}, {}, on(1, { time: '02:00' }), '1.02:00'],
  [{}, {}, on(1, { time: '19:00' }), 'outside the shift'],
  [{ denied_days: ['Tuesday'] }, {}, on(1), 'own days or opening hours'],
  [{}, { opening_hours: 'We-Fr 09:00-17:00' }, on(1), 'own days or opening hours'],
  [{}, { employees: ['rep-1'] }, on(1, { employee_id: 'rep-2' }), 'rule out this employee'],
])('with %j and %j, %j is warned of', (fields, extensions, appointment, words) => {
  const own = { ...extensions, every_days: 7, appointments: [appointment] };
  const employees = [rep(1), rep(2, { vacations: [2] })];
  const { warnings } = acceptRequest(
    month([shop('a', 5, { ...fields, extensions: own })], { employees }),
    'en',
  );
  expect(warnings).toEqual([
    { path: 'locations[1].extensions.appointments[0]', message: expect.stringContaining(words) },
  ]);
});

test('one that comes before its interval is up breaks a gap, but conflicts with no count', async () => {
  const fields = { last_visit_date: '2027-02-26', extensions: { every_days: 7, appointments: [on(1)] } };
  const result = await plan(month([shop('a', 5, fields)]));
  expect([result.broken_gaps.map(({ days }) => days), result.warnings]).toEqual([[4], []]);
});

test('service starts at its time, outside the opening hours if need be, and the day is planned around it', async () => {
  const extensions = { opening_hours: 'Mo-Fr 09:00-10:00', appointments: [on(0, { time: '11:10' })] };
  const request = street([shop('a', 3, { extensions }), ...shopsAlong(10)], {
    options: { planning_days: 1 },
  });
  const result = await plan(request);
  expect(visitsOf(result, 'a')).toMatchObject([{ service_start_time_s: clock('11:10') }]);
  expect([result.solver_status, result.metrics.total_penalty]).toEqual(['SOLVED', 0]);
});

test('it is the last to give way on a full day', async () => {
  const long = shop('a', 5, {
    service_duration_s: 8 * 3600,
    penalty: { drop: 10 },
    extensions: { appointments: [on(0)] },
  });
  const request = street([long, ...shopsAlong(8)], {
    options: { planning_days: 1 },
    employees: [rep(1, {}, { hard_window: true })],
  });
  expect(daysOf(await plan(request), 'a')).toEqual([0]);
});

test('one that cannot be kept is dropped, not moved, and the reason names it', async () => {
  const employees = [rep(1), rep(2, { vacations: [2] })];
  const shops = [shop('a', 5, { extensions: { appointments: [on(2, { employee_id: 'rep-2' })] } })];
  const result = await plan(street(shops, { employees }));
  expect(dropCodesOf(result)).toEqual(['a: NO_WORKING_DAY']);
  expect(result.dropped_locations[0].drop_reason).toContain('appointment on 2027-03-03');
});

test.each([
  [[0, 7, 14, 21], 9, [0, 7, 9]],
  [[0, 7, 14, 21], 16, [0, 7, 16]],
  [[0, 7], 16, [0, 7, 16]],
])(
  'in an earlier plan of %j whose first two are fixed, a new one on day %i comes third',
  async (days, day, first) => {
    const initial_routes = days.map((each, index) =>
      earlierRoute(each, 1, [{ id: 'a', pins: { visit_index: index } }], { fixed: index < 2 }),
    );
    const result = await plan(
      month([shop('a', 5, { ...WEEKLY, extensions: { appointments: [on(day)] } })], { initial_routes }),
    );
    expect([result.solver_status, daysOf(result, 'a').slice(0, 3)]).toEqual(['SOLVED', first]);
  },
);

test('those before `now` are history if they were kept, and no longer bind if they were missed', async () => {
  const shops = [
    shop('kept', 5, { max_days_between_visits: 4, extensions: { appointments: [on(0), on(1)] } }),
    shop('missed', 5, { extensions: { appointments: [on(1)] } }),
  ];
  const initial_routes = [earlierRoute(0, 1, ['kept']), earlierRoute(1, 1, ['kept'])];
  const result = await plan(street(shops, { initial_routes, extensions: { now: '2027-03-04' } }));
  expect([daysOf(result, 'kept'), daysOf(result, 'missed'), result.warnings]).toEqual([[0, 1], [3], []]);
});

test('it adds a visit where the only one is made already', async () => {
  const initial_routes = [earlierRoute(0, 1, [{ id: 'a', pins: { visit_index: 0 } }], { fixed: true })];
  const result = await plan(
    street([shop('a', 5, { extensions: { appointments: [on(3)] } })], { initial_routes }),
  );
  expect([result.solver_status, daysOf(result, 'a')]).toEqual(['SOLVED', [0, 3]]);
});

test.each([
  [{}, [on(1), on(1)], 'extensions.appointments[1].date', 'another appointment'],
  [{}, [on(1, { employee_id: 'nobody' })], 'extensions.appointments[0].employee_id', 'nobody'],
  [{ [`${SHOP}.visit_count`]: 2 }, [on(1), on(2), on(3)], 'visit_count', 'calls for 3'],
])('with %j, %j is a fault', (changes, appointments, path, words) => {
  expect(faultsOf({ ...changes, [`${SHOP}.extensions.appointments`]: appointments })).toEqual([
    { path: `${SHOP}.${path}`, message: expect.stringContaining(words) },
  ]);
});
