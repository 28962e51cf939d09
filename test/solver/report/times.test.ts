import { describe, expect, test } from 'vitest';
import { reportOn, workday } from '../support/given.ts';
import { about, breakdownOf, violationsOf, visitsOf } from '../support/reading.ts';
import { clock, rep, shop, street } from '../support/street.ts';

/** The visit is 10 minutes from the base, so the day lasts 50 minutes unless it waits. */
const oneVisit = (fields, { nodes = 'base a base', start = '09:00', shift = {}, ...rest } = {}) =>
  reportOn(street([shop('a', 5, fields)], { employees: [rep(1, {}, shift)], ...rest }), [
    workday(0, nodes, { start }),
  ]);

describe('windows', () => {
  test('early service is measured at its start', () => {
    const report = oneVisit({ time_window: '09:30-12:00', penalty: { early: { minute: 2 } } });
    expect(visitsOf(report)[0].failed_time_window).toEqual({ how: 'EARLY', duration_s: 1200 });
    expect(report.metrics).toMatchObject(
      about({
        early_location_count: 1,
        total_early_duration_s: 1200,
        total_early_penalty: 1040,
        total_failed_time_window_penalty: 1040,
      }),
    );
  });

  test('late service is measured at its end', () => {
    const report = oneVisit({ time_window: '08:00-09:30' });
    expect(visitsOf(report)[0].failed_time_window).toEqual({ how: 'LATE', duration_s: 600 });
    expect(report.metrics).toMatchObject(
      about({
        late_location_count: 1,
        failed_time_window_location_count: 1,
        total_late_duration_s: 600,
        total_late_penalty: 1170,
      }),
    );
  });

  test("without penalize_late_service, a stop's first start is the measure for all its visits", () => {
    const shops = [
      shop('a', 5, { time_window: '08:00-09:05' }),
      shop('b', 5, { time_window: '08:00-09:10' }),
    ];
    const report = reportOn(street(shops, { options: { penalize_late_service: false } }), [
      workday(0, 'base a b base'),
    ]);
    expect(visitsOf(report).map((visit) => visit.failed_time_window)).toEqual([
      { how: 'LATE', duration_s: 300 },
      undefined,
    ]);
  });

  test('the cheapest window counts, of those whose hard bounds hold', () => {
    const [morning, noon] = [{ time_window: '07:00-09:30' }, { time_window: '12:00-13:00' }];
    expect(oneVisit({ time_windows: [morning, noon] }).metrics.total_penalty).toBeCloseTo(1170);
    const bounded = [
      { ...morning, hard_time_window: '07:00-09:35' },
      { ...noon, hard_time_window: '09:00-13:00' },
    ];
    expect(oneVisit({ time_windows: bounded }).metrics.total_penalty).toBeCloseTo(1000 + 170 * 17);
  });

  test('a miss within the tolerance is none', () => {
    const lateBy = (seconds) =>
      oneVisit({ time_window: '09:00-09:40', service_duration_s: 1800 + seconds }).metrics
        .late_location_count;
    expect([lateBy(0.0009), lateBy(0.002)]).toEqual([0, 1]);
  });

  test("a base's window is priced at each node", () => {
    const report = oneVisit({}, { base: { time_window: '09:10-09:45' } });
    expect(breakdownOf(report)).toMatchObject(about({ early_service: 1170, late_service: 1085 }));
  });
});

describe('the risk of lateness', () => {
  const options = { minimize_lateness_risk: true };
  // The leg of 600 s has a deviation of 120 s.
  const riskOf = (report) => report.metrics.total_penalty - report.metrics.total_guaranteed_penalty;

  test('is the expected late penalty, and is not guaranteed', () => {
    const report = oneVisit({ time_window: '09:00-09:42' }, { options });
    const [chance, expectedDelayS] = [0.158655, 120 * (0.241971 - 0.158655)];
    expect(riskOf(report)).toBeCloseTo(1000 * chance + (17 / 60) * expectedDelayS, 2);
    expect(report.metrics).toMatchObject({ total_guaranteed_penalty: 0, lateness_risk_location_count: 0 });
  });

  test('counts a visit whose chance is critical, and is free unless it is minimised', () => {
    const report = oneVisit(
      { time_window: '09:00-09:42' },
      { options: { critical_lateness_risk_probability: 15 } },
    );
    expect(report.metrics).toMatchObject({ lateness_risk_location_count: 1, total_penalty: 0 });
  });

  test('adds variances along the day, and restarts after a wait', () => {
    const chanceOnly = { late: { fixed: 1000, minute: 0 } };
    const riskAt = (time_window, nodes) =>
      riskOf(
        reportOn(street([shop('a', 15), shop('b', 35, { time_window, penalty: chanceOnly })], { options }), [
          workday(0, nodes),
        ]),
      );
    // Legs of 30 and 40 minutes: a deviation of 10 minutes together, and of 8 for the second alone.
    expect(riskAt('09:00-11:20', 'base a b base')).toBeCloseTo(158.655, 2);
    expect(riskAt('09:00-11:23', 'base a@09:35 b base')).toBeCloseTo(158.655, 2);
    expect(riskAt('09:00-11:20', 'base a b@10:50 base')).toBe(0);
  });

  test('is not charged to a visit that is late already', () => {
    expect(riskOf(oneVisit({ time_window: '09:00-09:39' }, { options }))).toBe(0);
  });
});

