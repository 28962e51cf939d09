import { describe, expect, test } from 'vitest';
import { evaluateFormula } from '../../solver/model/formula.ts';
import { accept, membersOf, REP, RING, SHIFT, SHOP, times, withMatrices, withZone } from './support.ts';

const shopWith = (fields, others?) =>
  accept({ ...others, [SHOP]: { id: 'shop-1', point: { lat: 52.5, lon: 13.42 }, ...fields } }).scenario
    .locations[1];
const repWith = (changes) => accept(changes).scenario.employees[0];

describe('days', () => {
  test('the week starts on Monday, whatever day the period does', () => {
    expect(membersOf(repWith({ 'options.date': '2027-03-05' }).shifts)).toEqual([0, 3, 4, 5, 6]);
  });

  test('a date beats a weekday, which beats no day; days off beat all', () => {
    const shift = (hour, day?) => ({ start_time: `${hour}`, max_finish_time: '18', day });
    const { shifts } = repWith({
      [`${REP}.working_days`]: [
        shift(7, '2027-03-02'),
        shift(8, ['Tuesday', 'Wednesday', 'Sunday']),
        shift(9),
      ],
      [`${REP}.vacations`]: [3],
      'options.non_working_days': ['Friday'],
    });
    expect(shifts.map((each) => (each ? each.starts[0].open / 3600 : '-')).join('')).toBe('978---8');
  });

  test('a list outside the period matches nothing, while an empty one is no list', () => {
    expect(membersOf(shopWith({ allowed_days: [-1, 7] }).visits[0].allowedDays)).toEqual([]);
    expect(membersOf(shopWith({ allowed_days: [] }).visits[0].allowedDays)).toHaveLength(7);
  });

  test('equal day sets and shifts are one object', () => {
    const { scenario } = accept({
      [`${SHOP}.allowed_days`]: ['Monday'],
      'locations[2].allowed_days': [0],
      'employees[1]': { id: 2, working_days: [{ start_time: '9', max_finish_time: '18' }] },
    });
    expect(scenario.locations[1].visits[0].allowedDays).toBe(scenario.locations[2].visits[0].allowedDays);
    expect(scenario.employees[0].shifts[0]).toBe(scenario.employees[1].shifts[4]);
  });
});

describe('visits', () => {
  test("a larger count repeats the list, and a visit's days narrow the location's", () => {
    const kinds = [{ service_duration_s: 60, allowed_days: [0, 1] }, {}];
    const { visits } = shopWith({ visit_count: 3, visits: kinds, service_duration_s: 90, denied_days: [0] });
    expect(visits.map(({ serviceS, allowedDays }) => [serviceS, membersOf(allowedDays).join('')])).toEqual([
      [60, '1'],
      [90, '123456'],
      [60, '1'],
    ]);
  });

  test('the count rises to the mandatory days that are worked', () => {
    expect(
      shopWith({ mandatory_days: [0, 2, 4, 9] }, { 'options.non_working_days': [4] }).visits,
    ).toHaveLength(2);
  });

  test.each([
    [undefined, [1e6, 1e6, 1e6]],
    [{ drop: 900 }, [0, 0, 300]],
    [{ drop: 2e6 }, [2e6, 1e6, 1e6]],
    [{ drop: 900, visit_count: { per_visit: 5 } }, [900, 1e6, 5]],
    [{ drop: { fixed: 7 } }, [0, 7, 1e6]],
  ])('the penalty %j prices drops at %j', (penalty, [all, fixed, perVisit]) => {
    expect(shopWith({ visit_count: 3, penalty }).drop).toEqual({ all, fixed, perVisit, rise: 0 });
  });

  test('early and late fall back field by field', () => {
    const { early, late } = shopWith({ penalty: { out_of_time: { minute: 60 }, late: { fixed: 5 } } });
    expect([early, late]).toEqual([
      { fixed: 1000, perUnit: 1 },
      { fixed: 5, perUnit: 1 },
    ]);
  });
});

describe('even_spread', () => {
  const gapsOf = (days, fields) =>
    shopWith(fields, { 'options.planning_days': days, 'extensions.even_spread': true }).gaps;

  test.each([
    ['weekly', 28, { visit_count: 4 }, 5, 10],
    ['twice a week', 28, { visit_count: 8 }, 3, 5],
    ['daily, across weekends', 28, { visit_count: 20 }, 1, 3],
    ['on Mondays only', 28, { visit_count: 3, allowed_days: ['Monday'] }, 7, 14],
    ['in the first week only', 28, { visit_count: 3, allowed_days: [0, 1, 2, 3, 4] }, 2, 24],
  ])('derives gaps for visits %s', (_, days, fields, minDays, maxDays) => {
    expect(gapsOf(days, fields)).toMatchObject({ minDays, maxDays, derived: true, reachEnds: true });
  });

  test("keeps a location's own gaps, and holds its longest to the ends", () => {
    expect(gapsOf(28, { visit_count: 4, max_days_between_visits: 9 })).toMatchObject({
      minDays: 1,
      derived: false,
      reachEnds: true,
    });
    expect(gapsOf(28, { visit_count: 4, min_days_between_visits: 2 })).toMatchObject({
      maxDays: Infinity,
      reachEnds: false,
    });
  });

  test('makes a long overdue visit due on the first day', () => {
    expect(gapsOf(28, { visit_count: 4, last_visit_date: '2020-01-01' })).toMatchObject({
      lastVisitDay: -10,
      maxDays: 10,
    });
  });
});

