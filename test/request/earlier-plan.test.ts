import { describe, expect, test } from 'vitest';
import { acceptRequest } from '../../src/request/index.ts';
import { plan } from '../support/plan.ts';
import { accept, amend, membersOf, SHIFT, SHOP, week } from './support.ts';

const node = (value, times?) => ({
  node: { value: typeof value === 'string' ? { id: value } : value },
  ...times,
});
const route = (day, nodes, fields?) => ({
  day,
  route: nodes.map((each) => (each.node ? each : node(each))),
  ...fields,
});
const THRICE = { [`${SHOP}.visit_count`]: 3, [`${SHOP}.max_days_between_visits`]: 7 };

/** Each day as its runs of `location#visit`. */
const outlineOf = ({ scenario }) =>
  scenario.earlierDays.map(({ day, runs }) => {
    const name = (each) => (each.kind === 'visit' ? `${each.location}#${each.visitIndex}` : each.kind);
    return `${day}: ${runs.map(({ nodes }) => nodes.map(name).join(' ')).join(' | ')}`;
  });

test('visits are numbered by day, around those whose index is stated', () => {
  const accepted = accept({
    ...THRICE,
    initial_routes: [route(4, ['shop-1']), route(0, ['base', 'shop-1', 'base'])],
    initial_dropped_locations: [{ id: 'shop-1', visit_index: 1, fixed_drop: true }],
  });
  expect(outlineOf(accepted)).toEqual(['0: base 1#0 base', '4: 1#2']);
  expect(accepted.scenario.locations[1].visits.map((visit) => visit.fixedDrop)).toEqual([false, true, false]);
});

test('runs follow run_number, else the list', () => {
  const [first, second] = [route(0, ['shop-1']), route(0, ['shop-2'])];
  expect(outlineOf(accept({ initial_routes: [second, first] }))).toEqual(['0: 2#0 | 1#0']);
  const numbered = [
    { ...second, run_number: 2 },
    { ...first, run_number: 1 },
  ];
  expect(outlineOf(accept({ initial_routes: numbered }))).toEqual(['0: 1#0 | 2#0']);
});

test('a time is seconds or a clock time', () => {
  const times = {
    arrival_time_s: '09:10',
    service_start_time_s: '33600',
    actual_departure_time_s: '1.00:00:01',
  };
  const { scenario } = accept({ initial_routes: [route(0, [node('shop-1', times)], { fixed: true })] });
  expect(scenario.earlierDays[0].runs[0].nodes[0]).toMatchObject({
    planned: { arrivalS: 33_000, serviceStartS: 33_600 },
    actual: { departureS: 86_401 },
  });
});

test.each([
  ['a location that is gone', [route(0, ['shop-9', 'shop-1'])], '[0].route[0]', 'no longer'],
  ['a visit too many', [route(0, ['shop-1']), route(1, ['shop-1'])], '[1].route[0]', 'no room'],
  ['a base in mid-run', [route(0, ['shop-1', 'base', 'base'])], '[0].route[1]', 'start_at'],
  [
    'a break that is gone',
    [route(0, ['shop-1', { node: { type: 'break', value: {} } }])],
    '[0].route[1]',
    'no such break',
  ],
  ['a day after the period', [route(0, ['shop-1']), route(7, ['shop-2'])], '[1].day', 'outside'],
  ['a date that is not its day', [route(0, ['shop-1'], { date: '2027-02-22' })], '[0].date', '2027-03-01'],
  [
    'actual metrics on a free route',
    [route(0, ['shop-1'], { actual_metrics: { total_cost: 1 } })],
    '[0].actual_metrics',
    'not fixed',
  ],
  [
    'an actual time on one',
    [route(0, [node('shop-1', { actual_arrival_time_s: 1 })])],
    '[0].route[0].actual_arrival_time_s',
    'not fixed',
  ],
])('%s is skipped with a warning', (_, routes, place, cause) => {
  const accepted = accept({ initial_routes: routes });
  expect(outlineOf(accepted)[0].replace(' base', '')).toBe('0: 1#0');
  expect(accepted.scenario.earlierDays).toHaveLength(1);
  expect(accepted.warnings).toEqual([
    { path: `initial_routes${place}`, message: expect.stringContaining(cause) },
  ]);
});

test.each([
  ['everything, under options.fixed', { 'options.fixed': true }, [0, 1, 2, 3, 4, 5, 6]],
  ['the days of a fixed shift', { [`${SHIFT}.day`]: [1, 3], [`${SHIFT}.fixed`]: true }, [1, 3]],
  ['a fixed route with no visit', { initial_routes: [route(2, [], { fixed: true })] }, [2]],
  [
    'the empty days between two fixed routes',
    {
      ...THRICE,
      initial_routes: [
        route(3, ['shop-1'], { fixed: true }),
        route(1, ['shop-2']),
        route(0, ['shop-1'], { fixed: true }),
      ],
    },
    [0, 2, 3],
  ],
])('fixed days are %s', (_, changes, days) => {
  expect(membersOf(accept(changes).scenario.employees[0].fixedDays)).toEqual(days);
});

describe('a result that is sent back', () => {
  const request = week({
    ...THRICE,
    [`${SHOP}.title`]: 'Corner shop',
    [`${SHOP}.visits`]: [{ title: 'Audit', service_duration_s: 5 * 3600 }],
    [`${SHOP}.time_window`]: '09:00-10:00',
    'locations[2].required_tags': ['pharmacy'],
    'extensions.breaks': [{ duration_s: 1800, time_window: '12:00-15:00' }],
  });

  test.each([
    ['with its team', request],
    ['when hiring', amend(request, { employees: undefined, 'locations[0].type': 'check-in' })],
  ])('%s brings no new warning, and keeps its times and price when fixed', async (_, first) => {
    const result = await plan(first);
    const again = amend(first, {
      initial_routes: result.routes,
      initial_dropped_locations: result.dropped_locations,
    });
    expect(result.dropped_locations).not.toEqual([]);
    expect(acceptRequest(again, 'en').warnings).toEqual(acceptRequest(first, 'en').warnings);
    const priced = await plan(amend(again, { 'options.fixed': true, 'options.fixed_drops': true }));
    expect(priced.routes).toEqual(result.routes);
  });
});