describe('shifts', () => {
  test.each([
    ['a later start is free', {}, '11:00', {}],
    ['an early start', {}, '08:30', { early_shifts: 1510 }],
    ['a day that also ends before it should start', {}, '08:00', { early_shifts: 2020 + 1170 }],
    ['a start after its window', { start_time: '08:00-08:50' }, '09:00', { late_shifts: 1170 }],
    ['a late finish', {}, '17:20', { late_shifts: 1170 }],
    ['a start after the finish', {}, '18:10', { late_shifts: 1170 + 2020 }],
    ['a long day', { max_duration_s: 2400 }, '09:00', { overtime: 1170 }],
    ['a short day', { min_duration_s: 3600 }, '09:00', { undertime: 1170 }],
    [
      'too few stops',
      { minimal_stops: 3, penalty: { stop_lack: { fixed: 5, per_stop: 20 } } },
      '09:00',
      { stop_count: 45 },
    ],
    ['too many kilometres', { max_mileage_km: 7.5 }, '09:00', { mileage: 1250 }],
  ])('%s', (_, shift, start, penalties) => {
    expect(breakdownOf(oneVisit({}, { shift, start }))).toEqual(
      about({ fixed: 3000, distance: 500, duration: 250, ...penalties }),
    );
  });

  test('a shared address is one stop', () => {
    const request = street([shop('a', 5), shop('b', 5), shop('c', 6)], {
      employees: [rep(1, {}, { maximal_stops: 1 })],
    });
    expect(reportOn(request, [workday(0, 'base a b c base')]).metrics.total_stop_count_penalty).toBe(10_000);
  });

  test('long and short days have their metrics', () => {
    expect(oneVisit({}, { shift: { max_duration_s: 2400 } }).metrics).toMatchObject(
      about({
        overtime_runs_count: 1,
        overtime_duration_s: 600,
        overtime_runs_count_penalty: 1000,
        overtime_duration_penalty: 170,
        overtime_penalty: 1170,
        regular_time_runs_count: 0,
      }),
    );
    expect(oneVisit({}, { shift: { min_duration_s: 4200 } }).metrics).toMatchObject(
      about({
        undertime_runs_count: 1,
        undertime_duration_s: 1200,
        undertime_runs_count_penalty: 1000,
        undertime_duration_penalty: 340,
        undertime_penalty: 1340,
      }),
    );
  });

  test('a day over an hour past its soft end gets a warning', () => {
    expect(oneVisit({}, { start: '18:10' }).warnings).toEqual([]);
    expect(oneVisit({}, { start: '18:20' }).warnings).toEqual([
      { path: 'employees[0].working_days', message: expect.stringMatching(/"rep-1".*2027-03-01, by 70 min/) },
    ]);
  });
});

describe('breaks', () => {
  const lunch = { duration_s: 1800, time_window: '12:00-13:00' };
  const withLunch = (nodes, { start = '11:00', rest = {}, employee = rep(1) } = {}) =>
    reportOn(
      street([shop('a', 5), shop('b', 5)], {
        employees: [employee],
        extensions: { breaks: [{ ...lunch, ...rest }] },
      }),
      [workday(0, nodes, { start })],
    );

  test('a break is an unpaid node with no leg, and ends a shared stop', () => {
    const report = withLunch('base a break@12:00 b base');
    expect(report.routes[0].route[2]).toEqual({
      node: { type: 'break', value: { break_index: 0, duration_s: 1800 } },
      arrival_time_s: clock('11:40'),
      waiting_duration_s: 1200,
      service_start_time_s: clock('12:00'),
      departure_time_s: clock('12:30'),
      transit_distance_m: 0,
      transit_duration_s: 0,
      multi_order: false,
    });
    expect(visitsOf(report, 'b')[0]).toMatchObject({ arrival_time_s: clock('12:30'), multi_order: false });
    expect(report.metrics).toMatchObject({ total_break_duration_s: 1800, total_duration_s: 6000 });
    expect(breakdownOf(report)).toEqual(about({ fixed: 3000, distance: 500, duration: 400, waiting: 100 }));
  });

  test("it counts in the day's length, but not in duration_h", () => {
    const employee = rep(1, { cost: 'duration_h * 60' }, { max_duration_s: 7200 });
    expect(breakdownOf(withLunch('base a break@12:00 b base', { employee }))).toEqual(
      about({ cost_expressions: 100, overtime: 1170 }),
    );
  });

  test.each([
    ['missing', 'base a b base', {}, true],
    ['too soon', 'base a break b base', {}, true],
    ['too late', 'base a break@13:01 b base', {}, true],
    ['after the last node', 'base a b base break', {}, true],
    ['missing from a day that ends as the window opens', 'base a b base', { start: '10:40' }, false],
    ['missing from a day that starts as it closes', 'base a b base', { start: '13:00' }, false],
    [
      'missing from a day no longer than after_work_s',
      'base a b base',
      { rest: { after_work_s: 4800 } },
      false,
    ],
  ])('%s', (_, nodes, settings, isViolation) => {
    expect(violationsOf(withLunch(nodes, settings))).toEqual(isViolation ? ['b: BREAK'] : []);
  });
});
