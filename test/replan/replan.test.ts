import { beforeAll, describe, expect, test } from 'vitest';
import { weekdayOf } from '../../src/request/dates.ts';
import {
  daysOf,
  derive,
  faultsOf,
  given,
  month,
  on,
  pastOf,
  rep,
  replanned,
  shop,
  solved,
  task,
  visitsIn,
  WEEKLY,
} from './support.ts';

const mondays = (employee = 'anna') => [0, 7, 14, 21].map((day) => [day, employee, 'deli']);
const weeklyDeli = (others = {}, team?) =>
  given(task([shop('deli', 9, { ...WEEKLY, ...others })], team), mondays());
const PAIR = [rep('anna'), rep('boris')];

let march: Awaited<ReturnType<typeof solved>>;
beforeAll(async () => {
  march = await solved(month(), { iterations: 1500 });
});

test('with nothing to say it changes nothing, and leaves its arguments alone', async () => {
  const copy = structuredClone(march);
  const next = await replanned(march, { now: on(9) });
  expect(next.changes).toEqual([]);
  expect(next.warnings).toEqual([]);
  expect(pastOf(next, 9)).toEqual(pastOf(march, 9));
  expect(next.request.extensions.previous.revision).toBe(1);
  expect(march).toEqual(copy);
});

describe('absences', () => {
  test('empty those days, leave the past, and hold in the next replan', async () => {
    const away = [7, 8, 9, 10, 11];
    const employee = visitsIn(march).find(({ day }) => away.includes(day)).employee;
    const next = await replanned(march, { now: on(7), absences: [{ employee_id: employee, days: away }] });
    const later = await replanned(next, { now: on(8), extensions: { stability: { day: 0 } } });
    for (const planned of [next, later]) {
      expect(
        visitsIn(planned).filter((visit) => visit.employee === employee && away.includes(visit.day)),
      ).toEqual([]);
      expect(pastOf(planned, 7)).toEqual(pastOf(march, 7));
    }
    expect(next.changes.length).toBeGreaterThan(0);
  });

  test('free a visit that was moved there by hand', async () => {
    const moved = await replanned(await weeklyDeli(), {
      moves: [{ id: 'deli', date: on(7), to: { date: on(8) } }],
    });
    const next = await replanned(moved, { absences: [{ employee_id: 'anna', days: [on(8)] }] });
    expect(next.result.solver_status).toBe('SOLVED');
    expect(daysOf(next, 'deli')).toEqual([0, 7, 14, 21]);
  });

  test('in the past change nothing, and point to `missed`', async () => {
    const next = await replanned(await weeklyDeli(), {
      now: on(9),
      absences: [{ employee_id: 'anna', days: [7, 8, 9] }],
    });
    expect(next.result.solver_status).toBe('SOLVED');
    expect(next.warnings).toEqual([
      { path: 'absences[0].days', message: expect.stringContaining('`missed`') },
    ]);
  });

  test('may name an employee whom the planner hired', async () => {
    const { locations, options } = task([shop('deli', 9)]);
    const hired = await solved({ options, locations: locations.slice(1) });
    const [{ day, employee }] = visitsIn(hired);
    const next = await replanned(hired, { absences: [{ employee_id: employee, days: [day] }] });
    expect(next.changes).toMatchObject([{ kind: 'moved', id: 'deli' }]);
  });
});

describe('a stand-in', () => {
  const away = { now: on(7), absences: [{ employee_id: 'anna', days: [7, 8, 9, 10, 11] }] };
  const roundOf = (planned) => visitsIn(planned).map(({ day, employee }) => `${day} ${employee}`);

  test('keeps the rhythm while the employee is away, until the next period', async () => {
    const next = await replanned(await weeklyDeli({}, PAIR), away);
    expect(next.warnings).toMatchObject([{ path: 'absences' }]);
    for (const planned of [next, await replanned(next, { now: on(10) })]) {
      expect(roundOf(planned)).toEqual(['0 anna', '7 boris', '14 anna', '21 anna']);
      expect(planned.result.solver_status).toBe('SOLVED');
    }
    const april = await replanned(next, { period: {} });
    expect(roundOf(april)).toEqual(['28 anna', '35 anna', '42 anna', '49 anna']);
    expect(april.request.locations[1].max_distinct_visitors).toBeUndefined();
  });

  test('does not keep a location of which they made the only visit', async () => {
    const monthly = shop('deli', 9, { allowed_days: ['Monday'], denied_days: [14, 21] });
    const next = await replanned(await given(task([monthly], PAIR), [[7, 'anna', 'deli']]), away);
    expect(roundOf(next)).toEqual(['7 boris']);
    expect(roundOf(await replanned(await replanned(next, {}), { period: {} }))).toEqual(['35 anna']);
  });

  test('does not come where the location states its limit', async () => {
    const next = await replanned(await weeklyDeli({ max_distinct_visitors: 1 }, PAIR), away);
    expect(roundOf(next).join()).not.toContain('boris');
  });

  test.each([{}, { max_distinct_visitors: 1, max_total_employees: 1 }])(
    'takes over for good from one who has left, with %j',
    async (limits) => {
      const next = await replanned(await weeklyDeli(limits, PAIR), {
        now: on(7),
        remove: { employees: ['anna'] },
      });
      expect(roundOf(next)).toEqual(['0 anna', '7 boris', '14 boris', '21 boris']);
      expect([next.result.solver_status, next.warnings]).toEqual(['SOLVED', []]);
      const { request } = derive(next, { period: {} });
      expect(request.employees).toMatchObject([{ id: 'boris' }]);
      expect(request.locations[1]).toEqual({
        ...shop('deli', 9, WEEKLY),
        ...limits,
        last_visit_date: on(21),
      });
    },
  );
});

