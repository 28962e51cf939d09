import type { Employee } from '../../../solver/model/index.ts';
import { IDLE } from '../messages/idle.ts';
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
    because: IDLE.without('start_at', 'finish_at'),
  },
  {
    fields: 'first_edges_penalty_factor',
    when: ({ startAt }) => startAt === undefined,
    because: IDLE.without('start_at'),
  },
  {
    fields: 'last_edges_penalty_factor',
    when: ({ finishAt }) => finishAt === undefined,
    because: IDLE.without('finish_at'),
  },
  {
    fields: 'can_add_walking_edges max_public_transport_edge_duration_s public_transport_cost',
    when: ({ mode }) => mode !== 'transit',
    because: IDLE.notTransit,
  },
  {
    fields: 'global_proximity_attraction_point',
    when: ({ globalProximityFactor }) => globalProximityFactor === 0,
    because: IDLE.without('global_proximity_factor'),
  },
  {
    fields: 'use_walking_proximity',
    when: (employee) => employee.dailyProximityFactor + employee.globalProximityFactor === 0,
    because: IDLE.without('daily_proximity_factor', 'global_proximity_factor'),
  },
  {
    fields: `between_days_max_edge_distance_m between_days_max_edge_duration_s ${BETWEEN_DAYS_FACTORS}`,
    when: (_, { scenario }) => scenario.dayCount === 1,
    because: IDLE.oneDay,
  },
  {
    fields: 'incompatible_load_types',
    when: hasNoLoadTypes,
    because: IDLE.without('locations[].load_types'),
  },
  {
    fields: 'capacity',
    when: (_, { scenario }) => scenario.locations.every(({ units }) => units === 0),
    because: IDLE.without('locations[].shipment_size'),
  },
]);

export const checkWorkingDay = idleCheck<RequestWorkingDay>(workingDaySchema, [
  { fields: 'penalty.stop_lack', when: (day) => !day.minimal_stops, because: IDLE.without('minimal_stops') },
  {
    fields: 'penalty.stop_excess',
    when: (day) => !day.maximal_stops,
    because: IDLE.without('maximal_stops'),
  },
  {
    fields: 'penalty.max_mileage',
    when: (day) => day.max_mileage_km === undefined,
    because: IDLE.without('max_mileage_km'),
  },
]);
