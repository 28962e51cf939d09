import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readTask } from '../../src/request/index.ts';
import { accept, filledMatrix, REP, RING, SHIFT, SHOP, times, withZone } from './support.ts';

const repeated = (count, gap = 2) => ({
  [`${SHOP}.visit_count`]: count,
  [`${SHOP}.min_days_between_visits`]: gap,
});
const elsewhere = (id, lat, lon) => ({ id, point: { lat, lon } });

/** The path, its value, what the warning must say, and any other changes. */
const SUSPECT = [
  [`${SHOP}.visit_cout`, 4, 'Did you mean `visit_count`'],
  [`${SHOP}.point.Lon`, 4, '`lon`'],
  [`${SHOP}.constructor`, 4, 'unknown'],
  [`${REP}.penalty.late`, {}, 'unknown'],
  ['vehicles', [], 'unknown'],
  [`${SHOP}.time_window`, '9.00-18.00', '09:00-18:00'],
  [`${SHIFT}.max_finish_time`, '17.30', '17:30'],
  [`${SHOP}.point`, { lat: 13.42, lon: 52.5 }, 'swapped'],
  [`${SHOP}.point`, { lat: 0, lon: 0 }, '0, 0'],
  [`${SHOP}.point`, { lat: -52.5, lon: 13.42 }, 'Check its coordinates'],
  ['locations[0].point', { lat: 13.4, lon: 52.52 }, 'swapped'],
  [
    `${SHOP}.min_days_between_visits`,
    7,
    '4 and `min_days_between_visits` 7',
    { ...repeated(4), 'options.planning_days': 14 },
  ],
  [`${SHOP}.min_days_between_visits`, 9, 'conflict', { [`${SHOP}.last_visit_date`]: '2027-02-28' }],
  [
    `${SHOP}.min_days_between_visits`,
    3,
    'max_days',
    { ...repeated(2), [`${SHOP}.max_days_between_visits`]: 2 },
  ],
  [`${SHOP}.visit_count`, 6, 'only 5 of the 6', repeated(6)],
  [`${SHOP}.mandatory_days`, [0, 2], '2027-03-03', { 'options.non_working_days': [2] }],
  [`${SHOP}.mandatory_days`, ['Sunday'], 'nobody works'],
  [`${SHOP}.allowed_days`, ['2026-03-01'], 'planning period'],
  [`${REP}.vacations`, [9], 'planning period'],
  [`${REP}.working_days`, undefined, '09:00 to 18:00'],
  [SHIFT, { start_time: '09:00' }, 'no end'],
  [`${SHIFT}.minimal_stops`, 3, 'maximal_stops', { [`${SHIFT}.maximal_stops`]: 2 }],
  [`${REP}.tags[0]`, '(cold', 'not a valid pattern'],
  ['zones[0].geometry', { coordinates: [RING.map((corner) => corner.toReversed())] }, 'swapped', withZone()],
];

const IDLE = [
  ['options.working_days_in_week', 5, '`working_days`', { 'options.working_days': ['Monday'] }],
  ['options.fixed_drops', true, '`initial_dropped_locations`'],
  ['options.allow_multiple_visitors', true, 'several visits'],
  ['options.penalty.multiorders', { per_extra_visit: 1 }, 'coordinates'],
  ['options.incompatible_load_types', [['a', 'b']], 'load_types'],
  ['options.minimize_lateness_risk', true, 'time_window'],
  ['options.late_days_cost_increment', 1, 'one day', { 'options.planning_days': 1 }],
  ['options.routing_mode', 'truck', 'employees[].routing_mode', { [`${REP}.routing_mode`]: 'walking' }],
  ['options.quality', 'high', 'time_limit_s', { 'extensions.time_limit_s': 1 }],
  ['extensions.time_limit_s', 1, '`iterations`', { 'extensions.iterations': 1 }],
  ['extensions.stability', { day: 1 }, '`initial_routes`'],
  ['extensions.balance.employees', 1, 'one employee'],
  ['extensions.even_spread', true, 'several visits'],
  ['extensions.same_weekday', 1, 'several visits'],
  ['extensions.matrices.truck', { distances_m: filledMatrix(), durations_s: filledMatrix() }, 'travels'],
  [
    'extensions.breaks[0]',
    { duration_s: 60, time_window: '20-21' },
    'reach',
    { [`${SHIFT}.hard_window`]: true },
  ],
  ['locations[0].visit_count', 2, 'a base'],
  ['locations[0].penalty.drop', 2, 'a base'],
  ['locations[3]', { ...elsewhere('depot', 52.5, 13.4), type: 'base' }, 'starts or finishes'],
  [`${SHOP}.shared_with_company_ids`, [1], 'key'],
  [`${SHOP}.hard_window`, true, '`time_window`'],
  [
    `${SHOP}.hard_time_window`,
    '08-20',
    '`time_windows`',
    { [`${SHOP}.time_windows[0].time_window`]: '09-12' },
  ],
  [`${SHOP}.penalty.late`, { fixed: 1 }, 'hard', { [`${SHOP}.hard_time_window`]: '09-12' }],
  [`${SHOP}.max_days_between_visits`, 3, 'one visit'],
  [`${SHOP}.last_visit_date`, '2027-02-01', '`min_days_between_visits`'],
  [`${SHOP}.penalty.max_days_between_visits`, { fixed: 1 }, '`max_days_between_visits`', repeated(2)],
  [`${SHOP}.penalty.preferred_days`, { fixed: 1 }, '`preferred_days`'],
  [`${SHOP}.penalty.drop`, 5, 'visits[].drop', { [`${SHOP}.visits[0].drop`]: 7 }],
  [`${SHOP}.penalty.max_distinct_visitors`, { fixed: 1 }, 'allow_multiple_visitors', repeated(2)],
  [`${SHOP}.cost.additional_visitors`, { fixed: 1 }, 'one visitor', repeated(2)],
  [`${SHOP}.load_types`, ['cold'], '`incompatible_load_types`'],
  [`${SHOP}.custom_value`, 5, 'expression'],
  [
    `${REP}.max_runs`,
    2,
    '`start_at`',
    {
      'employees[1]': accept().request.employees[0],
      [REP]: { id: 2, working_days: [{ start_time: '9', max_duration_s: 1 }] },
    },
  ],
  [`${REP}.last_edges_penalty_factor`, 1, '`finish_at`', { [`${REP}.finish_at`]: null }],
  [`${REP}.public_transport_cost`, { edge: 1 }, 'transit'],
  [`${REP}.global_proximity_attraction_point`, 'base', '`global_proximity_factor`'],
  [`${REP}.use_walking_proximity`, true, '`daily_proximity_factor`'],
  [`${REP}.capacity`, { units: 5 }, 'shipment_size'],
  [`${REP}.cost.km`, 5, 'expression', { [`${REP}.cost.route`]: 'runs' }],
  [`${REP}.working_days[1]`, { day: 20, start_time: '9', max_finish_time: '12' }, 'no day'],
  [`${SHIFT}.penalty.stop_excess`, { fixed: 1 }, '`maximal_stops`'],
  ['zones[0]', withZone().zones[0], 'refers'],
];

