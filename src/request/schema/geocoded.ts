import Type, { type Static } from 'typebox';
import { LIMITS } from '../limits.ts';
import { choice, echoes, list, optional, text } from './parts.ts';

export const pointSchema = (description: string) =>
  Type.Object(
    {
      lat: Type.Number({ description: 'Degrees north.', minimum: -90, maximum: 90 }),
      lon: Type.Number({ description: 'Degrees east.', minimum: -180, maximum: 180 }),
    },
    { description },
  );

export const lookupSchema = Type.Object({
  address: text('As the location spells it.'),
  exactness: choice(
    'What was found. `uncertain`: a place that differs from the address, or one of several. `skipped`: the task was stopped first, or there is no geocoder.',
    ['building', 'street', 'area', 'uncertain', 'none', 'skipped'],
  ),
  ...optional({
    point: pointSchema('Without it, the location is left out of the plan.'),
    found_as: text("The geocoder's name for the place."),
  }),
});

export type Lookup = Static<typeof lookupSchema>;

export const geocodedSchema = list(
  'The points of locations that have only an `address`. The server adds those that it looks up.',
  Type.Object({ ...lookupSchema.properties, ...echoes(['doubt']) }),
  { maxItems: LIMITS.locations },
);
