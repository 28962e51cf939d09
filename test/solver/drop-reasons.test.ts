// Each reason for a drop, from a task in which it is the only true one.
import { expect, test } from 'vitest';
import { findImpossibleVisits } from '../../solver/index.ts';
import { IMPOSSIBLE_ALONE } from '../../solver/model/schedule.ts';
import { plan, solveInStages } from '../support/plan.ts';
import { dropCodesOf } from './support/reading.ts';
import { earlierRoute, open, rep, shop, splitShift, street, zone } from './support/street.ts';

/** `kept` is worth more than `lost`, so of the two it is `lost` that gives way. */
function contest({ kept, lost = {}, employee = {}, team = [], options = {}, ...rest }) {
  const shops = [
    shop('lost', 8, { penalty: { drop: 100_000 }, ...lost }),
    ...(kept ? [shop('kept', 5, kept)] : []),
  ];
  const employees = [rep(1, employee, { hard_window: true }), ...team];
  return street(shops, {
    employees,
    zones: [zone('near', 4, 6)],
    options: { planning_days: 1, ...options },
    ...rest,
  });
}

const units = (count) => ({ shipment_size: { units: count } });
const hours = (count) => ({ service_duration_s: count * 3600 });

test.each([
  ['NO_EMPLOYEE_WITH_TAGS', { lost: { required_tags: ['wine'] } }],
  ['NO_EMPLOYEE_IN_ZONE', { employee: { allowed_zones: ['near'] } }],
  ['NO_WORKING_DAY', { lost: { allowed_days: ['Saturday'] }, options: { planning_days: 7 } }],
  ['OVER_CAPACITY', { lost: units(5), employee: { capacity: { units: 4 } } }],
  ['UNREACHABLE', { closed: [['base', 'lost']] }],
  [
    'RIDE_TOO_LONG',
    { employee: { max_public_transport_edge_duration_s: 600 }, options: { routing_mode: 'transit' } },
  ],
  ['WINDOW_OUTSIDE_SHIFT', { lost: { time_window: '19:00-21:00', hard_window: true } }],
  ['LONGER_THAN_SHIFT', { lost: hours(10) }],
  [
    'NO_ROOM_FOR_BREAK',
    { lost: hours(8), extensions: { breaks: [{ duration_s: 1800, time_window: '12:00-13:00' }] } },
  ],
  [
    'NO_ROOM_FOR_BREAK',
    {
      lost: { ...hours(1.5), extensions: { appointments: [{ date: '2027-03-01', time: '11:30' }] } },
      extensions: { breaks: [{ duration_s: 1800, time_window: '12:00-12:30' }] },
    },
  ],
  ['NO_TIME_TO_PARK', { lost: { ...hours(8), extensions: { parking_s: 1800 } } }],
  ['OUTSIDE_OPENING_HOURS', { lost: open('Tu-Su 09:00-18:00') }],
  ['OUTSIDE_OPENING_HOURS', { lost: open('Mo 07:00-09:30,12:00-12:20') }],
  ['OUTSIDE_OPENING_HOURS', { base: open('Sa 09:00-18:00') }],
  ['NO_ROOM_IN_SPLIT_SHIFT', { lost: hours(4), employee: { working_days: splitShift('07-11', '16-20') } }],
  ['NO_TIME_WHILE_OPEN', { lost: open('10:00-10:45'), kept: open('10:00-10:45') }],
  ['NO_DAY_LEFT', { lost: { visit_count: 2 } }],
  [
    'MANDATORY_DAY_UNAVAILABLE',
    {
      lost: { mandatory_days: [0], ...hours(5) },
      kept: { allowed_days: [0], ...hours(5) },
      options: { planning_days: 2 },
    },
  ],
  ['PRIORITY_ORDER', { lost: { priority: 2 }, kept: { priority: 1 } }],
  [
    'BASE_EMPLOYEE_LIMIT',
    {
      lost: { required_tags: ['fish'] },
      kept: { required_tags: ['wine'] },
      employee: { tags: ['wine'] },
      team: [rep(2, { tags: ['fish'] })],
      base: { max_total_employees: 1 },
    },
  ],
  ['NO_CAPACITY_LEFT', { lost: units(3), kept: units(3), employee: { capacity: { units: 4 } } }],
  [
    'INCOMPATIBLE_WITH_ROUTES',
    {
      lost: { load_types: ['fish'] },
      kept: { load_types: ['tea'] },
      options: { incompatible_load_types: [['fish', 'tea']] },
    },
  ],
  [
    'NO_RUN_LEFT',
    { lost: units(3), kept: units(3), employee: { capacity: { units: 4 }, extensions: { reloads: true } } },
  ],
  [
    'NO_HOURS_LEFT_IN_WEEK',
    { lost: hours(2), kept: hours(2), employee: { extensions: { max_week_s: 10_800 } } },
  ],
  [
    'NO_TRIP_FITS',
    { lost: { km: 200 }, employee: { extensions: { nights_away: {} } }, options: { planning_days: 2 } },
  ],
  ['EDGE_LIMIT', { kept: {}, employee: { max_edge_distance_m: 2000 } }],
  ['NO_TIME_LEFT', { lost: hours(5), kept: hours(5) }],
  ['ROUTES_FIXED', { kept: {}, initial_routes: [earlierRoute(0, 1, ['kept'], { fixed: true })] }],
  ['CHEAPER_TO_DROP', { lost: { penalty: { drop: 500 } }, kept: {} }],
  ['FIXED_DROP', { initial_dropped_locations: [{ id: 'lost', visit_index: 0, fixed_drop: true }] }],
])('%s', async (code, parts) => {
  const { problem, report } = await solveInStages(contest(parts));
  expect(dropCodesOf(report)).toEqual([`lost: ${code}`]);
  expect(findImpossibleVisits(problem).map((visit) => visit.code)).toEqual(
    IMPOSSIBLE_ALONE.filter((alone) => alone === code),
  );
});

test('HIGHER_PRIORITY_DROPPED', async () => {
  const shops = [
    shop('first', 5, { priority: 1, required_tags: ['wine'] }),
    shop('second', 8, { priority: 2 }),
  ];
  expect(dropCodesOf(await plan(street(shops)))).toEqual([
    'first: NO_EMPLOYEE_WITH_TAGS',
    'second: HIGHER_PRIORITY_DROPPED',
  ]);
});
