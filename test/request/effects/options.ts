import { ROUTING_MODES } from '../../../solver/model/travel.ts';
import { earlierRoute, rep, zone } from '../../solver/support/street.ts';
import {
  adds,
  days,
  dropped,
  firstVisit,
  metric,
  SECOND_REP,
  SHIFT,
  shows,
  task,
  visitors,
} from './cases.ts';
import { teamEffects } from './employees.ts';

const MULTIORDERS = 'options.penalty.multiorders';
const BREAK = 'extensions.breaks[]';

const onDay = (day) => ({ 'locations[].allowed_days': [day] });
const everyDay = task({ 'options.planning_days': 7, 'locations[].visit_count': 7 });
const EXACT_WINDOW = { [`${SHIFT}.hard_window`]: true, 'locations[].time_window': '09:00-09:40' };
/** One address, whose two shops are open on days that different employees work. */
const splitAddress = task(
  {
    employees: [rep(1, {}, { day: 0 }), rep(2, {}, { day: 1 })],
    ...onDay(0),
    'locations[2].allowed_days': [1],
  },
  [5, 5],
);
const avoided = task({ zones: [zone('shut', 8, 9)], 'options.avoid_zones': ['shut'] });
/** The visit ends at noon. */
const lunch = task({
  ...SECOND_REP,
  'locations[].hard_time_window': '11:30-12:00',
  [BREAK]: { duration_s: 1800, time_window: '12:00-12:00' },
});
const breakSeconds = metric('total_break_duration_s');
const moved = (changes) => task({ ...SECOND_REP, initial_routes: [earlierRoute(2, 2, ['a'])], ...changes });
const fortnight = (changes) => task({ 'options.planning_days': 14, ...changes });

export const OPTION_EFFECTS = [
  ...teamEffects('options'),
  shows('options.date', '2027-03-06', task(onDay('Monday')), days, [2]),
  shows('options.planning_days', 2, everyDay, days, [0, 1]),
  shows('options.working_days_in_week', 6, everyDay, days, [0, 1, 2, 3, 4, 5]),
  shows('options.working_days', ['Monday', 'Sunday'], everyDay, days, [0, 6]),
  shows('options.non_working_days', [1, 2], everyDay, days, [0, 3, 4]),
  shows(
    'options.allow_multiple_visitors',
    true,
    task({ employees: splitAddress.employees, 'locations[].visit_count': 2 }),
    dropped,
    0,
  ),
  adds(
    'options.penalize_late_service',
    false,
    task({ ...EXACT_WINDOW, 'locations[].time_window': '09:00-09:30' }),
    -1170,
  ),
  // With no slack the chance of being late is a half, and the expected delay is 120 s / √(2π).
  adds('options.minimize_lateness_risk', true, task(EXACT_WINDOW), 500 + 34 / Math.sqrt(2 * Math.PI)),
  shows(
    'options.critical_lateness_risk_probability',
    40,
    task({ ...EXACT_WINDOW, 'locations[].time_window': '09:00-09:41' }),
    metric('lateness_risk_location_count'),
    0,
  ),
  shows('options.avoid_zones', ['near'], task({ zones: [zone('near', 4, 6)] }), dropped, 1),
  shows('zones[].geometry.coordinates', zone('shut', 4, 6).geometry.coordinates, avoided, dropped, 1),
  ...['per_extra_visit', 'per_extra_point', 'per_extra_employee'].map((part) =>
    adds(`${MULTIORDERS}.${part}`, 70, splitAddress, 70),
  ),

  ...ROUTING_MODES.flatMap((mode) => {
    const request = task({
      'options.routing_mode': mode,
      'extensions.matrices': { [mode]: task().extensions.matrices.driving },
    });
    const legs = [
      [0, 77.5],
      [1, 0],
    ];
    return [
      shows(`extensions.matrices.${mode}.distances_m`, legs, request, firstVisit('transit_distance_m'), 77.5),
      shows(`extensions.matrices.${mode}.durations_s`, legs, request, firstVisit('transit_duration_s'), 77.5),
    ];
  }),
  shows(`${BREAK}.duration_s`, 600, lunch, breakSeconds, 600),
  shows(`${BREAK}.time_window`, '15-16', lunch, breakSeconds, 0),
  shows(`${BREAK}.after_work_s`, 21_600, lunch, breakSeconds, 0),
  shows(`${BREAK}.employees`, ['rep-2'], lunch, breakSeconds, 0),
  // The only visit takes 5/6 of an hour. Two employees each lie 5/12 from their share; five days, 2/3 and 1/6.
  adds('extensions.balance.employees', 72, task(SECOND_REP), 25),
  adds('extensions.balance.days', 36, task(), 20),
  shows(
    'extensions.even_spread',
    true,
    task({
      'options.planning_days': 6,
      'options.working_days': [0, 1, 5],
      'locations[].visit_count': 2,
      'locations[].preferred_days': [0, 1],
    }),
    days,
    [1, 5],
  ),
  adds('extensions.same_weekday', 70, fortnight({ 'locations[].mandatory_days': [0, 8] }), 70),
  adds('extensions.day_cost', 70, task(), 70),
  adds('extensions.stability.day', 70, moved(onDay(0)), 70),
  shows('extensions.stability.employee', 2000, moved({}), visitors, ['rep-2']),
];
