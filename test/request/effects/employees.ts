import { zone } from '../../solver/support/street.ts';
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

const E = 'employees[]';
const ZONES = { zones: [zone('near', 4.5, 5.5), zone('far', 5.7, 6.5)] };
const startOf = (result) => result.routes[0].route[0].arrival_time_s;

const tagged = (changes) => task({ 'locations[].required_tags': ['cold-2'], ...changes });
const zoneBonus = task({ ...ZONES, [`${E}.optional_zones`]: [{ zone: 'near', value: 10 }] });
const CLASHING_LOADS = { 'locations[1].load_types': ['fish'], 'locations[2].load_types': ['cake'] };
/** The visits are on Monday and Tuesday, 3 km apart: 150 by distance and 30 by time. */
const twoDays = task({ 'locations[1].allowed_days': [0], 'locations[2].allowed_days': [1] }, [5, 8]);
/** Each of the two rides takes 10 minutes and counts 5 km. */
const byTransit = task({
  'options.routing_mode': 'transit',
  'extensions.matrices': { transit: task().extensions.matrices.driving },
});
const nearByTransit = task({ 'options.routing_mode': 'transit', extensions: {} }, [0.5]);
/** The day has to start by 09:00, and the visit cannot start before 10:10. */
const waitsAnHour = task({
  [`${SHIFT}.start_time`]: '08-09',
  [`${SHIFT}.hard_window`]: true,
  'locations[].hard_time_window': '10:10-11',
});
const tenOver = task({ [`${SHIFT}.max_duration_s`]: 2400 });
const startsTenEarly = (changes = {}) => task({ 'locations[].hard_time_window': '09:00-09:30', ...changes });
const attracted = { [`${E}.global_proximity_attraction_point`]: 'base' };

/** What `options` sets for everyone, and an employee for themselves. */
export const teamEffects = (owner) => [
  shows(
    `${owner}.routing_mode`,
    'walking',
    task({ extensions: {} }, [1]),
    firstVisit('transit_duration_s'),
    609,
  ),
  adds(`${owner}.incompatible_load_types`, [['fish', 'cake']], task(CLASHING_LOADS, [5, 6]), 600),
  adds(`${owner}.incompatible_zones`, [['near', 'far']], task(ZONES, [5, 6]), 600),
  adds(`${owner}.daily_proximity_factor`, 0.5, task({}, [5, 6]), 30),
  adds(`${owner}.global_proximity_factor`, 0.5, task(attracted), 150),
  ...['starts', 'ends'].flatMap((side) => [
    adds(`${owner}.distance_between_days_${side}_factor`, 2, twoDays, 300),
    adds(`${owner}.duration_between_days_${side}_factor`, 2, twoDays, 60),
  ]),
];

/** Each of these days has a visit 100 km from the base. */
const farDays = (count) =>
  task(
    {
      'options.planning_days': count,
      'locations[].visit_count': count,
      [`${E}.extensions`]: { nights_away: {} },
    },
    [100],
  );

