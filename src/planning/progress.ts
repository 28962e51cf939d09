import { type Static, Type } from 'typebox';

export const progressSchema = Type.Object(
  {
    phase: Type.Enum(['reading', 'geocoding', 'routing', 'searching', 'reporting'], {
      description:
        '`geocoding` is the wait for points from a geocoder, and `routing` for legs from a road router.',
    }),
    fraction: Type.Number({ minimum: 0, maximum: 1, description: 'How much of this phase is done.' }),
    iterations: Type.Integer({ description: 'Of all searches together.' }),
    cost: Type.Optional(Type.Number({ description: 'The cost of the best plan so far, with penalties.' })),
    dropped: Type.Optional(Type.Integer({ description: 'The visits that the best plan so far leaves out.' })),
  },
  { additionalProperties: false },
);

export type Progress = Static<typeof progressSchema>;
