// The one schema of a request: it gives the validator, the types and the OpenAPI document.
import Type, { type Static } from 'typebox';
import { LIMITS } from '../limits.ts';
import { initialDropSchema, initialRouteSchema } from './earlier-plan.ts';
import { employeeSchema } from './employee.ts';
import { extensionsSchema } from './extensions.ts';
import { locationSchema } from './location.ts';
import { optionsSchema } from './options.ts';
import { choice, group, list, name, optional } from './parts.ts';

const cornerSchema = list('Longitude, then latitude. A height is ignored.', Type.Number(), {
  minItems: 2,
  maxItems: 3,
});

const zoneSchema = Type.Object({
  id: name('Unique among the zones.'),
  geometry: group('A GeoJSON polygon. Its border is inside.', {
    coordinates: list(
      'The outer ring, then any holes. Without them, the zone holds no location.',
      list('A ring of three or more corners.', cornerSchema, { title: 'Ring', maxItems: LIMITS.corners }),
    ),
    type: choice('The kind of geometry.', ['Polygon']),
  }),
});

export const requestSchema = Type.Object({
  options: optionsSchema,
  locations: list('The places to visit, and the bases.', locationSchema, {
    minItems: 1,
    maxItems: LIMITS.locations,
  }),
  ...optional({
    employees: list('The team. Without it, as many are hired as is cheapest.', employeeSchema, {
      minItems: 1,
      maxItems: LIMITS.employees,
    }),
    zones: list('Areas that other fields refer to by id.', zoneSchema, { maxItems: LIMITS.zones }),
    initial_routes: list("An earlier plan to start from, such as a result's `routes`.", initialRouteSchema, {
      maxItems: LIMITS.visits,
    }),
    initial_dropped_locations: list(
      "The visits that it left out, such as a result's `dropped_locations`.",
      initialDropSchema,
      {
        maxItems: LIMITS.visits,
      },
    ),
    extensions: extensionsSchema,
  }),
});

export type PlanningRequest = Static<typeof requestSchema>;
export type RequestZone = Static<typeof zoneSchema>;
