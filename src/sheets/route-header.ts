/** The columns of a plan's table of routes, in order. `exports` fills them, and a workbook may bring them back. */
export const ROUTE_HEADER = [
  'date',
  'employee_id',
  'run_number',
  'sequence',
  'type',
  'location_id',
  'title',
  'address',
  'arrival_time',
  'service_start_time',
  'departure_time',
  'waiting_duration_s',
  'transit_duration_s',
  'transit_distance_m',
  'early_s',
  'late_s',
  'violations',
  'visit_index',
  'visit_title',
  'ref',
  'lat',
  'lon',
] as const;

/** These follow, each only in a plan that has a value for it. */
export const OPTIONAL_ROUTE_HEADER = [
  'open_time',
  'close_time',
  'breaks',
  'parking_duration_s',
  'week_duration_s',
  'max_week_s',
  'starts_from',
  'ends_away',
] as const;

/** Last come these, with a column such as `load.kg` for each name that the plan uses. */
export const NAMED_ROUTE_HEADER = ['load', 'run_load'] as const;
