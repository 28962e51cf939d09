// Small valid requests, each with a random mix of all the rules.
import fc from 'fast-check';
import { between, mix, oneOf, price, rule, some } from './arbitraries.ts';
import { pointAt, zone } from './street.ts';

const perMinute = rule({ fixed: price, minute: oneOf(0, 1, 17) });
const perDay = rule({ fixed: price, per_day: price });
const dayList = some(0, 1, 2, 3, 'Friday', '2027-03-08');
const factor = oneOf(0.3, 2);
const zoneList = some('west', 'east');
const formula = oneOf(
  '500 + 40 * distance_km + 200 * duration_h',
  'max(900, 300 * ceil(duration_h)) + 20 * stops + 5 * unique_stops - total_custom_value',
  '30 * distance_km + 100 * transit_h + 60 * service_h + 10 * waiting_h + 400 * (locations > 2) + total_units',
  '50 * runs + 25 * distance_km + max_custom_value + start_route_time_s / 1000',
);

const windows = fc.oneof(
  rule({
    time_window: oneOf('09:00-10:30', '11:00-12:00', '14:00-17:00', '07:00-08:00', '23:00-1.01:00'),
    hard_window: fc.boolean(),
  }),
  rule({ time_window: '11:00-12:00', hard_time_window: '10:00-14:00' }),
  rule({
    time_windows: [{ time_window: '08:00-09:45' }, { time_window: '13:00-15:00' }],
    hard_window: fc.boolean(),
  }),
);

const openingHours = rule({
  opening_hours: oneOf(
    'Mo-Fr 09:00-12:30,14:00-18:00; Sa 09:00-13:00',
    'Mo 14:00-17:00; We,Fr 08:00-11:00',
    '08:00-20:00; Mar 02 off; Mar 03 10:00-10:40',
    '10:00-10:45,11:30-13:00,17:00-02:00',
  ),
});

const point = rule({ lat: oneOf(52.5, 52.53, 52.56), lon: oneOf(13.02, 13.05, 13.11, 13.2) });

const appointment = rule({
  date: oneOf('2027-03-02', '2027-03-03', '2027-03-08'),
  time: oneOf(undefined, '10:00', '14:30'),
  employee_id: oneOf(undefined, 'rep-1', 'rep-2'),
});

const shop = (rarity) =>
  mix(
    { point, service_duration_s: oneOf(1800, 0, 900, 5400, 10_800.5), visit_count: oneOf(1, 1, 2, 3) },
    [
      windows,
      windows.map((fields) => ({
        time_window: undefined,
        time_windows: undefined,
        hard_time_window: undefined,
        hard_window: undefined,
        ...fields,
      })),
      { point: pointAt(5) },
      { penalty: rule({ early: perMinute, late: perMinute }) },
      {
        penalty: rule({
          drop: fc.oneof(oneOf(300, 5000), rule({ all: price, fixed: price, per_visit: price })),
        }),
      },
      { allowed_days: dayList },
      { denied_days: some(0, 'Tuesday') },
      { mandatory_days: oneOf([1], ['2027-03-03']) },
      { preferred_days: dayList, penalty: rule({ preferred_days: perDay }) },
      { min_days_between_visits: between(2, 3), penalty: rule({ min_days_between_visits: perDay }) },
      { max_days_between_visits: between(3, 4), penalty: rule({ max_days_between_visits: perDay }) },
      { last_visit_date: oneOf('2027-02-28', '2027-02-24') },
      {
        visit_count: between(2, 3),
        visits: some(
          { service_duration_s: 600, drop: 450 },
          { allowed_days: [1, 2, 3], preferred_days: [2] },
        ),
      },
      { priority: between(1, 3) },
      {
        max_distinct_visitors: 2,
        cost: rule({ additional_visitors: rule({ fixed: price, per_visitor: price }) }),
      },
      {
        max_total_employees: between(1, 2),
        penalty: rule({ max_distinct_visitors: rule({ fixed: price, per_visitor: price }) }),
      },
      { required_tags: some('wine', 'fish') },
      { optional_tags: [{ tag: 'wine', value: 250 }] },
      { load_types: some('dry', 'wet') },
      { shipment_size: rule({ units: between(1, 6) }), custom_value: price },
      { use_in_proximity: false },
      ...Array(4).fill({ extensions: openingHours }),
      ...Array(2).fill({ extensions: rule({ every_days: oneOf(1, 2, 3.5, 7, 30) }) }),
      { extensions: rule({ importance: oneOf(0.5, 3) }) },
      { extensions: rule({ employees: some('rep-1', 'rep-2', 'rep-3') }) },
      ...Array(2).fill({ extensions: rule({ appointments: fc.tuple(appointment) }) }),
      { service_duration_s: oneOf(9000, 25_200) },
      { extensions: rule({ parking_s: oneOf(300, 1500.5) }) },
      ...Array(3).fill({
        extensions: rule({ load: rule({ kg: oneOf(0.1, 0.2, 0.35), l: between(0, 40) }) }),
      }),
    ],
    rarity,
  );

