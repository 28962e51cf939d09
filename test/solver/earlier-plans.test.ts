import { describe, expect, test } from 'vitest';
import { plan, priceRoutes } from '../support/plan.ts';
import { about, breakdownOf, dropCodesOf, priceOf, violationsOf, visitsOf } from './support/reading.ts';
import { clock, earlierRoute, rep, shop, shopsAlong, street } from './support/street.ts';

const placesOf = (result) =>
  Object.fromEntries(visitsOf(result).map(({ id, day, employee_id }) => [id, [day, employee_id]]));
const orderOf = (result, day) =>
  visitsOf(result)
    .filter((visit) => visit.day === day)
    .map((visit) => visit.id);

/** Left alone, the planner would have rep-1 make both visits on Monday. */
const twoShops = (initial_routes, { b = {}, ...rest } = {}) =>
  street([shop('a', 5, { allowed_days: [0] }), shop('b', 6, b)], {
    employees: [rep(1), rep(2, { cost: { km: 80 } })],
    initial_routes,
    ...rest,
  });

describe('a starting plan', () => {
  test('is improved where nothing is pinned', async () => {
    expect(placesOf(await plan(twoShops([earlierRoute(3, 2, ['b'])])))).toEqual({
      a: [0, 'rep-1'],
      b: [0, 'rep-1'],
    });
  });

  test('may be a result as it came, and the shortest search then keeps its price', async () => {
    const request = street(
      shopsAlong(30, (index) => ({ visit_count: 1 + (index % 3), required_tags: index ? [] : ['wine'] })),
    );
    const first = await plan(request);
    const again = await plan(
      { ...request, initial_routes: first.routes, initial_dropped_locations: first.dropped_locations },
      { iterations: 1, seed: 2 },
    );
    expect(again.warnings.filter(({ path }) => path.startsWith('initial_'))).toEqual([]);
    expect(priceOf(again)).toBeLessThanOrEqual(priceOf(first) + 0.01);
  });
});

describe('a pinned visit', () => {
  const withPins = (pins, rest?) => plan(twoShops([earlierRoute(3, 2, [{ id: 'b', pins }])], rest));

  test('keeps its day', async () => {
    expect(placesOf(await withPins({ fixed_day: true })).b).toEqual([3, 'rep-1']);
  });

  test('keeps its employee', async () => {
    expect(placesOf(await withPins({ fixed_employee: true })).b).toEqual([0, 'rep-2']);
  });

  test('is dropped rather than moved', async () => {
    const result = await withPins({ fixed_day: true }, { b: { denied_days: [3] } });
    expect(result.dropped_locations.map((visit) => visit.id)).toEqual(['b']);
  });

  test('stays if it is undroppable, however little it is worth', async () => {
    expect(placesOf(await withPins({ undroppable: true }, { b: { penalty: { drop: 1 } } })).b).toEqual([
      0,
      'rep-1',
    ]);
  });

  test('and moves to where it breaks no rule', async () => {
    expect(
      (await withPins({ undroppable: true }, { b: { denied_days: [3], penalty: { drop: 1 } } }))
        .solver_status,
    ).toBe('SOLVED');
  });

  test('and pays its drop penalty where it must break one', async () => {
    const result = await withPins(
      { undroppable: true },
      { b: { required_tags: ['wine'], penalty: { drop: 700 } } },
    );
    expect(violationsOf(result)).toEqual(['b: REQUIRED_TAGS']);
    expect(result).toMatchObject({
      solver_status: 'UNFEASIBLE',
      metrics: { total_unfeasibility_penalty: 700 },
    });
  });
});

test('fixed_drops keeps the listed visits out, which would otherwise be planned', async () => {
  const initial_dropped_locations = [{ id: 'b', visit_index: 0 }];
  const dropsWith = async (options) =>
    dropCodesOf(await plan(twoShops([], { initial_dropped_locations, options })));
  expect(await dropsWith({})).toEqual([]);
  expect(await dropsWith({ fixed_drops: true })).toEqual(['b: FIXED_DROP']);
});

