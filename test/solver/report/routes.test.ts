import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { writeReport } from '../../../solver/report/index.ts';
import { reportSchema } from '../../../solver/report/schema.ts';
import { MESSAGES } from '../../../src/messages/index.ts';
import { acceptRequest } from '../../../src/request/index.ts';
import { travelWithoutRouter } from '../../../src/travel/index.ts';
import { reportOn, workday } from '../support/given.ts';
import { about, breakdownOf, visitsOf } from '../support/reading.ts';
import { clock, earlierRoute, pointAt, rep, shop, street } from '../support/street.ts';

describe('a plain day', () => {
  const shops = [
    shop('a', 5, { title: 'Bakery', ref: 'A-1', shipment_size: { units: 3 } }),
    shop('b', 8),
    shop('c', 9),
  ];
  const report = reportOn(street(shops), [workday(2, 'base a b@10:00 base')]);

  test('fits the schema', () => {
    const ajv = new Ajv();
    ajv.validate(reportSchema, report);
    expect(ajv.errors).toBeNull();
  });

  test('has its legs, waits and times', () => {
    const [{ route, metrics: _, ...heading }] = report.routes;
    expect(heading).toEqual({ day: 2, date: '2027-03-03', employee_id: 'rep-1', run_number: 1 });
    expect(route[0].node.value).toEqual({ id: 'base', type: 'base', point: pointAt(0) });
    expect(route[1].node.value).toEqual({
      id: 'a',
      type: 'check-in',
      visit_index: 0,
      point: pointAt(5),
      title: 'Bakery',
      ref: 'A-1',
    });
    expect(route[2]).toEqual({
      node: { type: 'location', value: expect.objectContaining({ id: 'b' }) },
      arrival_time_s: clock('09:46'),
      waiting_duration_s: 14 * 60,
      service_start_time_s: clock('10:00'),
      departure_time_s: clock('10:30'),
      transit_distance_m: 3000,
      transit_duration_s: 360,
      multi_order: false,
    });
    expect(route[3].arrival_time_s).toBe(clock('10:46'));
  });

  test('has its metrics, with the period costs', () => {
    expect(report.routes[0].metrics).toMatchObject(
      about({
        accomplished_visits: 2,
        total_units: 3,
        total_transit_distance_m: 16_000,
        total_transit_duration_s: 32 * 60,
        total_service_duration_s: 60 * 60,
        total_waiting_duration_s: 14 * 60,
        total_duration_s: 106 * 60,
        affecting_utilization: 60 / 106,
        general_utilization: 106 / 540,
        regular_time_runs_count: 1,
        regular_time_runs_duration_s: 106 * 60,
        daily_proximity: 3,
        total_fixed_cost: 3000,
        total_transit_distance_cost: 800,
        total_duration_cost: 530,
        total_cost: 4330,
        total_penalty: 0,
        total_cost_with_penalty: 4330,
      }),
    );
  });

  test("adds to the plan's totals what belongs to no route", () => {
    expect(report.solver_status).toBe('PARTIAL_SOLVED');
    expect(breakdownOf(report)).toEqual(
      about({ fixed: 3000, distance: 800, duration: 460, waiting: 70, dropped_visits: 3e6 }),
    );
    expect(report.metrics).toMatchObject(
      about({
        total_cost: 4330,
        total_guaranteed_penalty: 3e6,
        total_cost_with_penalty: 3_004_330,
        general_utilization: 106 / 2700,
      }),
    );
  });
});

test('routes are listed by day, employee and run, and the fixed cost is on the first', () => {
  const shops = ['a', 'b', 'c', 'd'].map((id, index) => shop(id, index + 1));
  const request = street(shops, { employees: [rep(1, { max_runs: 2 }), rep(2)] });
  const { routes, solver_status } = reportOn(request, [
    workday(0, 'base a base | base b base'),
    workday(1, 'base c base'),
    workday(0, 'base d base', { employee: 2 }),
  ]);
  expect(solver_status).toBe('SOLVED');
  expect(
    routes.map((run) => [run.day, run.employee_id, run.run_number, run.metrics.total_fixed_cost]),
  ).toEqual([
    [0, 'rep-1', 1, 3000],
    [0, 'rep-1', 2, 0],
    [0, 'rep-2', 1, 3000],
    [1, 'rep-1', 1, 0],
  ]);
});

test("a later run's first node carries the leg from where the run before ended", () => {
  const employees = [rep(1, { finish_at: undefined, max_runs: 2 })];
  const request = street([shop('a', 5), shop('b', 2)], { employees, base: { service_duration_s: 600 } });
  const second = reportOn(request, [workday(0, 'base a | base b')]).routes[1];
  expect(second.route[0]).toMatchObject({
    transit_distance_m: 5000,
    arrival_time_s: clock('10:00'),
    departure_time_s: clock('10:10'),
  });
  expect(second.metrics).toMatchObject({
    total_transit_distance_m: 7000,
    total_duration_s: (14 + 10 + 30) * 60,
  });
});

test('visits at one address share the arrival, and a later one waits from the departure before it', () => {
  const report = reportOn(street([shop('a', 5), shop('b', 5), shop('c', 6)]), [
    workday(0, 'base a b@09:45 c base'),
  ]);
  expect(
    visitsOf(report).map((visit) => [visit.multi_order, visit.arrival_time_s, visit.waiting_duration_s]),
  ).toEqual([
    [true, clock('09:10'), 0],
    [true, clock('09:10'), 300],
    [false, clock('10:17'), 0],
  ]);
});

test('multipliers scale service and legs, and a visit type brings its own duration and title', () => {
  const shops = [shop('a', 5, { visits: [{ title: 'Audit', service_duration_s: 3600 }] })];
  const employees = [rep(1, { service_duration_multiplier: 0.5, travel_time_multiplier: 2 })];
  expect(
    reportOn(street(shops, { employees }), [workday(0, 'base a base')]).routes[0].route[1],
  ).toMatchObject({
    node: { value: { visit: { title: 'Audit' } } },
    arrival_time_s: clock('09:20'),
    departure_time_s: clock('09:50'),
  });
});

describe('hired employees', () => {
  const request = street([shop('a', 1), shop('b', 2), shop('c', 3), shop('d', 4)], { employees: undefined });
  const idsOf = (report) => report.routes.map((route) => route.employee_id);

  test('are numbered from 1', () => {
    expect(
      idsOf(reportOn(request, [workday(0, 'a', { employee: 2 }), workday(0, 'b', { employee: 4 })])),
    ).toEqual([1, 2]);
  });

  test('keep the number that they have in the earlier plan', () => {
    const initial_routes = [earlierRoute(0, 2, ['a'], { employee_id: 2 })];
    const days = [2, 3, 4].map((employee, index) => workday(0, 'abc'[index], { employee }));
    expect(idsOf(reportOn({ ...request, initial_routes }, days))).toEqual([2, 1, 3]);
  });
});

test('a schedule that loses a visit is refused', () => {
  const { scenario, tables } = acceptRequest(street([shop('a', 1)]), 'en');
  const travel = travelWithoutRouter(scenario, tables);
  expect(() => writeReport(scenario, travel, { days: [], dropped: [] }, MESSAGES.en.report)).toThrow(
    'locations[1]',
  );
});