const shift = (rarity) =>
  mix(
    { start_time: '09:00', max_finish_time: oneOf('18:00', '13:00'), hard_window: fc.boolean() },
    [
      { start_time: oneOf('08:00-09:30', [{ time_window: '07:00-07:30' }, { time_window: '10:00-11:00' }]) },
      { start_time: '22:00', max_finish_time: '1.06:00' },
      { hard_window: false, hard_max_finish_time: '1.07:00' },
      { max_duration_s: oneOf(7200, 14_400) },
      { hard_max_duration_s: oneOf(14_400, 21_600) },
      { min_duration_s: oneOf(3600, 7200) },
      { penalty: rule({ early: perMinute, late: perMinute }) },
      { minimal_stops: 2, penalty: rule({ stop_lack: rule({ fixed: price, per_stop: price }) }) },
      { maximal_stops: between(2, 3) },
      { max_mileage_km: oneOf(10, 25) },
      { cost: price },
      { day: some('Monday', 'Wednesday', 'Saturday') },
    ],
    rarity,
  );

/** Its first part is any shift, on every day and at a set time. */
const splitShift = (rarity) =>
  fc
    .tuple(
      shift(rarity),
      oneOf('08:00', '07:00-08:30'),
      oneOf(['11:00', '16:00'], ['12:15', '12:30'], ['10:00', '11:00']),
      oneOf([], [], [{ start_time: '21:00', max_finish_time: '23:00' }]),
    )
    .map(([{ day, ...first }, start_time, [pauses, resumes], evening]) => [
      { ...first, start_time, max_finish_time: pauses },
      { start_time: resumes, max_finish_time: '20:00', hard_window: first.hard_window },
      ...evening,
    ]);

const territoryRules = [
  { daily_proximity_factor: factor },
  { global_proximity_factor: factor },
  { distance_between_days_starts_factor: factor, duration_between_days_ends_factor: factor },
  { distance_between_days_ends_factor: factor, duration_between_days_starts_factor: factor },
  { incompatible_load_types: [['dry', 'wet']] },
  { incompatible_zones: [['west', 'east']] },
  { routing_mode: oneOf('truck', 'bicycle', 'transit', 'walking') },
];

const loadLimits = oneOf({ kg: 0.3 }, { kg: 0.4, l: 45 }, { l: 30 });

const nightsAway = rule({ most_in_a_row: between(1, 3), cost: oneOf(0, 7, 150) });

const employee = (rarity) =>
  mix(
    {
      start_at: 'base-1',
      finish_at: 'base-1',
      tags: oneOf(['wine', 'fish'], ['w.*'], []),
      working_days: fc.tuple(shift(rarity)),
    },
    [
      ...territoryRules,
      { start_at: oneOf('base-2', undefined) },
      { finish_at: oneOf('base-2', undefined) },
      { start_at: undefined, finish_at: undefined },
      { max_runs: between(2, 3), incompatible_load_types: [['dry', 'wet']] },
      { vacations: some(0, 2) },
      ...Array(3).fill({ working_days: splitShift(rarity) }),
      { capacity: rule({ units: between(3, 8) }) },
      { extensions: rule({ capacity: loadLimits }) },
      { max_runs: between(2, 3), extensions: rule({ capacity: loadLimits, reloads: true }) },
      { extensions: rule({ max_week_s: oneOf(7200, 14_400, 30_000) }) },
      ...Array(4).fill({ extensions: rule({ nights_away: nightsAway }) }),
      {
        cost: rule({
          fixed: price,
          empty: price,
          run: price,
          empty_run: oneOf(0, 20),
          location: price,
          waiting_hour: oneOf(0, 100, 900),
        }),
      },
      { cost: fc.oneof(formula, rule({ route: formula, run: formula })), payout: formula },
      { service_duration_multiplier: oneOf(0.5, 1.3), travel_time_multiplier: oneOf(0.8, 1.37) },
      { excluded_tags: ['wine'] },
      { allowed_zones: zoneList },
      { forbidden_zones: ['east'] },
      {
        optional_zones: [
          { zone: 'west', value: 120 },
          { zone: 'east', value: -60 },
        ],
      },
      fc.oneof(rule({ max_edge_distance_m: oneOf(4000, 9000) }), rule({ max_edge_duration_s: 900 })),
      fc.oneof(
        rule({ between_days_max_edge_distance_m: 6000 }),
        rule({ between_days_max_edge_duration_s: 900 }),
      ),
      { first_edges_penalty_factor: oneOf(-0.5, 2), last_edges_penalty_factor: oneOf(-0.5, 2) },
      {
        global_proximity_factor: factor,
        global_proximity_attraction_point: 'base-2',
        use_walking_proximity: fc.boolean(),
      },
      {
        routing_mode: 'transit',
        can_add_walking_edges: fc.boolean(),
        max_public_transport_edge_duration_s: oneOf(2400, 9000),
        public_transport_cost: { edge: 30, hour: 50, km: 10, run: 100 },
      },
    ],
    rarity,
  );

