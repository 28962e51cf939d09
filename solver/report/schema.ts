// The shape of a report, for its types and for the OpenAPI document.
import Type, { type Static, type TNumber } from 'typebox';
import type { Id } from '../model/scenario.ts';
import { DID_NOT_FIT, IMPOSSIBLE_ALONE } from '../model/schedule.ts';
import { PRICE_LINES } from './account.ts';
import { METRIC_NAMES, METRICS, type MetricName } from './metric-names.ts';
import { VIOLATIONS } from './violations.ts';

const id = Type.Unsafe<Id>(Type.Union([Type.String(), Type.Number()], { description: 'As in the request.' }));
const clock = (description: string) =>
  Type.Number({ description: `${description}, in seconds from midnight of the route's day.` });

const date = (description: string) => Type.String({ description: `${description}, as YYYY-MM-DD.` });

const site = {
  id,
  point: Type.Object({ lat: Type.Number(), lon: Type.Number() }),
  title: Type.Optional(Type.String()),
  ref: Type.Optional(Type.String()),
  address: Type.Optional(Type.String()),
};
const place = {
  ...site,
  visit: Type.Optional(Type.Object({ title: Type.String() }, { description: 'The entry of `visits`.' })),
};
const load = (description: string) =>
  Type.Optional(
    Type.Unsafe<Record<string, number>>({ type: 'object', additionalProperties: Type.Number(), description }),
  );
const visitIndex = Type.Integer({ description: "Which of the location's visits this is, from 0." });

const locationNodeSchema = Type.Object({
  type: Type.Literal('location'),
  value: Type.Object({
    ...place,
    type: Type.Enum(['check-in', 'base']),
    visit_index: Type.Optional(visitIndex),
  }),
});

const breakNodeSchema = Type.Object({
  type: Type.Literal('break'),
  value: Type.Object({
    break_index: Type.Integer({
      description: "Which of the employee's breaks, in order of opening. Pauses are numbered after them.",
    }),
    duration_s: Type.Number(),
    pause: Type.Optional(
      Type.Boolean({ description: 'It is a pause in the shift, as between the parts of a split one.' }),
    ),
  }),
});

export const routeNodeSchema = Type.Object({
  node: Type.Union([locationNodeSchema, breakNodeSchema]),
  arrival_time_s: clock('The arrival'),
  waiting_duration_s: Type.Number(),
  service_start_time_s: clock('The start of service'),
  departure_time_s: clock('The departure'),
  transit_distance_m: Type.Number({ description: 'Of the leg that leads here.' }),
  transit_duration_s: Type.Number({ description: 'Of the leg that leads here, with any parking.' }),
  parking_duration_s: Type.Optional(Type.Number({ description: 'The last part of `transit_duration_s`.' })),
  load: load("The location's `extensions.load`."),
  multi_order: Type.Boolean({ description: 'One of several visits at one stop.' }),
  failed_time_window: Type.Optional(
    Type.Object({ how: Type.Enum(['EARLY', 'LATE']), duration_s: Type.Number() }),
  ),
  breaks: Type.Optional(
    Type.Array(
      Type.Object({
        break_index: Type.Integer(),
        start_time_s: clock('Its start'),
        duration_s: Type.Number(),
      }),
      { description: 'The breaks that interrupt a long visit. Its departure includes them.' },
    ),
  ),
  open_span: Type.Optional(
    Type.Object(
      { open_time_s: clock('The opening'), close_time_s: clock('The closing') },
      { description: "The span of the location's opening hours in which it is served." },
    ),
  ),
  violations: Type.Optional(
    Type.Array(Type.Enum(VIOLATIONS), {
      description:
        "The hard rules that a pinned visit breaks. Those of a whole day are on the day's last visit.",
    }),
  ),
});

const metricsSchema = Type.Object(
  Object.fromEntries(
    METRIC_NAMES.map((name) => [name, Type.Number({ description: METRICS[name] })]),
  ) as Record<MetricName, TNumber>,
);

export const routeSchema = Type.Object({
  day: Type.Integer({ description: 'From 0.' }),
  date: Type.String({ description: 'YYYY-MM-DD.' }),
  employee_id: id,
  run_number: Type.Integer({ description: 'From 1 on each day.' }),
  starts_from: Type.Optional(
    Type.Object(site, {
      description: "After a night away: the day before's last visit, where the first leg begins.",
    }),
  ),
  ends_away: Type.Optional(
    Type.Boolean({ description: 'The day ends at its last visit, with a night away.' }),
  ),
  route: Type.Array(routeNodeSchema),
  load: load("The sum of its visits' loads."),
  week: Type.Optional(
    Type.Object(
      { duration_s: Type.Number(), max_duration_s: Type.Number() },
      {
        description: 'For an employee with `max_week_s`: all their worked time in this week, and that limit.',
      },
    ),
  ),
  metrics: metricsSchema,
});

export const droppedLocationSchema = Type.Object({
  ...place,
  visit_index: visitIndex,
  drop_reason: Type.String({ description: 'Which rule stops the visit, and what would help.' }),
  drop_code: Type.Enum([
    ...IMPOSSIBLE_ALONE,
    ...DID_NOT_FIT,
    'CHEAPER_TO_DROP',
    'FIXED_DROP',
    'SEARCH_TIME_LIMIT',
  ]),
});

const brokenGapSchema = Type.Object({
  ...site,
  from_date: date('The visit before the gap, which may be `last_visit_date`'),
  to_date: date('The visit after the gap'),
  days: Type.Integer(),
  min_days: Type.Integer({ description: 'The shortest gap that is wanted.' }),
  max_days: Type.Optional(Type.Integer({ description: 'The longest gap that is wanted.' })),
});

const overdueLocationSchema = Type.Object({
  ...site,
  last_visit_date: Type.Optional(date('Its last visit, in this plan or before it')),
  due_date: date('When the next visit was due'),
  days_overdue: Type.Integer({ description: 'From then to the day after the period.' }),
});

export const reportSchema = Type.Object({
  solver_status: Type.Enum(['SOLVED', 'PARTIAL_SOLVED', 'UNFEASIBLE'], {
    description: 'PARTIAL_SOLVED: some visits are dropped. UNFEASIBLE: a pinned visit breaks a hard rule.',
  }),
  routes: Type.Array(routeSchema, { description: 'One for each run, by day, employee and run number.' }),
  dropped_locations: Type.Array(droppedLocationSchema, { description: 'One for each dropped visit.' }),
  // Results that version 0.1.0 stored have neither list.
  broken_gaps: Type.Optional(
    Type.Array(brokenGapSchema, {
      description: 'One for each gap between visits that is too short or too long.',
    }),
  ),
  overdue_locations: Type.Optional(
    Type.Array(overdueLocationSchema, {
      description: 'Those that are past their longest gap when the period ends, the most overdue first.',
    }),
  ),
  metrics: metricsSchema,
  cost_breakdown: Type.Array(Type.Object({ name: Type.Enum(PRICE_LINES), value: Type.Number() }), {
    description: 'The parts of metrics.total_cost_with_penalty that are not zero.',
  }),
  warnings: Type.Array(Type.Object({ path: Type.String(), message: Type.String() })),
});

export type Report = Static<typeof reportSchema>;
export type Route = Static<typeof routeSchema>;
export type RouteNode = Static<typeof routeNodeSchema>;
export type BrokenGap = Static<typeof brokenGapSchema>;
export type OverdueLocation = Static<typeof overdueLocationSchema>;
export type DroppedLocation = Static<typeof droppedLocationSchema>;