export const EMPLOYEE_EFFECTS = [
  ...teamEffects(E),
  shows(`${E}.id`, 7, task(), visitors, [7]),
  adds(`${E}.start_at`, null, task(), -300),
  adds(`${E}.finish_at`, null, task(), -300),
  shows(`${E}.vacations`, [0, 1, 2, 3, 4], task(SECOND_REP), visitors, ['rep-2']),
  shows(
    `${E}.max_runs`,
    2,
    task(
      {
        ...CLASHING_LOADS,
        'options.planning_days': 1,
        'options.incompatible_load_types': [['fish', 'cake']],
      },
      [5, 6],
    ),
    dropped,
    0,
  ),
  shows(`${E}.capacity.units`, 5, task({ 'locations[].shipment_size.units': 6 }), dropped, 1),
  shows(`${E}.extensions.capacity`, { kg: 5 }, task({ 'locations[].extensions.load.kg': 5.5 }), dropped, 1),
  shows(
    `${E}.extensions.reloads`,
    true,
    task(
      {
        'options.planning_days': 1,
        'employees[].capacity.units': 5,
        'employees[].max_runs': 2,
        'locations[1].shipment_size.units': 5,
        'locations[2].shipment_size.units': 5,
      },
      [5, 6],
    ),
    dropped,
    0,
  ),
  shows(`${E}.extensions.max_week_s`, 2999, task(), dropped, 1),
  adds(`${E}.extensions.nights_away.cost`, 4100, farDays(2), 100),
  adds(`${E}.extensions.nights_away.most_in_a_row`, 2, farDays(3), 4000 - 200 * 60),
  adds(`${E}.service_duration_multiplier`, 2, task(), 150),
  adds(`${E}.travel_time_multiplier`, 2, task(), 100),

  shows(`${E}.tags`, ['cold-[0-9]'], tagged({}), dropped, 0),
  shows(`${E}.excluded_tags`, ['.*2'], tagged({ [`${E}.tags`]: ['.*'] }), dropped, 1),
  shows(`${E}.allowed_zones`, ['far'], task(ZONES), dropped, 1),
  shows(`${E}.forbidden_zones`, ['near'], task(ZONES), dropped, 1),
  adds(`${E}.optional_zones[].zone`, 'far', zoneBonus, 10),
  adds(`${E}.optional_zones[].value`, 30, zoneBonus, -20),

  adds(`${E}.cost`, '100 * distance_km', task(), 1000 - 3750),
  adds(`${E}.cost.route`, 'locations + 1', task(), 2 - 3750),
  adds(`${E}.cost.run`, 40, task(), 40),
  adds(`${E}.cost.run`, '6 * duration_h', task(), 5 - 3750),
  adds(`${E}.cost.fixed`, 0, task(), -3000),
  adds(`${E}.cost.empty`, 70, task({ ...SECOND_REP, [`${E}.vacations`]: [0, 1, 2, 3, 4] }), 70),
  adds(`${E}.cost.empty_run`, 10, task(), 40),
  adds(`${E}.cost.location`, 10, task(), 10),
  adds(`${E}.cost.km`, 51, task(), 10),
  adds(`${E}.cost.hour`, 360, task(), 50),
  adds(`${E}.cost.waiting_hour`, 100, waitsAnHour, -200),
  shows(`${E}.payout`, 'distance_km', task(), metric('total_payout'), 10),
  shows(`${E}.payout.route`, 'distance_km', task(), metric('route_payout'), 10),
  shows(`${E}.payout.run`, 'distance_km', task(), metric('run_payout'), 10),

  adds(`${E}.max_edge_distance_m`, 999, task({}, [5, 6]), 600),
  adds(`${E}.max_edge_duration_s`, 119, task({}, [5, 6]), 600),
  shows(`${E}.between_days_max_edge_distance_m`, 2999, twoDays, dropped, 1),
  shows(`${E}.between_days_max_edge_duration_s`, 359, twoDays, dropped, 1),
  adds(`${E}.first_edges_penalty_factor`, -0.5, task(), -150),
  adds(`${E}.last_edges_penalty_factor`, 2, task(), 600),
  adds(`${E}.global_proximity_attraction_point`, 'base', task({ [`${E}.global_proximity_factor`]: 1 }), 300),
  // On foot, the 5 km mark is 4231 m and 3046 s from the base.
  adds(
    `${E}.use_walking_proximity`,
    true,
    task({ ...attracted, [`${E}.global_proximity_factor`]: 1 }),
    211.55 + 3046 / 12 - 300,
  ),

  shows(`${E}.can_add_walking_edges`, true, nearByTransit, metric('total_public_transport_duration_s'), 0),
  shows(`${E}.max_public_transport_edge_duration_s`, 599, byTransit, dropped, 1),
  ...Object.entries({ edge: 12, hour: 2, km: 60, run: 6 }).map(([fare, amount]) =>
    adds(`${E}.public_transport_cost.${fare}`, 6, byTransit, amount),
  ),

  shows(`${SHIFT}.start_time`, '17:10', task(), startOf, 61_800),
  shows(
    `${SHIFT}.start_time[].time_window`,
    '11:00-11:00',
    task({ [`${SHIFT}.start_time`]: [{ time_window: '09-10' }] }),
    startOf,
    39_600,
  ),
  shows(
    `${SHIFT}.start_time[].hard_time_window`,
    '08:55-10',
    startsTenEarly({ [`${SHIFT}.start_time`]: [{ time_window: '09-10' }] }),
    dropped,
    1,
  ),
  shows(`${SHIFT}.day`, 'Saturday', task({ 'options.planning_days': 7 }), days, [5]),
  adds(`${SHIFT}.max_finish_time`, '09:40', task(), 1170),
  shows(`${SHIFT}.hard_window`, true, startsTenEarly(), dropped, 1),
  shows(`${SHIFT}.hard_max_finish_time`, '00:30', task({ [`${SHIFT}.start_time`]: '00:00' }), dropped, 1),
  adds(`${SHIFT}.max_duration_s`, 2400, task(), 1170),
  shows(`${SHIFT}.hard_max_duration_s`, 2999, task(), dropped, 1),
  // Waiting ten minutes is cheaper than the penalty for a short day.
  adds(`${SHIFT}.min_duration_s`, 3600, task(), 50),
  adds(`${SHIFT}.minimal_stops`, 2, task({ [`${SHIFT}.penalty.stop_lack.fixed`]: 70 }), 70),
  adds(`${SHIFT}.maximal_stops`, 1, task({}, [5, 6]), 600),
  adds(`${SHIFT}.max_mileage_km`, 8, task(), 1200),
  adds(`${SHIFT}.cost`, 70, task(), 70),
  shows(`${SHIFT}.fixed`, true, task(), dropped, 1),
  ...tariff(`${SHIFT}.penalty.early`, TIME_PENALTY, startsTenEarly(), 10),
  ...tariff(`${SHIFT}.penalty.late`, TIME_PENALTY, tenOver, 10),
  ...tariff(`${SHIFT}.penalty.out_of_time`, TIME_PENALTY, tenOver, 10),
  ...tariff(
    `${SHIFT}.penalty.stop_lack`,
    { fixed: 0, per_stop: 0 },
    task({ [`${SHIFT}.minimal_stops`]: 3 }),
    2,
  ),
  ...tariff(
    `${SHIFT}.penalty.stop_excess`,
    { fixed: 0, per_stop: 10_000 },
    task({ 'options.planning_days': 1, [`${SHIFT}.maximal_stops`]: 1 }, [5, 6, 7]),
    2,
  ),
  ...tariff(
    `${SHIFT}.penalty.max_mileage`,
    { fixed: 1000, km: 100 },
    task({ [`${SHIFT}.max_mileage_km`]: 8 }),
    2,
  ),
];
