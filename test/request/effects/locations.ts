import { pointAt, rep } from '../../solver/support/street.ts';
import {
  adds,
  days,
  dropped,
  firstVisit,
  metric,
  SECOND_REP,
  SHIFT,
  shows,
  TIME_PENALTY,
  tariff,
  task,
  visitors,
} from './cases.ts';

const L = 'locations[]';
const shown = (field) => (result) => result.routes[0].route[1].node.value[field];
const HARD_SHIFT = { [`${SHIFT}.hard_window`]: true };

const tenLate = task({ ...HARD_SHIFT, [`${L}.time_window`]: '09:00-09:30' });
const fortyEarly = task({ ...HARD_SHIFT, [`${L}.time_window`]: '18:00-19:00' });
const twoDropped = task({ [`${L}.visit_count`]: 2, [`${L}.required_tags`]: ['rare'] });
const twoDroppedByObject = task({
  [`${L}.visit_count`]: 2,
  [`${L}.required_tags`]: ['rare'],
  [`${L}.penalty.drop`]: {},
});
const mondayAndFriday = (changes) => task({ [`${L}.mandatory_days`]: [0, 4], ...changes });
/** Three visits, on days that three different employees work. */
const relay = (changes = {}) =>
  task({
    employees: [0, 1, 2].map((day) => rep(day + 1, {}, { day })),
    [`${L}.visit_count`]: 3,
    ...changes,
  });
const sharedRelay = relay({ 'options.allow_multiple_visitors': true });
const inWindows = (window, changes?) =>
  task({ ...HARD_SHIFT, [`${L}.time_windows[].time_window`]: window, ...changes });
const optionalTag = task({
  'employees[].tags': ['cold'],
  [`${L}.optional_tags`]: [{ tag: 'cold', value: 10 }],
});

const appointed = task({ ...SECOND_REP, [`${L}.extensions.appointments`]: [{ date: '2027-03-02' }] });

