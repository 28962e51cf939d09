import { describe, expect, test } from 'vitest';
import { addDays } from '../../src/request/dates.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { faultsOf, SHOP } from '../request/support.ts';
import { plan } from '../support/plan.ts';
import { breakdownOf, daysOf, dropCodesOf, violationsOf, visitsOf } from './support/reading.ts';
import { earlierRoute, rep, shop, shopsAlong, street } from './support/street.ts';

const every = (days, fields = {}, extensions = {}) => ({
  ...fields,
  extensions: { every_days: days, ...extensions },
});
const seen = (daysAgo) => ({ last_visit_date: addDays('2027-03-01', -daysAgo) });
const month = (shops, rest = {}) => street(shops, { options: { planning_days: 28 }, ...rest });
const locationsOf = (request) => acceptRequest(request, 'en').scenario.locations.slice(1);

describe('every_days', () => {
  test.each([
    [1, seen(3), 20, [1, 3]],
    [2, {}, 12, [2, 3]],
    [3.5, seen(4), 8, [3, 4]],
    [7, {}, 4, [6, 8]],
    [7, seen(3), 4, [6, 8]],
    [7, { ...seen(6), allowed_days: ['Tuesday'] }, 4, [6, 8]],
    [14, seen(3), 2, [12, 16]],
    [14, { ...seen(3), min_days_between_visits: 7, max_days_between_visits: 21 }, 2, [7, 21]],
    [30, seen(3), 1, [25, 35]],
    [31, seen(3), 0, [26, 36]],
    [91, seen(70), 1, [76, 106]],
    [91, {}, 1, [76, 106]],
  ])('%d with %j gives %i visits in four weeks, and keeps gaps of %j', async (days, fields, count, gaps) => {
    const request = month([shop('a', 5, every(days, fields))]);
    const [{ gaps: kept }] = locationsOf(request);
    expect([kept.minDays, kept.maxDays]).toEqual(gaps);
    const result = await plan(request);
    expect(visitsOf(result)).toHaveLength(count);
    expect([result.metrics.total_penalty, result.broken_gaps, result.overdue_locations]).toEqual([0, [], []]);
    expect(result.warnings).toEqual([]);
  });

  test.each([
    [1.4, undefined, 20],
    [1.75, undefined, 16],
    [2.33, ['Monday', 'Tuesday', 'Wednesday'], 12],
    [3.5, ['Monday', 'Wednesday'], 8],
    [3.5, ['Tuesday', 'Wednesday', 'Thursday'], 8],
    [3.5, ['Friday'], 4],
  ])('%d on %j keeps its visits a week as far as the weekdays go', async (days, allowed_days, count) => {
    const result = await plan(month([shop('a', 5, every(days, { allowed_days }))]));
    expect([visitsOf(result).length, result.metrics.total_penalty]).toEqual([count, 0]);
  });

  test.each([
    [5, 7, 1],
    [5, 3.5, 2],
    [5, 2.33, 3],
    [12, 14, 1],
    [26, 7, 4],
    [26, 28, 1],
  ])(
    '%i days that end on a Friday are whole weeks: at %d, everyone gets %i',
    (planning_days, days, count) => {
      const locations = locationsOf(street(shopsAlong(20, every(days)), { options: { planning_days } }));
      expect(locations.map(({ visits }) => visits.length)).toEqual(Array(20).fill(count));
    },
  );

  test('a calendar month has one visit for a monthly location, and every Tuesday for those who want it', () => {
    const shops = [shop('a', 5, every(30)), ...shopsAlong(4, every(7, { allowed_days: ['Tuesday'] }))];
    const locations = locationsOf(street(shops, { options: { planning_days: 31 } }));
    expect(locations.map(({ visits }) => visits.length)).toEqual([1, 5, 5, 5, 5]);
  });

  test.each([
    [1, 3],
    [2, 4],
  ])('where each employee has a week off, %i visitors make %i weekly visits', async (visitors, count) => {
    const employees = [7, 14].map((monday, index) =>
      rep(index + 1, { vacations: [0, 1, 2, 3, 4].map((day) => monday + day) }),
    );
    const shops = [shop('a', 5, every(7, { ...seen(5), max_distinct_visitors: visitors }))];
    const result = await plan(month(shops, { employees }));
    expect([result.solver_status, visitsOf(result).length]).toEqual(['SOLVED', count]);
  });

  test("the visit in its only visitor's week off is the one to go", async () => {
    const employees = [rep(1, { vacations: [7, 8, 9, 10, 11] }), rep(2)];
    const initial_routes = [0, 7, 14, 21].map((day) => earlierRoute(day, 1, ['a'], { fixed: day === 0 }));
    const extensions = { stability: { day: 1000 } };
    const result = await plan(month([shop('a', 5, every(7))], { employees, initial_routes, extensions }));
    expect(daysOf(result, 'a')).toEqual([0, 14, 21]);
    expect(breakdownOf(result).stability).toBeUndefined();
  });

  test('excludes a visit count', () => {
    expect(faultsOf({ [`${SHOP}.visit_count`]: 2, [`${SHOP}.extensions.every_days`]: 7 })).toEqual([
      { path: `${SHOP}.visit_count`, message: expect.stringContaining('every_days') },
    ]);
  });

  test('with room for one a day, the more overdue come first', async () => {
    const shops = [40, 90, 60].map((ago) =>
      shop(ago, 5, every(30, { ...seen(ago), service_duration_s: 6 * 3600 })),
    );
    const result = await plan(street(shops, { employees: [rep(1, {}, { hard_window: true })] }));
    expect(visitsOf(result).map(({ id, day }) => [id, day])).toEqual([
      [90, 0],
      [60, 1],
      [40, 2],
    ]);
  });

  test('a location that nobody can visit is dropped with its reason, and is overdue', async () => {
    const result = await plan(month([shop('a', 5, every(28, { required_tags: ['rare'] }))]));
    expect(dropCodesOf(result)).toEqual(['a: NO_EMPLOYEE_WITH_TAGS']);
    expect(result.overdue_locations).toMatchObject([{ id: 'a', due_date: '2027-03-01', days_overdue: 28 }]);
  });

  test("nothing falls due during the only visitor's vacation, and the long gap is named", async () => {
    const employees = [rep(1, { vacations: [7, 8, 9, 10, 11, 14, 15, 16, 17, 18] })];
    const result = await plan(month([shop('a', 5, every(7, seen(5)))], { employees }));
    expect([result.solver_status, visitsOf(result).length, result.broken_gaps.length]).toEqual([
      'SOLVED',
      2,
      1,
    ]);
  });

  test('of those never seen, a period takes its share, and says so', () => {
    const { scenario, warnings } = acceptRequest(month(shopsAlong(130, every(91))), 'en');
    expect(scenario.locations.filter(({ visits }) => visits.length > 0)).toHaveLength(40);
    expect(warnings).toEqual([{ path: 'locations', message: expect.stringContaining('(90, such as') }]);
    const threeWeekly = locationsOf(month(shopsAlong(30, every(21))));
    expect(threeWeekly.flatMap(({ visits }) => visits)).toHaveLength(40);
  });

  test('a visit that is missing from a fixed past is made up, and the rhythm goes on from it', async () => {
    const initial_routes = [
      earlierRoute(0, 1, [], { fixed: true }),
      earlierRoute(4, 1, [], { fixed: true }),
      ...[9, 16, 23].map((day, index) =>
        earlierRoute(day, 1, [{ id: 'a', pins: { visit_index: index + 1 } }]),
      ),
    ];
    const result = await plan(month([shop('a', 5, every(7, seen(5)))], { initial_routes }));
    expect([result.solver_status, daysOf(result, 'a').length, daysOf(result, 'a')[0]]).toEqual([
      'SOLVED',
      3,
      7,
    ]);
  });

  test('a long period that is searched as a cycle keeps every interval', async () => {
    const shops = shopsAlong(24, (index) => every([7, 14, 28, 91][index % 4], index % 3 ? {} : seen(4)));
    const result = await plan(street(shops, { options: { planning_days: 112 } }), { iterations: 1000 });
    expect([result.solver_status, result.metrics.total_penalty]).toEqual(['SOLVED', 0]);
  });
});

