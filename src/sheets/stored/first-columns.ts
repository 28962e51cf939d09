// The columns that release 0.1.0 understood. This is a record of the past: nothing may be added or removed.

export interface KnownColumns {
  /** Dotted names with spaces between. Each stands for the names that it starts with, too. */
  names: string;
  /** Other headings for a name. */
  aliases?: Record<string, string[]>;
}

const LOCATION = `
  id point.lat point.lon type title address ref description comments phone shared_with_company_ids.0
  service_duration_s time_window hard_time_window hard_window time_windows.0.time_window
  time_windows.0.hard_time_window visit_count allowed_days.0 denied_days.0 preferred_days.0
  mandatory_days.0 min_days_between_visits max_days_between_visits last_visit_date priority
  required_tags.0 optional_tags.0.tag optional_tags.0.value max_distinct_visitors max_total_employees
  load_types.0 shipment_size.units custom_value use_in_proximity cost.additional_visitors.fixed
  cost.additional_visitors.per_visitor penalty.drop.all penalty.drop.fixed penalty.drop.per_visit
  penalty.visit_count.fixed penalty.visit_count.per_visit penalty.early.fixed penalty.early.minute
  penalty.late.fixed penalty.late.minute penalty.out_of_time.fixed penalty.out_of_time.minute
  penalty.min_days_between_visits.fixed penalty.min_days_between_visits.per_day
  penalty.max_days_between_visits.fixed penalty.max_days_between_visits.per_day
  penalty.preferred_days.fixed penalty.preferred_days.per_day penalty.max_distinct_visitors.fixed
  penalty.max_distinct_visitors.per_visitor`;

const VISIT = 'title service_duration_s drop allowed_days.0 denied_days.0 preferred_days.0';

const EMPLOYEE = `
  id ref phone imei start_at finish_at vacations.0 max_runs capacity.units service_duration_multiplier
  travel_time_multiplier tags.0 excluded_tags.0 allowed_zones.0 forbidden_zones.0 optional_zones.0.zone
  optional_zones.0.value cost.fixed cost.empty cost.hour cost.waiting_hour cost.km cost.location
  cost.empty_run cost.run cost.route payout.route payout.run penalty max_edge_distance_m
  max_edge_duration_s between_days_max_edge_distance_m between_days_max_edge_duration_s
  first_edges_penalty_factor last_edges_penalty_factor routing_mode incompatible_load_types.0.0
  incompatible_zones.0.0 daily_proximity_factor global_proximity_factor
  distance_between_days_starts_factor distance_between_days_ends_factor
  duration_between_days_starts_factor duration_between_days_ends_factor global_proximity_attraction_point
  use_walking_proximity can_add_walking_edges max_public_transport_edge_duration_s
  public_transport_cost.edge public_transport_cost.hour public_transport_cost.km public_transport_cost.run`;

const WORKING_DAY = `
  start_time.0.time_window start_time.0.hard_time_window id day.0 max_finish_time hard_max_finish_time
  hard_window min_duration_s max_duration_s hard_max_duration_s minimal_stops maximal_stops max_mileage_km
  cost fixed penalty.early.fixed penalty.early.minute penalty.late.fixed penalty.late.minute
  penalty.out_of_time.fixed penalty.out_of_time.minute penalty.stop_lack.fixed penalty.stop_lack.per_stop
  penalty.stop_excess.fixed penalty.stop_excess.per_stop penalty.max_mileage.fixed penalty.max_mileage.km`;

const ROUTE = `
  date employee_id run_number sequence type location_id title address arrival_time service_start_time
  departure_time waiting_duration_s transit_duration_s transit_distance_m early_s late_s violations
  visit_index visit_title ref lat lon day arrival_time_s actual_arrival_time_s service_start_time_s
  actual_service_start_time_s departure_time_s actual_departure_time_s fixed fixed_day fixed_employee
  undroppable`;

const DROPPED = `
  id point type title address ref description comments phone shared_with_company_ids service_duration_s
  time_window hard_time_window hard_window time_windows visit_count visits allowed_days denied_days
  preferred_days mandatory_days min_days_between_visits max_days_between_visits last_visit_date priority
  required_tags optional_tags max_distinct_visitors max_total_employees load_types shipment_size
  custom_value use_in_proximity cost penalty visit drop_reason drop_code visit_index fixed_drop lat lon`;

const LOCATION_ALIASES = {
  id: ['location id', 'customer id', 'client id', 'code', 'код', 'идентификатор'],
  point: ['coordinates', 'координаты'],
  'point.lat': ['lat', 'latitude', 'широта'],
  'point.lon': ['lon', 'lng', 'long', 'longitude', 'долгота'],
  title: ['name', 'название', 'наименование'],
  address: ['адрес'],
  phone: ['телефон'],
  comments: ['comment', 'комментарий'],
  description: ['описание'],
  time_window: ['opening hours', 'временное окно'],
  visit_count: ['number of visits', 'количество посещений', 'количество визитов'],
};

const under = (list: string, names: string) => names.replace(/\S+/g, `${list}.0.$&`);

const ownerTie = (owner: string) => ({ tied_owners: [`${owner}_id`, `${owner}_ids`, owner, `${owner}s`] });

const rowTie = (row: string) => ({
  tied_rows: [`${row}s`, `${row}s.id`, `${row}s_ids`, `${row}_id`, `${row}_ids`],
  'tied_rows.0': [`${row}s.0`, `${row}s.0.id`],
});

/** By sheet. On the sheets of options an unknown column was refused, so no stored file has one. */
export const knownColumns = (
  hasSheet: (name: string) => boolean,
): Record<string, KnownColumns | undefined> => ({
  locations: {
    names: `${LOCATION} ${under('visits', VISIT)}`,
    aliases: {
      ...LOCATION_ALIASES,
      ...(hasSheet('visits')
        ? rowTie('visit')
        : { visit_count: [...LOCATION_ALIASES.visit_count, 'visits'] }),
    },
  },
  visits: { names: `id ${VISIT}`, aliases: { id: ['visit id'], ...ownerTie('location') } },
  employees: {
    names: `${EMPLOYEE} ${under('working_days', WORKING_DAY)}`,
    aliases: { id: ['employee id'], ...(hasSheet('working_days') && rowTie('working_day')) },
  },
  working_days: { names: WORKING_DAY, aliases: { day: ['days'], ...ownerTie('employee') } },
  options: undefined,
  extensions: undefined,
  breaks: {
    names: 'duration_s time_window after_work_s employees.0',
    aliases: { employees: ['employee id'] },
  },
  zones: { names: 'id geometry.coordinates.0.0.0 geometry.type' },
  initial_routes: {
    names: ROUTE,
    aliases: {
      location_id: ['id'],
      arrival_time_s: ['arrival_time'],
      actual_arrival_time_s: ['actual_arrival_time'],
      service_start_time_s: ['service_start_time'],
      actual_service_start_time_s: ['actual_service_start_time'],
      departure_time_s: ['departure_time'],
      actual_departure_time_s: ['actual_departure_time'],
    },
  },
  initial_dropped_locations: { names: DROPPED, aliases: { id: ['location id'] } },
});

export const KNOWN_SETTINGS = [
  'date',
  'planning_days',
  'time_zone',
  'employees',
  'working_hours',
  'working_days',
  'routing_mode',
  'encoding',
  'date_order',
  'decimal',
] as const;