describe('a fixed day', () => {
  const shops = [shop('a', 1), shop('b', 2), shop('c', 3), shop('d', 2.5)];
  const fixed = (day, nodes) => earlierRoute(day, 1, nodes, { fixed: true });

  test('keeps its order and the given times, plans the others, and takes no visit', async () => {
    const result = await plan(
      street(shops, { initial_routes: [fixed(2, ['c', { id: 'a', service_start_time_s: '14:00' }, 'b'])] }),
    );
    expect(orderOf(result, 2)).toEqual(['c', 'a', 'b']);
    expect(visitsOf(result, 'a')[0].service_start_time_s).toBe(clock('14:00'));
    expect(result).toMatchObject({ solver_status: 'SOLVED', metrics: { total_waiting_duration_s: 0 } });
  });

  test('may be fixed by its working day, even with no route', async () => {
    const working_days = [
      { start_time: '09:00', max_finish_time: '18:00', day: [0, 1], fixed: true },
      { start_time: '09:00', max_finish_time: '18:00', day: 2, cost: 5000 },
    ];
    const result = await plan(
      street(shops, { employees: [rep(1, { working_days })], initial_routes: [earlierRoute(1, 1, ['c'])] }),
    );
    expect([0, 1, 2].map((day) => orderOf(result, day).length)).toEqual([0, 1, 3]);
  });

  test('keeps the empty days up to the next fixed route empty', async () => {
    const result = await plan(street(shops, { initial_routes: [fixed(0, ['a']), fixed(4, ['b'])] }));
    expect(dropCodesOf(result)).toEqual(['c: ROUTES_FIXED', 'd: ROUTES_FIXED']);
  });

  test('stays on a day off, as a violation', async () => {
    const result = await plan(
      street(shops, { employees: [rep(1, { vacations: [2] })], initial_routes: [fixed(2, ['a', 'b'])] }),
    );
    expect(violationsOf(result)).toEqual(['b: NOT_A_WORKING_DAY']);
  });

  test('reports its actual times and metrics', async () => {
    const route = {
      ...fixed(0, [{ id: 'a', actual_arrival_time_s: '09:30', actual_departure_time_s: '10:20' }]),
      actual_metrics: { total_transit_distance_m: 2500 },
    };
    const result = await plan(street([shops[0]], { initial_routes: [route] }));
    expect(visitsOf(result)[0]).toMatchObject({
      arrival_time_s: clock('09:30'),
      departure_time_s: clock('10:20'),
    });
    expect(result).toMatchObject({ solver_status: 'SOLVED', metrics: { total_transit_distance_m: 2500 } });
  });

  test('options.fixed prices the given plan and adds nothing', async () => {
    const result = await priceRoutes(street(shops), [earlierRoute(0, 1, ['c', 'a', 'b'])]);
    expect(breakdownOf(result)).toEqual(
      about({ fixed: 3000, distance: 400, duration: 530, dropped_visits: 3e6 }),
    );
  });
});

test('with the first week fixed and a client added, its visits still count for gaps and visitors', async () => {
  const weekly = shop('weekly', 5, {
    visit_count: 2,
    min_days_between_visits: 7,
    max_days_between_visits: 7,
  });
  const initial_routes = [
    earlierRoute(0, 2, ['once'], { fixed: true }),
    earlierRoute(4, 2, ['weekly'], { fixed: true }),
  ];
  const request = street([weekly, shop('once', 2), shop('new', 4)], {
    employees: [rep(1, { cost: { fixed: 0, km: 1 } }, { day: [7, 8, 9, 10, 11] }), rep(2)],
    options: { planning_days: 14 },
    initial_routes,
  });
  const result = await plan(request);
  expect(
    visitsOf(result)
      .filter(({ day }) => day < 7)
      .map(({ id, day }) => [id, day]),
  ).toEqual([
    ['once', 0],
    ['weekly', 4],
  ]);
  expect(visitsOf(result, 'weekly')[1]).toMatchObject({ day: 11, employee_id: 'rep-2' });
  expect(result.solver_status).toBe('SOLVED');
});
