import Type, { type Static } from 'typebox';
import { DEFAULT_PENALTIES, DEFAULTS } from '../defaults.ts';
import { LIMITS } from '../limits.ts';
import { pointSchema } from './geocoded.ts';
import { locationExtensionsSchema } from './location-extensions.ts';
import {
  amount,
  choice,
  count,
  days,
  flag,
  group,
  id,
  list,
  name,
  names,
  optional,
  price,
  seconds,
  serial,
  signedAmount,
  text,
  timePenalties,
  timeWindow,
  windowList,
} from './parts.ts';

const dayLists = {
  allowed_days: days('The only days for a visit.'),
  denied_days: days('Days with no visit.'),
  preferred_days: days('The best days for a visit.'),
};

const visitSchema = group('One visit. Its days narrow those of the location.', {
  title: text('Shown in the result.'),
  service_duration_s: seconds("Replaces the location's service time."),
  drop: amount("The whole penalty for dropping this visit, in place of the location's."),
  ...dayLists,
});

const penaltySchema = group('What it costs to break the soft rules of this location.', {
  drop: Type.Union(
    [
      amount('For making no visit. Below the default, the worth of an optional location.', {
        default: DEFAULTS.drop,
      }),
      price('For dropped visits.', { all: 0, ...DEFAULT_PENALTIES.missedVisits }),
    ],
    { description: 'For dropping the location. As an object, it excludes `visit_count`.' },
  ),
  visit_count: price('For dropped visits.', DEFAULT_PENALTIES.missedVisits),
  ...timePenalties,
  min_days_between_visits: price('For each gap that is too short.', DEFAULT_PENALTIES.gap),
  max_days_between_visits: price('For each gap that is too long.', DEFAULT_PENALTIES.gap),
  preferred_days: price('For preferred days that get no visit.', DEFAULT_PENALTIES.preferredDays),
  max_distinct_visitors: price('For visitors beyond `max_distinct_visitors`.', DEFAULT_PENALTIES.visitors),
});

export const locationSchema = Type.Object({
  id: id('Unique among the locations.'),
  ...optional({
    point: pointSchema('In WGS 84. Without it, the `address` is looked up.'),
    type: choice('A place to visit, or one where routes start and end.', ['check-in', 'base'], {
      default: 'check-in',
    }),
    title: text('Shown in the result.'),
    address: text('Shown in the result.'),
    ref: text('Your own reference, shown in the result.'),
    description: text('For your information only.'),
    comments: text('For your information only.'),
    phone: text('For your information only.'),
    shared_with_company_ids: list('No effect: only its own key can read a task.', serial({ minimum: 0 })),

    service_duration_s: seconds('How long one visit takes.', { default: 0 }),
    time_window: timeWindow('When service should take place.'),
    hard_time_window: timeWindow('A wider window that is never left.'),
    hard_window: flag('Drop a visit rather than serve it outside its window.'),
    time_windows: windowList('Several windows that do not overlap, in place of `time_window`.'),

    visit_count: count('Visits in the period, at most one a day.', {
      minimum: 1,
      maximum: LIMITS.visits,
      default: 1,
    }),
    visits: list('The visits in order. A larger `visit_count` repeats the list.', visitSchema),
    ...dayLists,
    mandatory_days: days('Each of these days reserves one visit.'),
    min_days_between_visits: count('The shortest gap between visits.', { minimum: 1, default: 1 }),
    max_days_between_visits: count('The longest gap between visits.', { minimum: 1 }),
    last_visit_date: text('The last visit before the period; the first gap counts from it.', {
      format: 'date',
    }),
    priority: count('Smaller values are visited on earlier days and dropped last.', {
      minimum: -LIMITS.count,
    }),

    required_tags: names('Tags that a visitor must have.'),
    optional_tags: list(
      'Tags that make a visitor cheaper or dearer.',
      Type.Object({
        tag: name('The tag.'),
        value: signedAmount('Per visit: taken off if `tags` match it, added if `excluded_tags` do.'),
      }),
    ),
    max_distinct_visitors: count('How many employees may share the visits.', { minimum: 1, default: 1 }),
    max_total_employees: count('A hard cap on its visitors or, for a base, on the employees who use it.'),
    load_types: names('What `incompatible_load_types` refers to.'),
    shipment_size: group('What each visit carries.', {
      units: count('Counts against capacity.', { default: 0 }),
    }),
    custom_value: signedAmount('A number for cost and payout expressions.', { default: 0 }),
    use_in_proximity: flag('Whether the proximity factors count this location.', true),

    cost: group('Costs of this location.', {
      additional_visitors: price('For visitors beyond the first.', DEFAULT_PENALTIES.visitors, {
        minimum: -LIMITS.amount,
      }),
    }),
    penalty: penaltySchema,
    extensions: locationExtensionsSchema,
  }),
});

export type RequestLocation = Static<typeof locationSchema>;