describe('a missed visit', () => {
  const missed = [{ id: 'deli', date: on(7) }];

  test('is made up while that is sooner than the next', async () => {
    const next = await replanned(await weeklyDeli(), { missed });
    expect(daysOf(next, 'deli')).toEqual([0, 8, 14, 21]);
    expect(next.changes).toMatchObject([{ kind: 'moved', from: { date: on(7) }, to: { date: on(8) } }]);
  });

  test.each([14, 16])('is given up by day %i, and stays so', async (now) => {
    const next = await replanned(await weeklyDeli(), { missed, now: on(now) });
    expect(next.changes).toMatchObject([{ kind: 'dropped', from: { date: on(7) } }]);
    expect(daysOf(await replanned(next, {}), 'deli')).toEqual([0, 14, 21]);
  });

  test('is not the last visit of a later period', async () => {
    const { request } = derive(await weeklyDeli(), { missed: [{ id: 'deli', date: on(21) }], period: {} });
    expect(request.locations[1].last_visit_date).toBe(on(14));
  });

  test('is made up for an interval too', async () => {
    const earlier = await solved(
      task([shop('deli', 9, { extensions: { every_days: 28 }, last_visit_date: on(-21) })]),
    );
    const [day] = daysOf(earlier, 'deli');
    const next = await replanned(earlier, { missed: [{ id: 'deli', date: on(day) }], now: on(16) });
    expect(daysOf(next, 'deli')).toEqual([16]);
  });
});

describe('a move', () => {
  test('moves only that visit, which then stays there', async () => {
    const next = await replanned(await weeklyDeli(), {
      moves: [{ id: 'deli', date: on(7), to: { date: on(10) } }],
    });
    expect(daysOf(next, 'deli')).toEqual([0, 10, 14, 21]);
    expect(daysOf(await replanned(next, { extensions: { stability: { day: 0 } } }), 'deli')).toContain(10);
    const again = await replanned(next, { moves: [{ id: 'deli', date: on(10), to: { date: on(8) } }] });
    expect(daysOf(again, 'deli')).toEqual([0, 8, 14, 21]);
  });

  test('leaves the order of other days alone, unless the replan is to plan afresh', async () => {
    const zigzag = ['a', 'b', 'c', 'd', 'e'];
    const shops = [...zigzag, 'moved'].map((id, index) =>
      shop(id, 10 + index, { allowed_days: id === 'moved' ? [1, 2] : [0] }),
    );
    const earlier = await given(task(shops), [
      [0, 'anna', ...zigzag],
      [1, 'anna', 'moved'],
    ]);
    const moves = [{ id: 'moved', date: on(1), to: { date: on(2) } }];
    const mondayOf = (planned) => pastOf(planned, 1).map(({ id }) => id);
    expect(mondayOf(await replanned(earlier, { moves }))).toEqual(zigzag);
    expect(mondayOf(await replanned(earlier, { moves, extensions: { stability: { day: 0 } } }))).not.toEqual(
      zigzag,
    );
  });

  test('may pass another visit', async () => {
    const next = await replanned(await weeklyDeli(), {
      moves: [{ id: 'deli', date: on(7), to: { date: on(17) } }],
    });
    expect(next.result.solver_status).toBe('SOLVED');
    expect(daysOf(next, 'deli')).toContain(17);
  });

  test('to another employee takes along the visits that must have the same one', async () => {
    const next = await replanned(await weeklyDeli({}, PAIR), {
      moves: [{ id: 'deli', date: on(7), to: { employee_id: 'boris' } }],
    });
    expect(visitsIn(next).map(({ day, employee }) => [day, employee, 'deli'])).toEqual(mondays('boris'));
  });

  test('that breaks a hard rule names it', async () => {
    const next = await replanned(await weeklyDeli(), {
      moves: [{ id: 'deli', date: on(7), to: { date: on(6) } }],
    });
    expect(next.result.solver_status).toBe('UNFEASIBLE');
    expect(next.warnings.at(-1).message).toContain('NOT_A_WORKING_DAY');
  });
});