const base = (rarity) =>
  mix(
    { type: 'base', point },
    [
      { service_duration_s: 600 },
      { time_window: '09:30-16:00', hard_window: fc.boolean() },
      { max_total_employees: 1 },
      { extensions: rule({ opening_hours: oneOf('Mo,We-Su 09:30-19:00', '07:00-12:00,13:00-23:00') }) },
    ],
    rarity,
  );

const options = (rarity) =>
  mix(
    { date: '2027-03-01', time_zone: 'Europe/Berlin', planning_days: oneOf(3, 1, 5, 9) },
    [
      ...territoryRules,
      { working_days_in_week: oneOf(3, 7) },
      { non_working_days: [1] },
      { allow_multiple_visitors: true },
      { penalize_late_service: false },
      { minimize_lateness_risk: true },
      { avoid_zones: ['east'] },
      {
        penalty: rule({
          multiorders: rule({ per_extra_employee: price, per_extra_point: price, per_extra_visit: price }),
        }),
      },
      { late_days_cost_increment: 500 },
      { post_optimization: true, restart_on_drop: true },
    ],
    rarity,
  );

const lunch = rule({
  duration_s: 1800,
  time_window: oneOf('12:00-13:00', '10:00-10:15'),
  after_work_s: oneOf(0, 10_800),
});

const extensions = (rarity) =>
  mix(
    { seed: between(1, 1000) },
    [
      { breaks: fc.tuple(lunch) },
      { breaks: fc.tuple(lunch, fc.constant({ duration_s: 900, time_window: '14:00-16:00' })) },
      { balance: rule({ employees: price, days: oneOf(0, 40) }) },
      { even_spread: true },
      { same_weekday: price },
    ],
    rarity,
  );

/** Asymmetric and fractional, with no triangle inequality, and some legs closed. */
function matrices(size) {
  const leg = fc.oneof(
    { arbitrary: fc.tuple(between(1, 20_000), between(1, 9000)), weight: 9 },
    fc.constant(null),
  );
  return fc.array(leg, { minLength: size * size, maxLength: size * size }).map((legs) => {
    const indexes = [...Array(size).keys()];
    const cell = (row, column, read) =>
      row === column ? 0 : legs[row * size + column] && read(legs[row * size + column]);
    const matrix = (read) => indexes.map((row) => indexes.map((column) => cell(row, column, read)));
    return {
      driving: { distances_m: matrix(([metres]) => metres), durations_s: matrix(([, thirds]) => thirds / 3) },
    };
  });
}

/** An interval replaces the count, and only the team's members can be named. */
function makeValid({ visit_count, extensions, ...shop }, teamSize) {
  if (!extensions) return { ...shop, visit_count };
  const isMember = (id) => Number(id?.at(-1)) <= teamSize;
  const appointments = extensions.appointments?.map(({ employee_id, ...when }) =>
    isMember(employee_id) ? { ...when, employee_id } : when,
  );
  return {
    ...shop,
    visit_count: extensions.every_days ? undefined : visit_count,
    extensions: { ...extensions, employees: extensions.employees?.filter(isMember), appointments },
  };
}

const numbered = (prefix, entries) =>
  entries.map((entry, index) => ({ id: `${prefix}-${index + 1}`, ...entry }));

/** Some requests have few rules, so that they take the search's fast paths, and some have many. */
const requestsWith = (shopCount) =>
  fc.tuple(oneOf(40, 12, 5), shopCount, oneOf(1, 2, 2, 3, 3, 0)).chain(([rarity, shops, team]) =>
    fc
      .record({
        options: options(rarity),
        bases: fc.tuple(base(rarity), base(rarity)),
        shops: fc.array(shop(rarity), { minLength: shops, maxLength: shops }),
        team: fc.array(employee(rarity), { minLength: team, maxLength: team }),
        extensions: extensions(Math.min(rarity, 12)),
        legs: fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, matrices(shops + 2)),
      })
      .map((parts) => ({
        options: parts.options,
        locations: [
          ...numbered('base', parts.bases),
          ...numbered(
            'shop',
            parts.shops.map((each) => makeValid(each, team)),
          ),
        ],
        employees: team > 0 ? numbered('rep', parts.team) : undefined,
        zones: [zone('west', 0, 6), zone('east', 10, 30)],
        extensions: { ...parts.extensions, matrices: parts.legs },
      }))
      .map((request) => JSON.parse(JSON.stringify(request))),
  );

export const randomRequests = requestsWith(between(1, 7));

/** Too many visits for the search to price every step exactly, so that estimates and walks price the days. */
export const largerRequests = requestsWith(between(13, 18));
