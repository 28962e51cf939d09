// What `POST /tasks/{id}/suggestions` answers.
import Type, { type Static } from 'typebox';
import {
  droppedLocationSchema,
  reportSchema,
  routeNodeSchema,
  routeSchema,
} from '../../solver/report/index.ts';

export const SUGGESTION_COUNT = { default: 3, most: 10 };

const times = Type.Pick(routeNodeSchema, [
  'arrival_time_s',
  'service_start_time_s',
  'departure_time_s',
]).properties;
const run = Type.Pick(routeSchema, ['day', 'employee_id', 'run_number']).properties;

const initialRouteSchema = Type.Object({
  ...run,
  ends_away: routeSchema.properties.ends_away,
  route: Type.Array(Type.Object({ node: routeNodeSchema.properties.node, ...times })),
});

const suggestionSchema = Type.Object({
  added_cost: Type.Number({
    description: 'What the amended plan costs more than the plan, when each is priced with options.fixed.',
  }),
  visits: Type.Array(
    Type.Object({
      visit_index: Type.Integer(),
      ...run,
      date: routeSchema.properties.date,
      position: Type.Integer({
        description: "Its index in the run's route, where bases and breaks count too.",
      }),
      ...times,
    }),
  ),
  initial_routes: Type.Array(initialRouteSchema, {
    description: 'The whole amended plan, to send with the request and the new location.',
  }),
});

export const suggestionsSchema = Type.Object({
  suggestions: Type.Array(suggestionSchema, { description: 'Cheapest first. Each makes all the visits.' }),
  dropped_locations: Type.Array(droppedLocationSchema, {
    description: 'When there is no suggestion, the visits that cannot be added, and why.',
  }),
  warnings: reportSchema.properties.warnings,
});

export type Suggestion = Static<typeof suggestionSchema>;
export type Suggestions = Static<typeof suggestionsSchema>;