describe('add and remove', () => {
  test('a new location joins, and the rest stays', async () => {
    const next = await replanned(march, { now: on(9), add: { locations: [shop('new', 50)] } });
    expect(next.changes).toMatchObject([{ kind: 'added', id: 'new' }]);
    expect(daysOf(next, 'new')[0]).toBeGreaterThanOrEqual(9);
  });

  test('a replaced location keeps its past as it was', async () => {
    const { id } = pastOf(march, 9)[0];
    const entry = { ...march.request.locations.find((each) => each.id === id), service_duration_s: 1200 };
    const next = await replanned(march, { now: on(9), add: { locations: [entry] } });
    expect(pastOf(next, 9)).toEqual(pastOf(march, 9));
  });

  test('a removed location keeps its past visits, and is gone from the next period', async () => {
    const next = await replanned(await given(task([shop('deli', 9, WEEKLY), shop('kiosk', 3)]), mondays()), {
      now: on(9),
      remove: { locations: ['deli'] },
    });
    expect(daysOf(next, 'deli')).toEqual([0, 7]);
    expect(next.result.solver_status).toBe('SOLVED');
    expect(derive(next, { period: {} }).request.locations.map(({ id }) => id)).toEqual(['home', 'kiosk']);
  });

  test("an employee's own base may go with them", async () => {
    const team = [rep('anna', { start_at: 'flat', finish_at: 'flat' }), rep('boris')];
    const earlier = await given(
      task([shop('deli', 9, WEEKLY), shop('flat', 2, { type: 'base' })], team),
      mondays(),
    );
    const next = await replanned(earlier, {
      now: on(7),
      remove: { employees: ['anna'], locations: ['flat'] },
    });
    expect(next.result.routes[0].route).toEqual(earlier.result.routes[0].route);
    expect(derive(next, { period: {} }).request.locations.map(({ id }) => id)).toEqual(['home', 'deli']);
  });

  test('matrices follow the locations', async () => {
    const square = (size) =>
      Array.from({ length: size }, (_, from) =>
        Array.from({ length: size }, (_, to) => (from === to ? 0 : 100 * from + to)),
      );
    const matrices = (size) => ({ driving: { distances_m: square(size), durations_s: square(size) } });
    const earlier = await solved(
      task([shop('a', 1), shop('b', 2)], undefined, { extensions: { matrices: matrices(3) } }),
    );
    const metresAfter = (replan) => derive(earlier, replan).request.extensions.matrices.driving.distances_m;
    const [add, remove] = [{ locations: [shop('c', 3)] }, { locations: ['a'] }];
    expect(metresAfter({ remove })).toEqual([
      [0, 2],
      [200, 0],
    ]);
    expect(metresAfter({ add: { locations: [shop('upstairs', 2)] } })[3]).toEqual([200, 201, 0, 0]);
    expect(metresAfter({ add, remove, extensions: { matrices: matrices(4) } })[2]).toEqual([300, 302, 0]);
    expect(faultsOf(earlier, { add })).toEqual([expect.stringMatching(/^add.locations\[0\]: .*no legs/)]);
    expect(faultsOf(earlier, { add, extensions: { matrices: matrices(3) } })).toEqual([
      expect.stringContaining('needs 4 rows'),
    ]);
  });
});

