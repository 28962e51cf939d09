import { expect, test } from 'vitest';
import { reportOn, workday } from '../support/given.ts';
import { violationsOf } from '../support/reading.ts';
import { earlierRoute, NO_BASE, rep, shop, street, zone } from '../support/street.ts';

/** a is served 09:10 to 09:40 and b 09:46 to 10:16; the day ends at 10:32. */
function violationsWith({
  a = {},
  b = {},
  employee = {},
  shift = {},
  days = [workday(0, 'base a b base')],
  ...rest
}) {
  const employees = [rep(1, employee, shift), rep(2)];
  const zones = [zone('near', 4, 6), zone('far', 7, 9)];
  return violationsOf(
    reportOn(street([shop('a', 5, a), shop('b', 8, b)], { employees, zones, ...rest }), days),
  );
}

const twoDays = [workday(0, 'base a base'), workday(1, 'base b base')];
const twoEmployees = [workday(0, 'base a base'), workday(1, 'base b base', { employee: 2 })];
const twice = { visit_count: 2 };
const pinned = (pins, day, employee) => ({
  initial_routes: [earlierRoute(day, employee, [{ id: 'a', pins }])],
});

test('a plain day breaks no rule', () => {
  expect(violationsWith({})).toEqual([]);
});

test.each([
  ['a: REQUIRED_TAGS', { a: { required_tags: ['wine'] } }],
  ['b: ZONES', { employee: { allowed_zones: ['near'] } }],
  ['b: INCOMPATIBLE_ZONES', { options: { incompatible_zones: [['near', 'far']] } }],
  [
    'b: INCOMPATIBLE_LOAD_TYPES',
    {
      a: { load_types: ['fish', 'tea'] },
      b: { load_types: ['tea'] },
      options: { incompatible_load_types: [['fish', 'tea']] },
    },
  ],
  ['b: CAPACITY', { a: { shipment_size: { units: 3 } }, employee: { capacity: { units: 2 } } }],
  ['a: HARD_WINDOW', { a: { time_window: '09:00-09:39', hard_window: true } }],
  ['a: HARD_WINDOW', { a: { time_window: '09:11-12:00', hard_window: true } }],
  ['b: BASE_HARD_WINDOW', { base: { time_window: '09:00-10:31', hard_window: true } }],
  ['a: SERVICE_BEFORE_ARRIVAL', { days: [workday(0, 'base a@09:09 b base')] }],
  ['a: UNREACHABLE', { closed: [['base', 'a']] }],
  ['b: UNREACHABLE', { closed: [['b', 'base']] }],
  ['b: EDGE_LIMIT', { employee: { max_edge_distance_m: 2999 } }],
  ['b: EDGE_LIMIT', { employee: { max_edge_duration_s: 359 } }],
  [
    'b: RIDE_LIMIT',
    { employee: { max_public_transport_edge_duration_s: 600 }, options: { routing_mode: 'transit' } },
  ],
  ['b: BETWEEN_DAYS_EDGE_LIMIT', { employee: { between_days_max_edge_distance_m: 2999 }, days: twoDays }],
  ['b: NOT_A_WORKING_DAY', { employee: { vacations: [0] } }],
  ['b: SHIFT_START', { shift: { start_time: '09:01', hard_window: true } }],
  ['b: SHIFT_FINISH', { shift: { max_finish_time: '10:31', hard_window: true } }],
  ['b: SHIFT_DURATION', { shift: { hard_max_duration_s: 91 * 60 } }],
  ['b: RUNS_INTO_NEXT_DAY', { days: [workday(0, 'base a b@32:15 base')] }],
  [
    'a: RUNS_INTO_NEXT_DAY',
    { days: [workday(0, 'base a@25:00 base'), workday(1, 'base b base', { start: '01:39' })] },
  ],
  ['b: MAX_RUNS', { days: [workday(0, 'base a base | base b base')] }],
  ['a: DAY_NOT_ALLOWED', { a: { visits: [{ denied_days: ['Monday'] }] } }],
  ['a: MANDATORY_DAY', { a: { mandatory_days: [3] } }],
  ['a: VISIT_ORDER', { a: twice, days: [workday(0, 'base a b a base')] }],
  ['a: VISIT_ORDER', { a: twice, days: [workday(0, 'base a#1 base'), workday(1, 'base a#0 base')] }],
  [
    'a: MAX_VISITORS',
    { a: twice, days: [workday(0, 'base a base'), workday(1, 'base a base', { employee: 2 })] },
  ],
  ['b: BASE_EMPLOYEE_LIMIT', { base: { max_total_employees: 1 }, days: twoEmployees }],
  ['b: PRIORITY', { a: { priority: 1 }, b: { priority: 2 } }],
  ['a: PRIORITY', { a: { priority: 2 }, b: { priority: 1 }, days: twoDays }],
  ['b: PRIORITY', { a: { priority: 1, ...twice }, b: { priority: 2 }, days: twoDays }],
  ['a: PIN', pinned({ fixed_day: true }, 1, 1)],
  ['a: PIN', pinned({ fixed_employee: true }, 0, 2)],
  ['b: PIN', { initial_routes: [earlierRoute(0, 1, ['a'], { fixed: true })] }],
  ['a: PIN', { initial_dropped_locations: [{ id: 'a', visit_index: 0, fixed_drop: true }] }],
])('%s (case %#)', (violation, changes) => {
  expect(violationsWith(changes)).toEqual([violation]);
});

test.each([
  ['legs to and from a base have no edge limit', { employee: { max_edge_distance_m: 3000 } }],
  [
    'one location may carry two incompatible types',
    { a: { load_types: ['fish', 'tea'] }, options: { incompatible_load_types: [['fish', 'tea']] } },
  ],
  [
    "priorities order only one employee's days",
    { a: { priority: 2 }, b: { priority: 1 }, days: twoEmployees },
  ],
  ['fixed_day leaves the employee free', pinned({ fixed_day: true }, 0, 2)],
])('%s', (_, changes) => {
  expect(violationsWith(changes)).toEqual([]);
});

test('a visit that breaks rules pays once what dropping it alone would cost', () => {
  const broken = {
    required_tags: ['wine'],
    denied_days: [0],
    penalty: { drop: { all: 1, fixed: 10, per_visit: 100 } },
  };
  const request = street([shop('a', 5, broken), shop('b', 8, { ...broken, ...twice })]);
  const report = reportOn(request, [workday(0, 'base a b base')]);
  expect(report.solver_status).toBe('UNFEASIBLE');
  expect(report.routes[0].metrics).toMatchObject({
    total_unfeasibility_penalty: 111 + 110,
    total_penalty: 221,
  });
  expect(report.warnings[0]).toEqual({
    path: 'locations[1]',
    message: expect.stringMatching(/"a".*REQUIRED_TAGS, DAY_NOT_ALLOWED/),
  });
});

test('an undroppable visit that is dropped does not pass for a plan', () => {
  const report = reportOn(street([shop('a', 5)], pinned({ undroppable: true }, 0, 1)), []);
  expect(report.solver_status).toBe('UNFEASIBLE');
});

test('a point that no road reaches is unreachable even with no leg to it', () => {
  const request = street([shop('a', 5)], { employees: [rep(1, NO_BASE)] });
  expect(violationsOf(reportOn(request, [workday(0, 'a')], { cutOff: ['a'] }))).toEqual(['a: UNREACHABLE']);
});
