import { describe, expect, test } from 'vitest';
import { reportOn, workday } from '../support/given.ts';
import { about, breakdownOf, priceOf } from '../support/reading.ts';
import { NO_BASE, rep, shop, street, zone } from '../support/street.ts';

const shops = [
  shop('a', 5, { custom_value: 70, shipment_size: { units: 2 } }),
  shop('b', 5, { custom_value: 30 }),
  shop('c', 10, { visit_count: 2 }),
];
/** Runs of 10, 20 and 20 km, and of 90, 70 and 70 minutes; the first waits for 10. */
const days = [workday(0, 'base a@09:20 b base | base c base'), workday(1, 'base c base')];
const reportFor = (fields, rest = {}) =>
  reportOn(street(shops, { employees: [rep(1, { max_runs: 2, ...fields })], ...rest }), days);

test('every rate has its line', () => {
  const cost = {
    fixed: 500,
    km: 2,
    hour: 60,
    waiting_hour: 30,
    location: 7,
    run: 11,
    empty: 900,
    empty_run: 3,
  };
  const employees = [rep(1, { cost, max_runs: 2 }, { cost: 40 }), rep(2, { cost })];
  const report = reportFor({}, { employees });
  expect(breakdownOf(report)).toEqual(
    about({
      fixed: 500,
      distance: 100,
      duration: 220,
      waiting: 5,
      working_days: 80,
      runs: 33,
      visits: 28,
      unused_employees: 900,
      unused_runs: 3 * (7 + 5),
    }),
  );
  expect(report.metrics).toMatchObject(
    about({ total_runs_cost: 33, total_employee_locations_cost: 28, total_cost: 1902 }),
  );
});

describe('expressions', () => {
  test.each([
    ['duration_h * 60', 230],
    ['transit_h * 60', 100],
    ['service_h * 60', 120],
    ['waiting_h * 60', 10],
    ['distance_km', 50],
    ['locations', 4],
    ['stops', 3],
    ['unique_stops', 2],
    ['runs', 3],
    ['total_units', 2],
    ['total_custom_value', 100],
    ['max_custom_value', 70],
    ['start_route_time_s', 32_400],
  ])('%s over the period is %d, and replaces the rates', (cost, value) => {
    expect(breakdownOf(reportFor({ cost }))).toEqual(about({ cost_expressions: value }));
  });

  test("a route's value is on the first run, and each run has its own", () => {
    const { routes } = reportFor({ cost: { route: '1000', run: 'distance_km' } });
    expect(
      routes.map(({ metrics }) => [
        metrics.route_custom_cost,
        metrics.run_custom_cost,
        metrics.total_custom_cost,
      ]),
    ).toEqual([
      [1000, 10, 1010],
      [0, 20, 20],
      [0, 20, 20],
    ]);
  });

  test('a payout is reported and not charged', () => {
    const report = reportFor({ payout: { route: 'total_custom_value', run: '5 * stops' } });
    expect(report.metrics).toMatchObject({ route_payout: 100, run_payout: 15, total_payout: 115 });
    expect(priceOf(report)).toBe(priceOf(reportFor({})));
  });
});

test('rides pay fares, and the daily fare once a day', () => {
  const report = reportFor(
    { public_transport_cost: { edge: 3, km: 2, hour: 60, run: 25 } },
    { options: { routing_mode: 'transit' } },
  );
  expect(report.metrics).toMatchObject(
    about({
      total_public_transport_distance_m: 50_000,
      total_public_transport_duration_s: 6000,
      total_public_transport_edges_cost: 18,
      total_public_transport_distance_cost: 100,
      total_public_transport_duration_cost: 100,
      total_public_transport_runs_cost: 50,
    }),
  );
  expect(breakdownOf(report).public_transport).toBeCloseTo(268);
});

test('optional tags and zones are priced for each visit', () => {
  const optional_tags = [
    { tag: 'wine', value: 40 },
    { tag: 'fish', value: 15 },
  ];
  const optional_zones = [
    { zone: 'near', value: 8 },
    { zone: 'all', value: 5 },
  ];
  const request = street([shop('a', 5, { optional_tags, visit_count: 2 }), shop('b', 10)], {
    employees: [rep(1, { tags: ['wine'], excluded_tags: ['fish'], optional_zones })],
    zones: [zone('near', 4, 6), zone('all', 1, 20)],
  });
  const { metrics } = reportOn(request, [workday(0, 'base a b base'), workday(1, 'base a base')]);
  expect(metrics).toMatchObject({ total_optional_tags_cost: -50, total_optional_zones_cost: -21 });
});

describe('factors on the price of legs', () => {
  const spread = [
    shop('a', 2),
    shop('b', 5),
    shop('c', 9),
    shop('d', 6),
    shop('e', 13, { use_in_proximity: false }),
    shop('f', 10),
  ];
  const twoDays = [workday(0, 'base a b c base'), workday(1, 'base d e f base')];

  test.each([
    [{ first_edges_penalty_factor: 2 }, 'first_edges', 2 * 60 * (2 + 6)],
    [{ last_edges_penalty_factor: 0.5 }, 'last_edges', 0.5 * 60 * (9 + 10)],
    [{ daily_proximity_factor: 0.5 }, 'daily_proximity', 0.5 * 60 * (7 + 4 + 4)],
    [{ global_proximity_factor: 1 }, 'global_proximity', 60 * (8 + 5 + 1 + 4)],
    [{ global_proximity_factor: 1, global_proximity_attraction_point: 'base' }, 'global_proximity', 60 * 32],
    [{ distance_between_days_starts_factor: 3 }, 'between_days', 3 * 50 * 4],
    [{ duration_between_days_starts_factor: 3 }, 'between_days', 3 * 10 * 4],
    [{ distance_between_days_ends_factor: 3 }, 'between_days', 3 * 50],
    [{ duration_between_days_ends_factor: 3 }, 'between_days', 3 * 10],
  ])('%o', (fields, line, value) => {
    const report = reportOn(street(spread, { employees: [rep(1, fields)] }), twoDays);
    expect(breakdownOf(report)[line]).toBeCloseTo(value);
    expect(report.metrics.total_guaranteed_penalty).toBeCloseTo(value);
  });
});

describe('balance', () => {
  const hours = (id, count) => shop(id, 1, { service_duration_s: count * 3600 });

  test('between employees goes by available days, and counts the unused', () => {
    const employees = [rep(1, NO_BASE), rep(2, NO_BASE, { day: [0, 1] }), rep(3, NO_BASE, { day: 0 })];
    const request = street([hours('a', 2), hours('b', 6)], {
      employees,
      extensions: { balance: { employees: 10 } },
    });
    const report = reportOn(request, [workday(0, 'a'), workday(0, 'b', { employee: 2 })]);
    expect(breakdownOf(report).balance).toBeCloseTo(10 * ((2 - 5) ** 2 + (6 - 2) ** 2 + (0 - 1) ** 2));
  });

  test('between days counts the idle days of used employees', () => {
    const employees = [rep(1, NO_BASE), rep(2, NO_BASE)];
    const request = street([hours('a', 3), hours('b', 7)], {
      employees,
      extensions: { balance: { days: 10 } },
    });
    expect(breakdownOf(reportOn(request, [workday(0, 'a'), workday(3, 'b')])).balance).toBeCloseTo(
      10 * (1 + 25 + 3 * 4),
    );
  });
});
