import { describe, expect, test } from 'vitest';
import { countDropped } from '../../solver/model/plan.ts';
import { Random } from '../../solver/model/random.ts';
import { buildFirstPlan } from '../../solver/search/construction/first-plan.ts';
import { adoptPlan } from '../../solver/solution/loading.ts';
import { plan, solveInStages } from '../support/plan.ts';
import { breakdownOf, daysOf, visitsOf } from './support/reading.ts';
import { clock, earlierRoute, NO_BASE, rep, shop, shopsAlong, street } from './support/street.ts';

const hoursOf = (routes) => routes.map((route) => route.metrics.total_duration_s / 3600);

describe('breaks', () => {
  const lunch = { duration_s: 2700, time_window: '12:00-13:30', after_work_s: 4 * 3600 };
  const lunchesOf = ({ route }) =>
    route.filter(({ node }) => node.type === 'break').map((node) => node.service_start_time_s);
  const employees = [rep(1, {}, { hard_window: true })];

  test('each long day has its lunch, and nothing is dropped', async () => {
    const result = await plan(street(shopsAlong(40), { employees, extensions: { breaks: [lunch] } }));
    const long = result.routes.filter((route) => route.metrics.total_duration_s > lunch.after_work_s);
    expect(result.solver_status).toBe('SOLVED');
    expect(long.length).toBeGreaterThan(1);
    for (const route of long) {
      expect(lunchesOf(route)).toEqual([
        expect.toSatisfy((start) => start >= clock('12:00') && start <= clock('13:30')),
      ]);
    }
  });

  test('a visit with no room for the break beside it holds the break', async () => {
    const breaks = [{ duration_s: 1800, time_window: '12:00-13:00' }];
    const request = street([shop('a', 1, { service_duration_s: 4 * 3600 })], {
      employees: [rep(1, NO_BASE, { hard_window: true })],
      extensions: { breaks },
    });
    const result = await plan(request);
    expect(result.solver_status).toBe('SOLVED');
    expect(visitsOf(result)[0].breaks).toMatchObject([
      {
        duration_s: 1800,
        start_time_s: expect.toSatisfy((start) => start >= clock('12:00') && start <= clock('13:00')),
      },
    ]);
  });

  test('a short day has none, nor has an employee who is not named', async () => {
    const atNoon = (count) => shopsAlong(count, { time_window: '10:00-17:00', allowed_days: [0] });
    const short = await plan(street(atNoon(6), { employees, extensions: { breaks: [lunch] } }));
    const breaks = [{ ...lunch, employees: ['rep-2'] }];
    const other = await plan(
      street(atNoon(12), { employees: [rep(1), rep(2, { vacations: [0] })], extensions: { breaks } }),
    );
    expect([...short.routes, ...other.routes].map(lunchesOf)).toEqual([[], []]);
  });
});