describe('with room for three visits in five', () => {
  const countsAfter = async (iterations, importanceOf) => {
    const shops = shopsAlong(40, (index) =>
      every(7, { service_duration_s: 5400 }, { importance: importanceOf(index) }),
    );
    const result = await plan(month(shops, { employees: [rep(1, {}, { hard_window: true })] }), {
      iterations,
    });
    return shops.map(({ id }) => daysOf(result, id).length);
  };

  test('even the first plan leaves nobody out', async () => {
    expect(Math.min(...(await countsAfter(1, () => 1)))).toBe(2);
  });

  test('the less important lose more, and none of them everything', async () => {
    const counts = await countsAfter(1000, (index) => (index < 10 ? 3 : 1));
    expect(Math.min(...counts.slice(0, 10))).toBeGreaterThanOrEqual(3);
    expect(Math.min(...counts.slice(10))).toBeGreaterThanOrEqual(1);
    expect(Math.max(...counts.slice(10))).toBeLessThanOrEqual(3);
  });
});

describe('employees', () => {
  test('only those who are listed visit, and a pin that says otherwise breaks the rule', async () => {
    const shops = [shop('a', 5, { extensions: { employees: ['rep-3', 'rep-2'] } }), shop('b', 5)];
    const employees = [rep(1), rep(2, { cost: { fixed: 4000 } }), rep(3, { cost: { fixed: 5000 } })];
    expect(visitsOf(await plan(street(shops, { employees })), 'a')).toMatchObject([{ employee_id: 'rep-2' }]);
    const initial_routes = [earlierRoute(0, 1, ['a'], { fixed: true })];
    expect(violationsOf(await plan(street(shops, { employees, initial_routes })))).toEqual(['a: EMPLOYEES']);
  });

  test('an unknown id is a fault', () => {
    expect(faultsOf({ [`${SHOP}.extensions.employees`]: ['rep-1', 'rep-9'] })).toEqual([
      { path: `${SHOP}.extensions.employees[1]`, message: expect.stringContaining('rep-9') },
    ]);
  });
});