export const LOCATION_EFFECTS = [
  shows(`${L}.id`, 7, task(), shown('id'), 7),
  ...['title', 'address', 'ref'].map((field) => shows(`${L}.${field}`, 'text', task(), shown(field), 'text')),
  shows(`${L}.point.lat`, 52.51, task({ extensions: {} }, [0]), firstVisit('transit_distance_m'), 1446),
  shows(
    `${L}.point.lon`,
    pointAt(1).lon,
    task({ extensions: {} }, [0]),
    firstVisit('transit_distance_m'),
    880,
  ),
  shows(`${L}.type`, 'base', task({}, [5, 6]), metric('accomplished_visits'), 1),
  adds(`${L}.service_duration_s`, 3600, task(), 150),

  shows(`${L}.time_window`, '14:00-14:30', task(), firstVisit('service_start_time_s'), 14 * 3600),
  shows(`${L}.hard_time_window`, '09:00-09:35', tenLate, dropped, 1),
  shows(`${L}.hard_window`, true, tenLate, dropped, 1),
  shows(
    `${L}.time_windows[].time_window`,
    '14:00-14:30',
    inWindows('09-10'),
    firstVisit('service_start_time_s'),
    14 * 3600,
  ),
  shows(`${L}.time_windows[].hard_time_window`, '09:00-09:35', inWindows('09:00-09:30'), dropped, 1),
  ...tariff(`${L}.penalty.late`, TIME_PENALTY, tenLate, 10),
  ...tariff(`${L}.penalty.early`, TIME_PENALTY, fortyEarly, 40),
  ...tariff(`${L}.penalty.out_of_time`, TIME_PENALTY, tenLate, 10),

  adds(`${L}.visit_count`, 3, task(), 1500),
  ...[L, `${L}.visits[]`].flatMap((owner) => [
    shows(`${owner}.allowed_days`, ['Thursday'], task({ [`${owner}.allowed_days`]: [1] }), days, [3]),
    shows(`${owner}.denied_days`, [0, 1, 2, 4], task({ [`${owner}.denied_days`]: [3] }), days, [3]),
    shows(`${owner}.preferred_days`, ['2027-03-04'], task({ [`${owner}.preferred_days`]: [1] }), days, [3]),
  ]),
  shows(`${L}.mandatory_days`, [1, 3], task(), days, [1, 3]),
  shows(`${L}.visits[].title`, 'Audit', task(), shown('visit'), { title: 'Audit' }),
  adds(`${L}.visits[].service_duration_s`, 3600, task(), 150),
  adds(`${L}.visits[].drop`, 100, task(), 100 - 3750),
  adds(`${L}.min_days_between_visits`, 6, mondayAndFriday({}), 20_000),
  adds(`${L}.max_days_between_visits`, 1, mondayAndFriday({}), 30_000),
  adds(`${L}.last_visit_date`, '2027-02-22', task({ [`${L}.max_days_between_visits`]: 5 }), 20_000),
  ...tariff(
    `${L}.penalty.min_days_between_visits`,
    { fixed: 0, per_day: 10_000 },
    mondayAndFriday({ [`${L}.min_days_between_visits`]: 6 }),
    2,
  ),
  ...tariff(
    `${L}.penalty.max_days_between_visits`,
    { fixed: 0, per_day: 10_000 },
    mondayAndFriday({ [`${L}.max_days_between_visits`]: 1 }),
    3,
  ),
  ...tariff(
    `${L}.penalty.preferred_days`,
    { fixed: 0, per_day: 0 },
    mondayAndFriday({ [`${L}.preferred_days`]: [1, 2] }),
    2,
  ),
  shows(`${L}.extensions.every_days`, 1, task(), days, [0, 1, 2, 3, 4]),
  adds(`${L}.extensions.importance`, 100, task({ [`${L}.penalty.drop`]: 2 }), 198),
  shows(`${L}.extensions.employees`, ['rep-2'], task(SECOND_REP), visitors, ['rep-2']),
  shows(`${L}.extensions.appointments[].date`, '2027-03-04', appointed, days, [3]),
  shows(
    `${L}.extensions.appointments[].time`,
    '15:00',
    appointed,
    firstVisit('service_start_time_s'),
    15 * 3600,
  ),
  shows(`${L}.extensions.appointments[].employee_id`, 'rep-2', appointed, visitors, ['rep-2']),
  adds(`${L}.priority`, 1, task({ 'locations[2].priority': 2 }, [5, 6]), 600),

  adds(`${L}.penalty.drop`, 100, task(), 100 - 3750),
  adds(`${L}.penalty.drop.all`, 1, twoDroppedByObject, 1),
  ...tariff(`${L}.penalty.drop`, { fixed: 1e6, per_visit: 1e6 }, twoDroppedByObject, 2),
  ...tariff(`${L}.penalty.visit_count`, { fixed: 1e6, per_visit: 1e6 }, twoDropped, 2),

  shows(
    `${L}.required_tags`,
    ['cold'],
    task({ 'employees[1]': rep(2, { tags: ['cold'], cost: { fixed: 4000 } }) }),
    visitors,
    ['rep-2'],
  ),
  adds(`${L}.optional_tags[].tag`, 'dry', optionalTag, 10),
  adds(`${L}.optional_tags[].value`, 30, optionalTag, -20),
  shows(`${L}.max_distinct_visitors`, 2, relay(), dropped, 1),
  shows(`${L}.max_total_employees`, 2, sharedRelay, dropped, 1),
  ...tariff(`${L}.penalty.max_distinct_visitors`, { fixed: 0, per_visitor: 0 }, sharedRelay, 2),
  ...tariff(`${L}.cost.additional_visitors`, { fixed: 0, per_visitor: 0 }, sharedRelay, 2),
  adds(
    `${L}.load_types`,
    ['fish'],
    task(
      { 'options.incompatible_load_types': [['fish', 'cake']], 'locations[2].load_types': ['cake'] },
      [5, 6],
    ),
    600,
  ),
  shows(`${L}.shipment_size.units`, 6, task({ 'employees[].capacity.units': 5 }), dropped, 1),
  shows(`${L}.extensions.load`, { kg: 5.5 }, task({ 'employees[].extensions.capacity.kg': 5 }), dropped, 1),
  shows(`${L}.extensions.opening_hours`, 'We 09:00-18:00', task(), days, [2]),
  adds(`${L}.extensions.parking_s`, 600, task(), 50),
  adds(`${L}.custom_value`, 40, task({ 'employees[].cost': 'total_custom_value' }), 40),
  adds(
    `${L}.use_in_proximity`,
    false,
    task({
      'employees[].global_proximity_factor': 1,
      'employees[].global_proximity_attraction_point': 'base',
    }),
    -300,
  ),
];
