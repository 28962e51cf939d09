// An earlier plan. Whatever a result holds may be sent back as it is.
import Type, { type Static } from 'typebox';
import { METRIC_NAMES, METRICS } from '../../../solver/report/index.ts';
import { LIMITS } from '../limits.ts';
import { locationSchema } from './location.ts';
import { choice, count, echoes, flag, group, id, list, optional, seconds, text } from './parts.ts';

const locationEchoes = echoes([
  ...(Object.keys(locationSchema.properties) as (keyof typeof locationSchema.properties)[]),
  'visit',
]);

const visitIndex = count("Which of the location's visits this is, from 0; by default, in order of days.");

const time = (description: string) =>
  Type.Union([seconds('Seconds from midnight.'), text('[D.]HH:MM[:SS].', { format: 'clock-time' })], {
    description,
  });

const nodeValueSchema = Type.Object({
  ...locationEchoes,
  ...echoes(['duration_s']),
  ...optional({
    id: id('The location; a break has none.'),
    visit_index: visitIndex,
    break_index: count("Which of the employee's breaks this is, in order of opening."),
    pause: flag('The break is a pause in the shift. It is skipped, as the shift says when that is.'),
    fixed_day: flag('The visit stays on this day.'),
    fixed_employee: flag('The visit stays with this employee.'),
    undroppable: flag('The visit stays in the plan.'),
  }),
});

const nodeSchema = Type.Object({
  node: Type.Object({
    value: nodeValueSchema,
    ...optional({ type: choice('What the node is.', ['location', 'break'], { default: 'location' }) }),
  }),
  ...optional({
    arrival_time_s: time('The planned arrival, kept on a fixed day.'),
    waiting_duration_s: seconds('The planned wait, kept on a fixed day.'),
    service_start_time_s: time('The planned start of service, kept on a fixed day.'),
    departure_time_s: time('The planned departure, kept on a fixed day.'),
    actual_arrival_time_s: time('The real arrival, reported on a fixed day.'),
    actual_service_start_time_s: time('The real start of service, reported on a fixed day.'),
    actual_departure_time_s: time('The real departure, reported on a fixed day.'),
  }),
  ...echoes([
    'multi_order',
    'transit_distance_m',
    'transit_duration_s',
    'parking_duration_s',
    'load',
    'failed_time_window',
    'open_span',
    'breaks',
    'violations',
  ]),
});

const metricFields = METRIC_NAMES.map(
  (name) =>
    [
      name,
      Type.Number({ description: METRICS[name], minimum: -LIMITS.metric, maximum: LIMITS.metric }),
    ] as const,
);

export const initialRouteSchema = Type.Object({
  day: count('The day of the run, from 0.'),
  route: list('The nodes in order. The bases may be left out.', nodeSchema, { maxItems: LIMITS.visits }),
  ...optional({
    employee_id: id('May be left out where there is one employee.'),
    run_number: count('The place of the run in its day; by default, the order of the list.'),
    date: text('The date of `day`, as a cross-check.', { format: 'date' }),
    fixed: flag("Keep the day's visits, their order and the given times."),
    ends_away: flag('The day ends at its last visit, with a night away, and the next day starts there.'),
    actual_metrics: Type.Unsafe<Record<string, number>>(
      group('Real figures, reported for a fixed run.', Object.fromEntries(metricFields)),
    ),
  }),
  ...echoes(['metrics', 'load', 'week', 'starts_from']),
});

export const initialDropSchema = Type.Object({
  ...locationEchoes,
  ...echoes(['drop_reason', 'drop_code']),
  id: id('The location.'),
  ...optional({ visit_index: visitIndex, fixed_drop: flag('The visit stays out of the plan.') }),
});

export type InitialRoute = Static<typeof initialRouteSchema>;
export type InitialNode = Static<typeof nodeSchema>;
export type InitialDrop = Static<typeof initialDropSchema>;
