import type { Employee } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { employeeSchema } from '../schema/employee.ts';
import { type RequestWorkingDay, workingDaySchema } from '../schema/working-day.ts';
import { type Facts, idleCheck } from './idle-rule.ts';

export const BETWEEN_DAYS_FACTORS = `distance_between_days_starts_factor distance_between_days_ends_factor
  duration_between_days_starts_factor duration_between_days_ends_factor`;

export const hasNoLoadTypes = (_: unknown, { scenario }: Facts): boolean =>
  scenario.locations.every(({ loadTypes }) => loadTypes.length === 0);

export const checkEmployee = idleCheck<Employee>(employeeSchema, [
  {
    fields: 'max_runs',
    when: ({ startAt, finishAt }) => startAt === undefined && finishAt === undefined,
    because: TEXTS.idle.without('start_at', 'finish_at'),
  },
  {
    fields: 'first_edges_penalty_factor',
    when: ({ startAt }) => startAt === undefined,
    because: TEXTS.idle.without('start_at'),
  },
  {
    fields: 'last_edges_penalty_factor',
    when: ({ finishAt }) => finishAt === undefined,
    because: TEXTS.idle.without('finish_at'),
  },
  {
    fields: 'can_add_walking_edges max_public_transport_edge_duration_s public_transport_cost',
    when: ({ mode }) => mode !== 'transit',
    because: TEXTS.idle.notTransit,
  },
  {
    fields: 'global_proximity_attraction_point',
    when: ({ globalProximityFactor }) => globalProximityFactor === 0,
    because: TEXTS.idle.without('global_proximity_factor'),
  },
  {
    fields: 'use_walking_proximity',
    when: (employee) => employee.dailyProximityFactor + employee.globalProximityFactor === 0,
    because: TEXTS.idle.without('daily_proximity_factor', 'global_proximity_factor'),
  },
  {
    fields: `between_days_max_edge_distance_m between_days_max_edge_duration_s ${BETWEEN_DAYS_FACTORS}`,
    when: (_, { scenario }) => scenario.dayCount === 1,
    because: TEXTS.idle.oneDay,
  },
  {
    fields: 'incompatible_load_types',
    when: hasNoLoadTypes,
    because: TEXTS.idle.without('locations[].load_types'),
  },
  {
    fields: 'capacity',
    when: (_, { scenario }) => scenario.locations.every(({ units }) => units === 0),
    because: TEXTS.idle.without('locations[].shipment_size'),
  },
  {
    fields: 'extensions.reloads',
    when: ({ startAt, finishAt }) => startAt === undefined && finishAt === undefined,
    because: TEXTS.idle.without('start_at', 'finish_at'),
  },
  {
    fields: 'extensions.nights_away',
    when: ({ startAt, finishAt }) => startAt === undefined && finishAt === undefined,
    because: TEXTS.idle.without('start_at', 'finish_at'),
  },
  {
    fields: 'extensions.nights_away',
    when: (_, { scenario }) => scenario.dayCount === 1,
    because: TEXTS.idle.oneDay,
  },
  { fields: 'extensions.reloads', when: ({ maxRuns }) => maxRuns === 1, because: TEXTS.idle.oneRun },
  {
    fields: 'extensions.reloads',
    when: ({ capacity, loadLimits }) => capacity === Infinity && loadLimits.size === 0,
    because: TEXTS.idle.without('capacity.units', 'extensions.capacity'),
  },
]);

export const checkWorkingDay = idleCheck<RequestWorkingDay>(workingDaySchema, [
  {
    fields: 'penalty.stop_lack',
    when: (day) => !day.minimal_stops,
    because: TEXTS.idle.without('minimal_stops'),
  },
  {
    fields: 'penalty.stop_excess',
    when: (day) => !day.maximal_stops,
    because: TEXTS.idle.without('maximal_stops'),
  },
  {
    fields: 'penalty.max_mileage',
    when: (day) => day.max_mileage_km === undefined,
    because: TEXTS.idle.without('max_mileage_km'),
  },
]);
