// The bodies of answers. Each schema gives a type, and a part of the OpenAPI document.
import { type Static, Type } from 'typebox';
import { noteSchema } from '../planning/note.ts';
import { resultSchema } from '../planning/result.ts';
import { summarySchema } from '../planning/summary.ts';
import { gistSchema } from '../replan/schema.ts';
import { statusSchema } from '../tasks/status.ts';

export type { Validation } from '../planning/validation.ts';
export type { StatusBody } from '../tasks/status.ts';

export const errorSchema = Type.Object({
  error: Type.Object({
    message: Type.String(),
    incident_id: Type.String({ description: "Finds this error in the server's log." }),
    details: Type.Optional(Type.Array(noteSchema)),
  }),
});

export const acceptedSchema = Type.Object({ ...statusSchema.properties, warnings: Type.Array(noteSchema) });

export const resultBodySchema = Type.Object({ ...statusSchema.properties, result: resultSchema });

const listedTaskSchema = Type.Object({
  ...statusSchema.properties,
  ...summarySchema.properties,
  replan: Type.Optional(gistSchema),
  created_at: Type.Integer({ description: 'A UNIX time in seconds.' }),
  finished_at: Type.Optional(Type.Integer({ description: 'A UNIX time in seconds.' })),
});

export const taskListSchema = Type.Object({
  tasks: Type.Array(listedTaskSchema, {
    description: "Newest first. A completed task's `progress` has the cost and the drops of its result.",
  }),
  next_cursor: Type.Optional(Type.String({ description: 'Present while there are older tasks.' })),
});

export const healthSchema = Type.Object({ status: Type.Literal('ok') });

export type ErrorBody = Static<typeof errorSchema>;
export type AcceptedBody = Static<typeof acceptedSchema>;
export type ResultBody = Static<typeof resultBodySchema>;
export type ListedTask = Static<typeof listedTaskSchema>;
export type TaskList = Static<typeof taskListSchema>;