describe('balance', () => {
  test('when one has a forced long visit, the other three share the rest evenly', async () => {
    const shops = [
      ...shopsAlong(12, (index) => ({ km: 1 + index / 100 })),
      shop('long', 1, { service_duration_s: 6 * 3600 }),
    ];
    const request = street(shops, {
      employees: [1, 2, 3, 4].map((number) => rep(number)),
      options: { planning_days: 1 },
      extensions: { balance: { employees: 1000 } },
    });
    const { routes } = await plan(request, { iterations: 1000 });
    expect(routes.map((route) => route.metrics.accomplished_visits).sort()).toEqual([1, 4, 4, 4]);
  });

  test('a first plan gives repeat visits to the one who most lacks hours, not the first who lacks any', async () => {
    const forced = (tag, hours) => shop(tag, 20, { service_duration_s: hours * 3600, required_tags: [tag] });
    const request = street(
      [forced('some', 0.5), forced('most', 7), shop('repeated', 1, { visit_count: 2 })],
      {
        employees: [rep(1, { tags: ['some'] }), rep(2), rep(3, { tags: ['most'] })],
        extensions: { balance: { employees: 10_000 } },
      },
    );
    const { problem } = await solveInStages(request, { iterations: 1 });
    const solution = adoptPlan(problem, problem.start);
    buildFirstPlan(solution, new Random(1), () => false);
    expect([...solution.roster.visitsOf]).toEqual([1, 2, 1]);
  });

  test('those who could be hired, and are not, have no share', async () => {
    const request = street(shopsAlong(4), {
      employees: undefined,
      extensions: { balance: { employees: 10_000 } },
    });
    const { routes, metrics } = await plan(request);
    expect([new Set(routes.map((route) => route.employee_id)).size, metrics.total_penalty]).toEqual([1, 0]);
  });

  test('an employee who is away throughout keeps no visit from the others', async () => {
    const request = street(shopsAlong(16, { km: 1, visit_count: 2 }), {
      employees: [rep(1), rep(2, { vacations: [0, 1, 2, 3, 4] })],
      options: { planning_days: 5, allow_multiple_visitors: true },
      extensions: { balance: { days: 20 } },
    });
    const { searched } = await solveInStages(request);
    expect(countDropped(searched.plan)).toBe(0);
  });

  test("one employee's work is spread over their days", async () => {
    const shops = shopsAlong(10, { km: 1 });
    expect(hoursOf((await plan(street(shops))).routes)).toHaveLength(1);
    const { routes } = await plan(street(shops, { extensions: { balance: { days: 1000 } } }));
    expect(routes.map((route) => route.metrics.accomplished_visits)).toEqual([2, 2, 2, 2, 2]);
  });
});

describe('over four weeks', () => {
  const month = (shops, extensions) =>
    plan(street(shops, { options: { planning_days: 28 }, extensions }), { iterations: 1000 });

  test("even_spread keeps every gap, the period's ends included, within 1.5 times the even one", async () => {
    const shops = shopsAlong(9, (index) => ({ visit_count: 2 + (index % 3) }));
    const result = await month(shops, { even_spread: true });
    for (const { id, visit_count } of shops) {
      const days = [-1, ...daysOf(result, id), 28];
      const longest = Math.max(...days.slice(1).map((day, index) => day - days[index]));
      expect(days).toHaveLength(visit_count + 2);
      expect(longest).toBeLessThanOrEqual((1.5 * 28) / visit_count);
    }
  });

  test('same_weekday keeps a weekly visit on one weekday, though it could share trips', async () => {
    const weekly = shop('weekly', 5, { visit_count: 4, min_days_between_visits: 5 });
    const shops = [weekly, shop('other', 5, { mandatory_days: [0, 8, 16, 24] })];
    const weekdaysWith = async (extensions) =>
      new Set(daysOf(await month(shops, extensions), 'weekly').map((day) => day % 7)).size;
    expect(await weekdaysWith({})).toBe(4);
    expect(await weekdaysWith({ same_weekday: 1000 })).toBe(1);
  });
});

test.each([
  [{ day: 10, employee: 10 }, { day: 0, employee_id: 'rep-1' }, 20],
  [{ day: 1000, employee: 10 }, { day: 3, employee_id: 'rep-1' }, 10],
  [{ day: 10, employee: 5000 }, { day: 3, employee_id: 'rep-2' }, undefined],
])('stability of %o moves a visit only where that pays', async (stability, place, price) => {
  const request = street([shop('a', 5, { allowed_days: [0], required_tags: ['wine'] }), shop('b', 6)], {
    employees: [rep(1, { tags: ['wine'] }), rep(2)],
    initial_routes: [earlierRoute(0, 1, ['a']), earlierRoute(3, 2, ['b'])],
    extensions: { stability },
  });
  const result = await plan(request);
  expect(visitsOf(result, 'b')[0]).toMatchObject(place);
  expect(breakdownOf(result).stability).toBe(price);
});
