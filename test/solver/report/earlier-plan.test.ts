import { describe, expect, test } from 'vitest';
import { reportOn, workday } from '../support/given.ts';
import { about, breakdownOf, priceOf } from '../support/reading.ts';
import { clock, earlierRoute, rep, shop, street } from '../support/street.ts';

const shops = [shop('a', 5), shop('b', 8, { time_window: '09:00-10:30' })];

/** As planned, a is served 09:10 to 09:40 and b 09:46 to 10:16; the day ends at 10:32 and costs 4,260. */
const reportWith = (nodes, fields) =>
  reportOn(street(shops, { initial_routes: [earlierRoute(0, 1, nodes, fields)] }), [
    workday(0, 'base a b base'),
  ]);

const timesOf = (report) =>
  report.routes[0].route.map((node) => [
    node.arrival_time_s,
    node.service_start_time_s,
    node.departure_time_s,
  ]);

describe('actual times', () => {
  const a = {
    id: 'a',
    actual_arrival_time_s: '09:20',
    actual_service_start_time_s: '09:25',
    actual_departure_time_s: '10:05',
  };

  test('replace the planned ones, push back what follows, and are priced', () => {
    const report = reportWith([a, 'b'], { fixed: true });
    expect(timesOf(report).slice(1, 3)).toEqual([
      ['09:20', '09:25', '10:05'].map(clock),
      ['10:11', '10:11', '10:41'].map(clock),
    ]);
    expect(report.metrics).toMatchObject(
      about({
        total_transit_duration_s: 42 * 60,
        total_waiting_duration_s: 5 * 60,
        total_service_duration_s: 70 * 60,
        total_duration_s: 117 * 60,
        total_late_duration_s: 11 * 60,
        total_cost: 3800 + 117 * 5,
      }),
    );
    expect(report.solver_status).toBe('SOLVED');
  });

  test('tell the two visits to the base apart', () => {
    const nodes = [
      { id: 'base', actual_departure_time_s: '08:55' },
      'a',
      'b',
      { id: 'base', actual_arrival_time_s: '10:40' },
    ];
    const times = timesOf(reportWith(nodes, { fixed: true }));
    expect([times[0], times[1], times[3]]).toEqual([
      ['08:55', '08:55', '08:55'].map(clock),
      ['09:05', '09:10', '09:40'].map(clock),
      ['10:40', '10:40', '10:40'].map(clock),
    ]);
  });

  test('count only on a fixed route', () => {
    expect(priceOf(reportWith([a, 'b'], {}))).toBe(4260);
  });
});

describe('actual metrics', () => {
  test("replace the route's, and the totals follow", () => {
    const actual_metrics = {
      total_transit_distance_m: 20_000,
      total_transit_distance_cost: 1000,
      total_late_penalty: 7,
    };
    const report = reportWith(['a', 'b'], { fixed: true, actual_metrics });
    const expected = { ...actual_metrics, total_cost: 4460, total_penalty: 7, total_cost_with_penalty: 4467 };
    expect(report.routes[0].metrics).toMatchObject(expected);
    expect(report.metrics).toMatchObject(expected);
    expect(breakdownOf(report)).toEqual({ fixed: 3000, distance: 800, duration: 460, actual_metrics: 207 });
  });

  test('a total that is given stands', () => {
    const actual_metrics = { total_transit_distance_cost: 1000, total_cost: 5000 };
    expect(priceOf(reportWith(['a', 'b'], { fixed: true, actual_metrics }))).toBe(5000);
  });
});

test('stability prices each visit that changes day or employee, but no new or dropped one', () => {
  const request = street(
    ['a', 'b', 'c', 'd', 'e'].map((id) => shop(id, 1)),
    {
      employees: [rep(1), rep(2)],
      initial_routes: [earlierRoute(0, 1, ['a', 'b', 'c', 'd'])],
      extensions: { stability: { day: 10, employee: 100 } },
    },
  );
  const days = [
    workday(0, 'base e a base'),
    workday(1, 'base b base'),
    workday(1, 'base c base', { employee: 2 }),
  ];
  expect(breakdownOf(reportOn(request, days)).stability).toBe(10 + 110);
});
