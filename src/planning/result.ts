import { type Static, Type } from 'typebox';
import { type Report, reportSchema } from '../../solver/report/index.ts';
import { changesSchema } from '../replan/schema.ts';
import { TRAVEL_SOURCES } from '../travel/source.ts';
import { geocodedLocationsSchema } from './geocoded.ts';

const searchSchema = Type.Object({
  seed: Type.Integer({ description: 'The first seed.' }),
  elapsed_s: Type.Number(),
  searches: Type.Array(
    Type.Object({ seed: Type.Integer(), iterations: Type.Integer(), cost: Type.Number() }),
    {
      description: 'Empty in a partial result.',
    },
  ),
});

export const resultSchema = Type.Object({
  ...reportSchema.properties,
  travel_source: Type.Enum(TRAVEL_SOURCES),
  search: searchSchema,
  geocoded_locations: Type.Optional(geocodedLocationsSchema),
  changes: Type.Optional(changesSchema),
});

export type PlanningResult = Static<typeof resultSchema>;

export const metadataSchema = Type.Object({
  dates: Type.Array(Type.Object({ date: Type.String() })),
  vehicles: Type.Array(Type.Object({ id: Type.String() })),
  dates_vehicles: Type.Array(Type.Object({ date: Type.String(), vehicle_id: Type.String() })),
});

/** The days and the employees that have routes. */
export function listMetadata({ routes }: Report): Static<typeof metadataSchema> {
  const days = routes
    .filter((route) => route.run_number === 1)
    .map((route) => ({ date: route.date, vehicle_id: String(route.employee_id) }));
  return {
    dates: [...new Set(days.map(({ date }) => date))].map((date) => ({ date })),
    vehicles: [...new Set(days.map((day) => day.vehicle_id))].map((id) => ({ id })),
    dates_vehicles: days,
  };
}
