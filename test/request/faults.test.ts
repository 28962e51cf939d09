import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { acceptRequest, InputError, LIMITS } from '../../src/request/index.ts';
import {
  accept,
  faultsOf,
  REP,
  RING,
  refusalOf,
  SHIFT,
  SHOP,
  times,
  week,
  withMatrices,
  withZone,
} from './support.ts';

const MATRIX = 'extensions.matrices.driving';
const GEOMETRY = 'zones[0].geometry';
const LUNCH = { duration_s: 1800, time_window: '12-14' };
const circle = (corners) => times(corners, (index) => [Math.cos(index / corners), Math.sin(index / corners)]);
const visit = (value) => ({ node: { value } });

/** The path, its bad value, what the message must say, and any other changes. */
const FAULTS = [
  ['options', undefined, 'required'],
  ['options.date', null, 'required'],
  ['options.date', '01/03/2027', 'YYYY-MM-DD'],
  ['options.date', '2027-02-30', 'YYYY-MM-DD'],
  ['options.date', '2027-02-28T23:00:00Z', 'YYYY-MM-DD'],
  ['options.time_zone', 'Europe/Atlantis', 'IANA'],
  ['options.time_zone', 15, 'at most 14'],
  ['options.time_zone', true, 'a number or text'],
  ['options.quality', 'best', 'low, normal, high'],
  ['options.quality', {}, 'text'],
  ['options.planing_days', 5, 'Did you mean `planning_days`'],
  ['options.penalty.multiorder', {}, '`multiorders`'],
  ['options.avoid_zones[0]', 'nowhere', '"nowhere"'],
  ['options.incompatible_zones[0][0]', 'nowhere', '"nowhere"'],
  ['extensions.time_limit', 5, '`time_limit_s`'],
  ['extensions.time_limit_s', 0, 'more than 0'],
  ['extensions.balance.employee', 5, '`employees`'],
  ['extensions.matrices.drive', {}, '`driving`'],
  ['extensions.webhook_url', 'ftp://127.0.0.1/done', 'http://'],
  ['extensions.breaks[0].employees[0]', 'rep-9', '"rep-9"', { 'extensions.breaks': [LUNCH] }],
  ['locations', [], 'at least 1'],
  ['locations[2].id', 'shop-1', 'duplicate: locations[1]'],
  ['locations[2].id', '7', 'duplicate', { [`${SHOP}.id`]: 7 }],
  [`${SHOP}.id`, 2 ** 60, 'at most'],
  [`${SHOP}.point.lat`, 144.9, 'swapped'],
  [`${SHOP}.service_duration_s`, '1,800', 'a number'],
  [`${SHOP}.service_duration_s`, -1, 'at least 0'],
  [`${SHOP}.visit_count`, 1.5, 'whole number'],
  [`${SHOP}.visit_count`, 2, '`visits` calls for 3', { [`${SHOP}.visits`]: [{}, {}, {}] }],
  [`${SHOP}.visit_count`, 2, '`mandatory_days` calls for 3', { [`${SHOP}.mandatory_days`]: [0, 1, 2] }],
  [`${SHOP}.allowed_days[0]`, 'Mondey', 'a weekday'],
  [`${SHOP}.denied_days[0]`, '2027-02-30', 'YYYY-MM-DD'],
  [`${SHOP}.last_visit_date`, '2027-03-01', 'before the period'],
  [`${SHOP}.time_window`, '09:00', '09:00-18:00'],
  [`${SHOP}.time_window`, '09:75-18:00', '09:00-18:00'],
  [`${SHOP}.time_window`, '22:00-05:30', '1.06:00: here, 1.05:30'],
  [
    `${SHOP}.time_window`,
    '09-12',
    '`time_windows`',
    { [`${SHOP}.time_windows`]: [{ time_window: '13-14' }] },
  ],
  [`${SHOP}.hard_time_window`, '10-18', 'contain', { [`${SHOP}.time_window`]: '09-12' }],
  [`${SHOP}.hard_window`, true, '`hard_time_window`', { [`${SHOP}.hard_time_window`]: '09-12' }],
  [`${SHOP}.time_windows`, [{ time_window: '11-14' }, { time_window: '09-12' }], 'overlap'],
  [
    `${SHOP}.time_windows`,
    [{ time_window: '09-10', hard_time_window: '08-11' }, { time_window: '13-14' }],
    'every',
  ],
  [`${SHOP}.penalty.drop`, 'high', 'a number or an object'],
  [`${SHOP}.penalty.drop.all`, 1e308, 'at most'],
  [`${SHOP}.penalty.visit_count`, { fixed: 1 }, 'penalty.drop', { [`${SHOP}.penalty.drop.all`]: 1 }],
  ['employees[1].id', 'rep-1', 'duplicate'],
  [`${REP}.start_at`, 'depot', '"depot"'],
  [`${REP}.finish_at`, 'shop-1', 'check-in'],
  [`${REP}.global_proximity_attraction_point`, 'shop-1', 'check-in'],
  [`${REP}.forbidden_zones[0]`, 'nowhere', '"nowhere"'],
  [`${REP}.optional_zones[0].zone`, 'nowhere', '"nowhere"', { [`${REP}.optional_zones[0].value`]: 1 }],
  [`${REP}.cost`, 'process.exit(1)', 'duration_h, transit_h'],
  [`${REP}.cost.run`, 'constructor(1)', '"constructor" is unknown'],
  [`${REP}.payout.route`, '2 * (3', 'ends too early'],
  [`${REP}.payout`, '2 ** 3', '"*" at character 4'],
  [`${REP}.payout`, 'abs(1, 2)', 'one value'],
  [`${REP}.working_days[1]`, { start_time: '10', max_finish_time: '12' }, 'both cover 2027-03-01'],
  [`${SHIFT}.start_time`, [], 'at least 1'],
  [`${SHIFT}.start_time`, '9am', 'such as 09:00'],
  [`${SHIFT}.max_finish_time`, '06:00', '1.06:00'],
  [`${SHIFT}.hard_max_duration_s`, 10, '`max_duration_s`', { [`${SHIFT}.max_duration_s`]: 20 }],
  [`${GEOMETRY}.type`, 'MultiPolygon', 'Polygon', withZone()],
  [`${GEOMETRY}.coordinates[0]`, RING.slice(0, 2), 'three corners', withZone()],
  [`${GEOMETRY}.coordinates[0][1]`, [52, 130], 'longitude', withZone()],
  [`${MATRIX}.distances_m`, [[0]], '3 locations', withMatrices()],
  [`${MATRIX}.durations_s`, undefined, 'required', withMatrices()],
  [`${MATRIX}.durations_s[1]`, [0, 0], '3 locations', withMatrices()],
  [`${MATRIX}.durations_s[1][2]`, -1, 'got -1', withMatrices()],
  [`${MATRIX}.distances_m[2][0]`, 1e308, 'got 1e+308', withMatrices()],
  [`${MATRIX}.distances_m[2][0]`, '', 'or null', withMatrices()],
  [
    'initial_routes[0].employee_id',
    null,
    'one employee',
    { initial_routes: [{ day: 0, route: [] }], 'employees[1].id': 2 },
  ],
  [
    'initial_routes[0].route[0].node.value.id',
    undefined,
    'required',
    { initial_routes: [{ day: 0, route: [visit({})] }] },
  ],
  [
    'initial_routes[0].route[1]',
    visit({ id: 'shop-1', visit_index: 0 }),
    'twice',
    { initial_routes: [{ day: 0, route: [visit({ id: 'shop-1', visit_index: 0 })] }] },
  ],
];