describe.each([
  ['a suspect value', SUSPECT],
  ['a field with no effect', IDLE],
])('%s', (_, cases) => {
  test.each(cases.map(([path, value, cause, others]) => [path, cause, { ...others, [path]: value }]))(
    'at %s says %s, once and in both languages',
    (path, cause, changes) => {
      expect(accept(changes).warnings).toEqual([{ path, message: expect.stringContaining(cause) }]);
      expect(accept(changes, 'ru').warnings).toEqual([{ path, message: expect.stringMatching(/[а-я]{3}/) }]);
    },
  );
});

test.each([
  [
    'informational fields',
    { [`${SHOP}.phone`]: '1', [`${SHOP}.comments`]: 'a', [`${REP}.imei`]: 356938035643809 },
  ],
  [
    'defaults spelt out',
    { 'locations[0].visit_count': 1, [`${SHOP}.hard_window`]: false, [`${SHOP}.penalty.late.minute`]: 17 },
  ],
  ['a night window', { [`${SHOP}.time_window`]: '22-1.06' }],
  ['a tag that is no pattern', { [`${REP}.tags`]: ['C++'], [`${SHOP}.required_tags`]: ['C++'] }],
  ['a client some hours away', { [`${SHOP}.point`]: { lat: 53.55, lon: 10 } }],
  [
    'a second city',
    { 'locations[3]': elsewhere('a', 40.4, -3.7), 'locations[4]': elsewhere('b', 40.5, -3.6) },
  ],
  [
    'a task around 0, 0',
    {
      'locations[0].point': { lat: 0, lon: 0 },
      [`${SHOP}.point`]: { lat: 0.01, lon: 0 },
      'locations[2].point': { lat: 0, lon: 0.02 },
    },
  ],
  ['visits that are all mandatory', { [`${SHOP}.mandatory_days`]: [0, 3] }],
])('there is no warning for %s', (_, changes) => {
  expect(accept(changes).warnings).toEqual([]);
});

test('the example has no warning', () => {
  const bytes = readFileSync(new URL('../../examples/month.json', import.meta.url));
  expect(readTask(bytes, { language: 'en' }).warnings).toEqual([]);
});

test('visits that may bunch up get one warning for the task, which names the remedy', () => {
  const changes = { [`${SHOP}.visit_count`]: 2, 'locations[2].visit_count': 3 };
  expect(accept(changes).warnings).toEqual([
    { path: 'locations', message: expect.stringContaining('even_spread') },
  ]);
  expect(accept({ ...changes, 'extensions.even_spread': true }).warnings).toEqual([]);
});

test('a flood of one warning is counted, and does not hide another', () => {
  const shops = times(500, (id) => ({ ...elsewhere(id, 52.5, 13.4), colour: 'red' }));
  const { warnings } = accept({ locations: shops, employees: undefined });
  expect(warnings).toHaveLength(52);
  expect(warnings.slice(-2)).toEqual([
    { path: 'employees', message: expect.stringContaining('hired') },
    { path: '', message: expect.stringContaining('450') },
  ]);
});
