import { describe, expect, test } from 'vitest';
import { DID_NOT_FIT, IMPOSSIBLE_ALONE } from '../../../solver/model/schedule.ts';
import { reportOn, workday } from '../support/given.ts';
import { breakdownOf } from '../support/reading.ts';
import { rep, shop, street, zone } from '../support/street.ts';

/** Three weeks in which one location is visited on the given days. */
function visitedOn(days, fields, rest = {}) {
  const request = street([shop('a', 5, { visit_count: days.length, ...fields })], {
    options: { planning_days: 21 },
    ...rest,
  });
  return reportOn(
    request,
    days.map((day) => workday(day, 'base a base')),
  );
}

describe('the days of repeat visits', () => {
  test('each gap out of range is priced, from last_visit_date on', () => {
    const report = visitedOn([1, 3, 14], {
      last_visit_date: '2027-02-27',
      min_days_between_visits: 4,
      max_days_between_visits: 7,
      penalty: {
        min_days_between_visits: { fixed: 5, per_day: 100 },
        max_days_between_visits: { fixed: 7, per_day: 10 },
      },
    });
    expect(breakdownOf(report)).toMatchObject({
      min_days_between_visits: 105 + 205,
      max_days_between_visits: 47,
    });
  });

  test("even_spread prices the period's ends on its own line", () => {
    const lines = breakdownOf(
      visitedOn([7, 15], { max_days_between_visits: 5 }, { extensions: { even_spread: true } }),
    );
    expect(lines).toMatchObject({ max_days_between_visits: 30_000, even_spread: 30_000 + 10_000 });
  });

  test('and the gaps that it derives', () => {
    const penaltyOf = (days) => breakdownOf(visitedOn(days, {}, { extensions: { even_spread: true } }));
    expect(penaltyOf([3, 10, 17])).not.toHaveProperty('even_spread');
    expect(Object.keys(penaltyOf([0, 1, 2]))).toEqual(['fixed', 'distance', 'duration', 'even_spread']);
  });

  test('each preferred day that is missed is priced', () => {
    const report = visitedOn([0, 8], {
      preferred_days: ['Monday'],
      penalty: { preferred_days: { fixed: 3, per_day: 20 } },
    });
    expect(breakdownOf(report).preferred_days).toBe(3 + 2 * 20);
  });

  test.each([
    [[0, 7, 14], undefined],
    [[0, 8, 16], 200],
    [[0, 3, 7, 10], undefined],
    [[0, 3, 7, 11], 100],
  ])('same_weekday on days %j', (days, price) => {
    expect(breakdownOf(visitedOn(days, {}, { extensions: { same_weekday: 100 } })).same_weekday).toBe(price);
  });
});

describe('several employees', () => {
  const employees = [rep(1), rep(2), rep(3)];
  const inTurn = (...routes) => routes.map((nodes, day) => workday(day, nodes, { employee: day + 1 }));

  test('at one location are priced beyond the first, and fined beyond the limit', () => {
    const fields = {
      visit_count: 3,
      max_distinct_visitors: 2,
      cost: { additional_visitors: { fixed: 1, per_visitor: 10 } },
      penalty: { max_distinct_visitors: { fixed: 2, per_visitor: 100 } },
    };
    const request = street([shop('a', 5, fields)], { employees, options: { allow_multiple_visitors: true } });
    const report = reportOn(request, inTurn('base a base', 'base a base', 'base a base'));
    expect(breakdownOf(report)).toMatchObject({ additional_visitors: 21, max_distinct_visitors: 102 });
    expect(report.solver_status).toBe('SOLVED');
  });

  test('at one address are fined, with the extra stops', () => {
    const penalty = { multiorders: { per_extra_point: 1, per_extra_visit: 10, per_extra_employee: 100 } };
    const request = street([shop('a', 5), shop('b', 5), shop('c', 5), shop('d', 6)], {
      employees,
      options: { penalty },
    });
    const report = reportOn(request, inTurn('base a d b base', 'base c base'));
    expect(report.metrics.total_multiorders_penalty).toBe(1 + 2 * 10 + 100);
  });
});

describe('dropped visits', () => {
  test.each([
    ['by default', {}, [0], 3e6],
    ['by default, all', {}, [], 5e6],
    ['with drop as an object', { penalty: { drop: { all: 1, fixed: 10, per_visit: 100 } } }, [], 311],
    ['of an optional location', { penalty: { drop: 900 } }, [0], 600],
    ['with their own penalty', { visits: [{}, { drop: 5 }, { drop: 7 }] }, [0], 12],
  ])('%s', (_, fields, days, price) => {
    expect(breakdownOf(visitedOn(days, { ...fields, visit_count: 3 })).dropped_visits).toBe(price);
  });

  const fields = {
    required_tags: ['wine'],
    load_types: ['glass'],
    time_window: '23:00-1.01:00:30',
    hard_window: true,
    allowed_days: [0, 1, 2, 3, 4],
    mandatory_days: [2],
    priority: 7,
    shipment_size: { units: 42 },
    penalty: { drop: 250 },
  };
  const request = street([shop('a', 5, fields)], { zones: [zone('north', 4, 6)] });
  const reasonFor = (code, language = 'en') =>
    reportOn(request, [], { code, language }).dropped_locations[0].drop_reason;
  const codes = [...IMPOSSIBLE_ALONE, ...DID_NOT_FIT, 'CHEAPER_TO_DROP', 'FIXED_DROP', 'SEARCH_TIME_LIMIT'];

  test.each([
    ['en', /^[A-Z][^:]+: .+\. [A-Z].+\.$/],
    ['ru', /^[А-Я][^:]+: .+\. [А-Я].+\.$/],
  ])('each code has its own verdict, cause and remedy in %s', (language, form) => {
    const reasons = codes.map((code) => reasonFor(code, language));
    expect(new Set(reasons).size).toBe(codes.length);
    for (const reason of reasons) expect(reason).toMatch(form);
  });

  test('a reason opens with its kind', () => {
    for (const code of IMPOSSIBLE_ALONE) expect(reasonFor(code)).toMatch(/^Impossible even alone: /);
    for (const code of DID_NOT_FIT) expect(reasonFor(code)).toMatch(/^Did not fit: /);
    expect(reasonFor('CHEAPER_TO_DROP')).toMatch(/^Cheaper to drop: /);
  });

  test.each([
    ['NO_EMPLOYEE_WITH_TAGS', '"wine"'],
    ['NO_EMPLOYEE_IN_ZONE', '"north"'],
    ['NO_WORKING_DAY', '2027-03-01, 2027-03-02, 2027-03-03, 2027-03-04, …'],
    ['OVER_CAPACITY', '42'],
    ['UNREACHABLE', '52.5, 13.05'],
    ['WINDOW_OUTSIDE_SHIFT', '23:00-1.01:00:30'],
    ['LONGER_THAN_SHIFT', '30'],
    ['MANDATORY_DAY_UNAVAILABLE', '(2027-03-03)'],
    ['PRIORITY_ORDER', '7'],
    ['INCOMPATIBLE_WITH_ROUTES', '"glass", "north"'],
    ['CHEAPER_TO_DROP', '250'],
  ])('%s names %s', (code, particulars) => {
    expect(reasonFor(code, 'en')).toContain(particulars);
    expect(reasonFor(code, 'ru')).toContain(particulars);
  });
});
