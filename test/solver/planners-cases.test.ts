// Small requests whose first answer a planner would have rejected. Each stands for a whole kind.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { amend } from '../request/support.ts';
import { plan } from '../support/plan.ts';
import { breakdownOf, daysOf, dropCodesOf, visitsOf } from './support/reading.ts';

const requestOf = (name) => JSON.parse(readFileSync(new URL(`cases/${name}.json`, import.meta.url), 'utf8'));
const planCase = (name, changes = {}, settings?) => plan(amend(requestOf(name), changes), settings);

describe('an overdue location', () => {
  test('is kept before one that was seen last week', async () => {
    expect(dropCodesOf(await planCase('most-overdue-dropped-first'))).toEqual([
      'seen-last-week: NO_TIME_LEFT',
    ]);
  });

  test('is visited at once, however late it is', async () => {
    expect(daysOf(await planCase('overdue-dropped-while-idle'), 'lapsed')).toEqual([0]);
  });

  test('is visited at once with all its repeats', async () => {
    const result = await planCase('overdue-dropped-while-idle', {
      'locations[1].visit_count': 2,
      'locations[1].last_visit_date': '2025-03-03',
    });
    expect([daysOf(result, 'lapsed')[0], result.solver_status]).toEqual([0, 'SOLVED']);
  });

  test('pays for its lateness up to the day after the period if it is dropped, and is named', async () => {
    const result = await planCase('overdue-dropped-while-idle', { 'locations[1].required_tags': ['rare'] });
    expect(breakdownOf(result).max_days_between_visits).toBe((364 + 28 - 30) * 10_000);
    expect(result.overdue_locations).toMatchObject([
      { id: 'lapsed', last_visit_date: '2026-03-02', due_date: '2026-04-01', days_overdue: 362 },
    ]);
  });
});

test.each([
  [22, 3],
  [15, 2],
  [2, 0],
])(
  'a weekly visit that is pinned on day %i is visit %i, and the others keep the rhythm',
  async (day, index) => {
    const result = await planCase('appointment-late-in-period', { 'initial_routes[0].day': day });
    expect(daysOf(result, 'clinic')).toHaveLength(4);
    expect(daysOf(result, 'clinic')[index]).toBe(day);
    expect(result.broken_gaps).toEqual([]);
  },
);

test.each([
  ['appointment-time-ignored', 'initial_routes[0].route[0]', 'appointments'],
  ['two-appointments-close-the-month', 'initial_routes[1].fixed', 'appointments'],
  ['rep-left', 'initial_routes[0].employee_id', '"rep-1" is no longer in the task'],
  ['interval-without-count', 'locations[1].max_days_between_visits', 'every_days'],
  ['priority-abc', 'locations[1].priority', 'importance'],
  ['preferred-day-fixed-penalty', 'locations[2].penalty.preferred_days.fixed', 'steers nothing'],
  ['night-window', 'locations[1].time_window', '1.02:00-1.05:00'],
  ['swapped-customers-blame-base', 'locations[0].point', 'base and the customers disagree'],
])('%s gets a warning at %s', async (name, path, words) => {
  const { warnings } = await planCase(name, {}, { iterations: 1 });
  expect(warnings).toContainEqual({ path, message: expect.stringContaining(words) });
});

test('a count that is too small for its longest gap gets the same warning as none', async () => {
  const { warnings } = await planCase(
    'interval-without-count',
    { 'locations[1].visit_count': 2 },
    { iterations: 1 },
  );
  expect(warnings).toEqual([
    expect.objectContaining({ message: expect.stringMatching(/only 2 in 28.*every_days/) }),
  ]);
});

test.each([
  ['interval-without-count', { 'locations[1].visit_count': 4 }],
  ['preferred-day-fixed-penalty', { 'locations[2].preferred_days': [3] }],
  ['night-window', { 'locations[1].time_window': '1.02:00-1.05:00' }],
  ['two-appointments-close-the-month', { 'initial_routes[1].day': 3 }],
])('%s has no warning after %j', async (name, changes) => {
  expect((await planCase(name, changes, { iterations: 1 })).warnings).toEqual([]);
});

test('the others take the visits of an employee who has left, even from a fixed route', async () => {
  const result = await planCase('rep-left', { 'initial_routes[0].fixed': true });
  expect(visitsOf(result)).toMatchObject([{ id: 'deli', employee_id: 'rep-2' }]);
});

test('a missed visit that a later one shuts out is told how to be made up', async () => {
  const [{ visit_index, drop_reason }] = (await planCase('missed-visit-not-caught-up')).dropped_locations;
  expect(visit_index).toBe(0);
  expect(drop_reason).toMatch(/in order.*`missed`/);
});

test.each([
  [12, 2],
  [8, 3],
])('%i visits in four weeks that are spread evenly are %i days apart or more', async (count, least) => {
  const days = daysOf(
    await planCase('three-a-week-bunched', { 'locations[1].visit_count': count }),
    'dialysis',
  );
  expect(days).toHaveLength(count);
  expect(Math.min(...days.slice(1).map((day, index) => day - days[index]))).toBe(least);
});

test('three visits from Monday to Friday are on Monday, Wednesday and Friday', async () => {
  const changes = { 'options.planning_days': 5, 'locations[1].visit_count': 3 };
  expect(daysOf(await planCase('three-a-week-bunched', changes), 'dialysis')).toEqual([0, 2, 4]);
});

test.each([20, 1000])(
  'where territories are fixed, a balance of %i adds no travel and no wait',
  async (price) => {
    const metricsAt = async (employees) =>
      (await planCase('balance-pads-driving', { 'extensions.balance': { employees } }, { iterations: 3000 }))
        .metrics;
    const [plain, balanced] = [await metricsAt(0), await metricsAt(price)];
    expect(balanced.total_transit_distance_m).toBeLessThan(1.01 * plain.total_transit_distance_m);
    expect(balanced.total_waiting_duration_s).toBe(0);
  },
);

test('a broken gap is named, with its dates', async () => {
  expect((await planCase('spacing-only-skilled-employee')).broken_gaps).toMatchObject([
    { id: 's', from_date: '2027-03-01', to_date: '2027-03-02', days: 1, min_days: 7 },
  ]);
});

test('a location that is not due has no visit, no drop and no penalty', async () => {
  expect(await planCase('not-due-yet')).toMatchObject({
    solver_status: 'SOLVED',
    routes: [],
    dropped_locations: [],
    cost_breakdown: [],
    overdue_locations: [],
    warnings: [],
  });
});

describe('with 120 visits wanted and room for 100', () => {
  const countsOf = (result, prefix, count) =>
    Array.from({ length: count }, (_, index) => daysOf(result, `${prefix}${index + 1}`).length);

  test('every weekly client keeps three of four', async () => {
    const result = await planCase('overload', {}, { iterations: 10_000 });
    expect(Math.min(...countsOf(result, 'weekly', 20))).toBe(3);
  });

  test('the important ones keep all four', async () => {
    const changes = [1, 2, 3, 4, 5].map((index) => [`locations[${index}].extensions.importance`, 2]);
    const counts = countsOf(
      await planCase('overload', Object.fromEntries(changes), { iterations: 3000 }),
      'weekly',
      20,
    );
    expect(counts.slice(0, 5)).toEqual([4, 4, 4, 4, 4]);
  });
});
