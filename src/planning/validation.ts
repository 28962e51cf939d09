import { type Static, Type } from 'typebox';
import { droppedLocationSchema } from '../../solver/report/index.ts';
import { tableCheckSchema } from '../sheets/lists/check.ts';
import { noteSchema } from './note.ts';

export const validationSchema = Type.Object({
  valid: Type.Boolean({ description: 'Whether the task would be accepted.' }),
  errors: Type.Array(noteSchema),
  warnings: Type.Array(noteSchema),
  impossible_visits: Type.Array(droppedLocationSchema, {
    description: 'Visits that cannot be made even with nothing else planned. No road router is asked.',
  }),
  table: Type.Optional(tableCheckSchema),
  request: Type.Optional(
    Type.Object({}, { additionalProperties: true, description: 'The task as it was understood.' }),
  ),
});

export type Validation = Static<typeof validationSchema>;