describe('tags and zones', () => {
  test.each([
    ['cold', ['cold']],
    ['cold.*|dry', ['cold', 'cold-2', 'dry']],
    ['[[:alpha:]]+-[[:digit:]]', ['cold-2']],
    ['C++', ['C++']],
    ['ol', []],
    ['(a+)+b', []],
  ])('%s matches the whole of %j', (pattern, matched) => {
    const tags = ['cold', 'cold-2', 'dry', 'C++', 'a'.repeat(1000)];
    expect([...repWith({ [`${SHOP}.required_tags`]: tags, [`${REP}.tags`]: [pattern] }).matchedTags]).toEqual(
      matched,
    );
  });

  const hole = RING.map(([lon, lat]) => [lon < 13.42 ? 13.415 : 13.425, lat < 52.5 ? 52.495 : 52.505]);

  test.each([
    ['inside', 13.412, ['south']],
    ['on the border', 13.41, ['south']],
    ['in a hole', 13.42, []],
    ["on a hole's border", 13.415, ['south']],
    ['outside', 13.44, []],
  ])('a point %s', (_, lon, zones) => {
    expect(shopWith({ point: { lat: 52.5, lon } }, withZone(RING, hole)).zones).toEqual(zones);
  });
});

test.each([
  ['2 + 3 * 4 - 6 / 2 - 1', 10],
  ['-(1.5 + .5) * RUNS', -6],
  ['1 | 0 & 0', 1],
  ['1 + 1 = 2 & 3 >= 3 & 1 != 2 & !0', 1],
  ['Max(1, min(runs, 9), 2) + floor(1.9) + CEIL(0.1) + round(2.5) + abs(-1)', 9],
  ['runs / 0', 0],
])('the expression %s is %d', (cost, value) => {
  expect(evaluateFormula(repWith({ [`${REP}.cost`]: cost }).costFormulas.route, { runs: 3 })).toBe(value);
});

test('a matrix lies in shared memory, with no way through for null', () => {
  const { metres } = accept({ ...withMatrices(), 'extensions.matrices.driving.distances_m[0][2]': null })
    .tables.driving;
  expect([...metres.subarray(0, 4)]).toEqual([0, 100.5, Infinity, 100.5]);
  expect(metres.buffer).toBeInstanceOf(SharedArrayBuffer);
});

test('breaks go to their employees, in order of opening', () => {
  const breaks = [
    { duration_s: 600, time_window: '15-16', employees: [2] },
    { duration_s: 1800, time_window: '12-14' },
  ];
  const { employees } = accept({ 'employees[1].id': 2, 'extensions.breaks': breaks }).scenario;
  expect(employees.map((employee) => employee.breaks.map(({ durationS }) => durationS))).toEqual([
    [1800],
    [1800, 600],
  ]);
});

test('a stray point ends shifts within a day, unless they ask for longer', () => {
  const stray = { [`${SHOP}.point`]: { lat: 0, lon: 0 } };
  const hardFinishOf = (changes) => repWith(changes).shifts[4].hardFinishS / 3600;
  expect([{}, stray, { ...stray, [`${SHIFT}.max_finish_time`]: '3.12:00' }].map(hardFinishOf)).toEqual([
    Infinity,
    33,
    84,
  ]);
});

describe('the pool to hire from', () => {
  const poolFor = (count, fields) =>
    accept({
      employees: undefined,
      locations: times(count, (id) => ({ id, point: { lat: 52.5, lon: 13.4 }, ...fields })),
    }).scenario.employees;

  test('has ids from 1, and no more members than locations', () => {
    expect(poolFor(3, {}).map(({ id }) => id)).toEqual([1, 2, 3]);
  });

  test('has one for each visit where all are at the same hour, up to the limit', () => {
    const sameHour = { service_duration_s: 3600, time_window: '10-11', allowed_days: [0] };
    expect([poolFor(200, sameHour).length, poolFor(1500, sameHour).length]).toEqual([200, 1000]);
  });

  test('stays small for light work', () => {
    expect(poolFor(200, { service_duration_s: 600 }).length).toBeLessThan(30);
  });
});
