import { Type } from 'typebox';

/** A warning, or one fault of a task. */
export const noteSchema = Type.Object({
  path: Type.String({ description: 'The place in the request, such as `locations[3].time_window`.' }),
  message: Type.String(),
});