describe('another period', () => {
  const habitsOf = (planned) =>
    new Set(visitsIn(planned).map(({ id, date, employee }) => `${id} ${weekdayOf(date)} ${employee}`));

  // Where weekdays drift, the gap into the next period may force a change.
  const steadyMonth = () =>
    solved(month({ ...WEEKLY, min_days_between_visits: 7, max_days_between_visits: 7 }), {
      iterations: 1500,
    });

  test('follows on, with the same weekdays and employees', async () => {
    const march = await steadyMonth();
    const april = await replanned(march, { period: {} }, { iterations: 1000 });
    expect(april.request.options).toMatchObject({ date: on(28), planning_days: 28 });
    expect(april.request.locations[1].last_visit_date).toBe(on(daysOf(march, 'shop-0').at(-1)));
    expect(april.result.solver_status).toBe('SOLVED');
    expect([...habitsOf(april)].filter((habit) => !habitsOf(march).has(habit))).toEqual([]);
    expect(april.warnings).toEqual([]);
  });

  test('may overlap, and then changes nothing that was planned', async () => {
    const march = await steadyMonth();
    const next = await replanned(march, { period: { date: on(7) } });
    expect(next.changes.filter(({ kind, to }) => kind !== 'added' || to.date < on(28))).toEqual([]);
    expect(visitsIn(next)).toHaveLength(visitsIn(march).length);
  });

  test('keeps weekdays from one calendar month to the next', async () => {
    const request = task([shop('deli', 9, { ...WEEKLY, max_days_between_visits: 14 })]);
    request.options.planning_days = 31;
    const april = await replanned(await given(request, mondays()), { period: { planning_days: 30 } });
    expect(daysOf(april, 'deli')).toEqual([35, 42, 49, 56]);
  });

  test('of another length keeps visits as frequent', async () => {
    const { request, warnings } = derive(march, { period: { planning_days: 14 } });
    expect(request.locations[1].visit_count).toBe(2);
    expect(request.locations[3].extensions).toEqual({ every_days: 28 });
    expect(warnings).toMatchObject([{ path: 'period.planning_days' }]);
  });

  test('keeps day numbers on their dates, and warns of allowed days that have run out', async () => {
    const earlier = await solved(
      task([shop('deli', 9, { allowed_days: [3] })], [rep('anna', { vacations: [2, 30, 'Friday'] })]),
    );
    const next = await replanned(earlier, { period: {} });
    expect(next.request.employees[0].vacations).toEqual([on(30), 'Friday']);
    expect(next.warnings).toMatchObject([{ path: 'locations[1].allowed_days' }]);
  });

  test('remembers who visits a location that a period passes over', async () => {
    const quarterly = shop('deli', 9, { extensions: { every_days: 84 }, last_visit_date: on(-74) });
    let planned = await given(task([quarterly], [rep('anna'), rep('boris', { cost: { km: 51 } })]), [
      [10, 'boris', 'deli'],
    ]);
    for (let period = 0; period < 3; period++) planned = await replanned(planned, { period: {} });
    expect(visitsIn(planned)).toMatchObject([{ day: 94, employee: 'boris' }]);
  });
});

test("the task's own time limit returns after a quick replan", async () => {
  const earlier = await weeklyDeli();
  earlier.request.extensions = { time_limit_s: 60 };
  const moved = await replanned(earlier, { moves: [{ id: 'deli', date: on(7), to: { date: on(8) } }] });
  expect(moved.request.extensions.time_limit_s).toBe(0.3);
  expect(derive(moved, { period: {} }).request.extensions.time_limit_s).toBe(60);
});

test.each([
  [{ mised: [] }, /^mised: .*Did you mean `missed`/],
  [[], /Expected an object/],
  [{ now: '2027-03-10T11:30Z' }, /^now: .*no zone/],
  [{ missed: [{ id: 'deli', date: on(8) }] }, /^missed\[0\]: .*It has: 2027-03-01, 2027-03-08/],
  [{ absences: [{ employee_id: 'nobody', days: [1] }] }, /^absences\[0\].employee_id/],
  [{ add: { locations: [{ id: 'new', point: { lat: 91, lon: 0 } }] } }, /^add.locations\[0\].point.lat/],
  [{ remove: { locations: ['nowhere'] } }, /^remove.locations\[0\]/],
  [{ remove: { employees: ['anna'] } }, /No employee would be left/],
  [{ period: { date: on(-1) } }, /^period.date/],
  [{ now: on(9), moves: [{ id: 'deli', date: on(7), to: { date: on(10) } }] }, /counts as made/],
  [
    { now: on(9), moves: [{ id: 'deli', date: on(14), to: { date: on(8) } }] },
    /^moves\[0\].to.date: .*in the past/,
  ],
  [{ moves: [{ id: 'deli', date: on(14), to: { date: on(28) } }] }, /outside the planning period/],
  [{ moves: [{ id: 'deli', date: on(14), to: { date: on(7) } }] }, /at most one a day/],
])('%j is refused', async (replan, fault) => {
  expect(faultsOf(await weeklyDeli(), replan)).toEqual([expect.stringMatching(fault)]);
});
