// Trips of several days. On the street, 100 km take 3 hours 20 minutes and cost 6,000.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { priceRoutes, solveInStages } from '../support/plan.ts';
import { expectNoBrokenRule, expectOnePrice, expectSameWhenFixed } from './support/properties.ts';
import { breakdownOf, dropCodesOf, nightsOf, priceOf, violationsOf } from './support/reading.ts';
import { earlierRoute, rep, shop, shopsAlong, street } from './support/street.ts';

const traveller = (nights_away = {}, fields = {}) =>
  rep(1, { extensions: { nights_away }, ...fields }, { hard_window: true });

/** Shops of two hours each, in a town that no day trip can serve. */
const town = (count, fields = {}) =>
  Array.from({ length: count }, (_, index) =>
    shop(`far-${index}`, 130 + index / 10, { service_duration_s: 7200, ...fields }),
  );

async function solve(request, iterations = 600) {
  const stages = await solveInStages(request, { iterations });
  expectNoBrokenRule(stages);
  expectOnePrice(stages);
  await expectSameWhenFixed(request, stages);
  return stages.report;
}

test('eight far clients are all visited, in one trip', async () => {
  const request = JSON.parse(readFileSync(new URL('cases/overnight.json', import.meta.url), 'utf8'));
  const { routes, solver_status, metrics } = await solve(request);
  const homeAt = (end) => routes.map(({ route }) => route.at(end).node.value.id === 'home');
  expect([solver_status, homeAt(0), homeAt(-1)]).toEqual(['SOLVED', [true, false], [false, true]]);
  expect(routes[0].ends_away).toBe(true);
  expect(routes[1].starts_from.id).toBe(routes[0].route.at(-1).node.value.id);
  expect(metrics.total_transit_distance_m).toBeLessThan(500_000);
});

describe.each([
  ['alone', []],
  ['among many visits near home', shopsAlong(20, { service_duration_s: 60 })],
])('%s', (_, others) => {
  const week = (shops, employee, rest = {}) =>
    street([...shops, ...others], { employees: [employee], ...rest });

  test.each([
    [1, 2, 4],
    [2, 2, 2],
  ])('with %i in a row, eight far shops take %i nights and the way %i times', async (most, nights, ways) => {
    const result = await solve(week(town(8), traveller({ most_in_a_row: most })));
    expect([dropCodesOf(result), nightsOf(result).length]).toEqual([[], nights]);
    expect(Math.round(result.metrics.total_transit_distance_m / 130_000)).toBe(ways);
  });

  test('a night is spent only where it saves more than it costs', async () => {
    const shops = [0, 1].map((day) => shop(`day-${day}`, 50, { allowed_days: [day] }));
    const [cheap, dear] = await Promise.all(
      [5900, 6100].map((cost) => solve(week(shops, traveller({ cost })))),
    );
    expect([nightsOf(cheap), breakdownOf(cheap).nights_away, nightsOf(dear)]).toEqual([[0], 5900, []]);
  });

  test('nobody is away before a day off, or at the end of the period', async () => {
    const employee = traveller({ most_in_a_row: 9, cost: 0 }, { vacations: [2] });
    const result = await solve(week(town(12), employee, { options: { planning_days: 9 } }));
    expect([dropCodesOf(result), nightsOf(result)]).toEqual([[], [0, 3, 7]]);
  });
});

test('by default no night is spent next to home', async () => {
  const request = street(shopsAlong(30, { service_duration_s: 3600 }), { employees: [traveller()] });
  expect(nightsOf(await solve(request))).toEqual([]);
});

test('a shop two days away is reached by way of others', async () => {
  const shops = [shop('out', 200), shop('end', 330), shop('back', 250), shop('last', 100)];
  const [enough, tooFew] = await Promise.all(
    [2, 1].map((most_in_a_row) => solve(street(shops, { employees: [traveller({ most_in_a_row })] }))),
  );
  expect([dropCodesOf(enough), nightsOf(enough).length]).toEqual([[], 2]);
  expect(dropCodesOf(tooFew)).toContain('end: LONGER_THAN_SHIFT');
});

test('the trip of a cycle is repeated, and gives way to a holiday', async () => {
  const weekly = { visit_count: 8, min_days_between_visits: 4, max_days_between_visits: 10 };
  const request = street([...town(4, weekly), ...shopsAlong(10, weekly)], {
    employees: [traveller()],
    options: { planning_days: 56, non_working_days: [15, 18] },
  });
  const stages = await solveInStages(request, { iterations: 1500 });
  expectNoBrokenRule(stages);
  expectOnePrice(stages);
  expect([stages.problem.cycle.problem.dayCount, dropCodesOf(stages.report)]).toEqual([7, []]);
  expect(nightsOf(stages.report).map((day) => Math.floor(day / 7))).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

describe('an earlier plan', () => {
  const shops = ['a', 'b', 'c'].map((id) => shop(id, 100));
  const request = street(shops, { employees: [traveller()] });
  const away = (day, id, fields = {}) => earlierRoute(day, 1, [id], { ends_away: true, ...fields });

  test('is priced with its night, and without the ways home and out again', async () => {
    const days = [earlierRoute(1, 1, ['b', 'c'])];
    const trip = await priceRoutes(request, [away(0, 'a'), ...days]);
    const dayTrips = await priceRoutes(request, [earlierRoute(0, 1, ['a']), ...days]);
    expect(priceOf(trip) - priceOf(dayTrips)).toBeCloseTo(4000 - 12_000);
  });

  test.each([
    ['one night too many', [away(0, 'a'), away(1, 'b'), earlierRoute(2, 1, ['c'])], 'b'],
    ['no work on the next day', [away(0, 'a'), earlierRoute(2, 1, ['b', 'c'])], 'a'],
  ])('with %s is flagged if it is fixed, and else mended', async (_, initial_routes, id) => {
    expect(violationsOf(await priceRoutes(request, initial_routes))).toEqual([`${id}: NIGHT_AWAY`]);
    expect(dropCodesOf(await solve({ ...request, initial_routes }))).toEqual([]);
  });

  test('whose fixed day ends away gets a next day that comes home', async () => {
    const result = await solve({ ...request, initial_routes: [away(2, 'a', { fixed: true })] });
    expect(result.routes.map(({ day, starts_from }) => [day, starts_from?.id])).toEqual([
      [2, undefined],
      [3, 'a'],
    ]);
  });

  test.each([
    ['for one who may not stay away', rep(1), [away(0, 'a'), earlierRoute(1, 1, ['b'])]],
    ['after the period', traveller(), [away(4, 'a')]],
  ])('has no night %s, and says so', async (_, employee, routes) => {
    const result = await priceRoutes(street(shops, { employees: [employee] }), routes);
    expect([nightsOf(result), result.warnings.map(({ path }) => path)]).toEqual([
      [],
      ['initial_routes[0].ends_away'],
    ]);
  });
});