const OVER_LIMITS = [
  ['locations', Array(LIMITS.locations + 1).fill({}), '20000'],
  ['employees', Array(LIMITS.employees + 1).fill({}), '1000'],
  ['options.planning_days', 367, '366'],
  [`${SHOP}.visit_count`, 1e9, '200000'],
  ['locations', week({ [`${SHOP}.visit_count`]: 200_000 }).locations, '200000'],
  [`${SHOP}.allowed_days`, Array(1001).fill(0), '1000'],
  [`${REP}.tags[0]`, 'a'.repeat(1001), '1000'],
  [
    `${REP}.tags[0]`,
    'a{999}b{999}'.repeat(80),
    '300000000',
    { [`${SHOP}.required_tags`]: times(9, (index) => `${index}`.repeat(900)) },
  ],
  [`${REP}.tags[1]`, 'a{999}b{999}'.repeat(60), '200000', { [`${REP}.tags[0]`]: 'c{999}d{999}'.repeat(60) }],
  [`${REP}.cost`, `1${'+1'.repeat(1000)}`, '2000'],
  [`${REP}.cost`, `${'('.repeat(900)}1${')'.repeat(900)}`, '32'],
  ['zones', withZone(circle(60_000), circle(60_000)).zones, '100000'],
  ['options.avoid_zones', ['south'], '300', withZone(circle(301))],
  ['extensions.breaks[10]', LUNCH, '10', { 'extensions.breaks': Array(10).fill(LUNCH) }],
];

describe.each([
  ['a fault', FAULTS],
  ['a value over a limit', OVER_LIMITS],
])('%s', (_, cases) => {
  test.each(cases.map(([path, value, cause, others]) => [path, cause, { ...others, [path]: value }]))(
    'at %s says %s, once and in both languages',
    (path, cause, changes) => {
      expect(faultsOf(changes)).toEqual([{ path, message: expect.stringContaining(cause) }]);
      expect(faultsOf(changes, 'ru')).toEqual([{ path, message: expect.stringMatching(/[а-я]{3}/) }]);
    },
  );
});

test('each fault is listed, with the id of its location or employee', () => {
  const error = refusalOf(() => accept({ [`${SHOP}.time_window`]: 'noon', [`${REP}.max_runs`]: 0 }));
  expect(error.kind).toBe('invalid');
  expect(error.message).toContain('locations[1].time_window: Location "shop-1"');
  expect(error.details.map(({ message }) => message.split(':')[0])).toEqual([
    'Location "shop-1"',
    'Employee "rep-1"',
  ]);
});

test('a flood of faults is cut short, and so is a long value', () => {
  const faults = faultsOf({ locations: times(20_000, (id) => ({ id, point: 'x'.repeat(500) })) });
  expect(faults).toHaveLength(100);
  expect(faults[0].message.length).toBeLessThan(150);
});

test('any value at any known path is accepted or refused, and never crashes', () => {
  const paths = [
    ...new Set([...FAULTS.map(([path]) => path), 'zones', 'initial_dropped_locations', `${SHIFT}.day`]),
  ];
  const context = (path) => FAULTS.find((row) => row[0] === path)?.[3];
  fc.assert(
    fc.property(fc.constantFrom(...paths), fc.jsonValue({ maxDepth: 3 }), (path, value) => {
      try {
        expect(
          acceptRequest(week({ ...context(path), [path]: value }), 'en').scenario.dayCount,
        ).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    }),
    { seed: 1, numRuns: 5000 },
  );
});
