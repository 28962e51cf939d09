// What a replan writes into its request about the plan before, so that the request needs no other.
import Type, { type Static } from 'typebox';
import { WEEKDAYS } from '../dates.ts';
import { LIMITS } from '../limits.ts';
import { amount, CLOSED, choice, count, flag, id, list, optional, seconds, text } from './parts.ts';

const eventSchema = Type.Object(
  {
    uid: text('Its id in a calendar.', { maxLength: 32 }),
    sequence: count('How often it has changed.'),
    employee_id: id('Whose it is.'),
    date: text('The day of its route.', { format: 'date' }),
    start_s: seconds('Its start, from midnight.'),
    digest: text('Changes with anything that a calendar shows of it.'),
    ...optional({
      id: id('The location of a visit.'),
      title: text('The name of a visit.'),
      break_index: count('The number of a break.'),
    }),
  },
  CLOSED,
);

const habitSchema = Type.Object(
  {
    id: id('A location.'),
    employee_id: id('Who usually visits it.'),
    ...optional({ weekday: choice('When, if it has a day.', WEEKDAYS) }),
  },
  CLOSED,
);

const ownLimitsSchema = Type.Object(
  {
    id: id('A location.'),
    ...optional({
      max_distinct_visitors: count('As it was stated.'),
      max_total_employees: count('Likewise.'),
    }),
  },
  CLOSED,
);

const MANY = { maxItems: 4 * LIMITS.visits };

export const previousSchema = Type.Object(
  {
    revision: count('How many replans led to this request.'),
    events: list('The visits and breaks of the plan before.', eventSchema, MANY),
    cancelled: list('Those that earlier replans took from an employee.', eventSchema, MANY),
    habits: list('For locations that a period may pass over.', habitSchema, MANY),
    gone_locations: list('Removed, and still listed for their past visits.', id('A location.'), MANY),
    gone_employees: list('Likewise.', id('An employee.')),
    regulars: list('For locations that a stand-in may visit.', habitSchema, MANY),
    own_limits: list('Of the locations whose limits are raised for a stand-in.', ownLimitsSchema, MANY),
    ...optional({
      visit_cost: amount('The mean cost of a visit, in the last plan that had one.'),
      own_time_limit_s: seconds('The `time_limit_s` that was asked for.'),
      has_own_stability: flag('Whether `stability` was asked for.'),
    }),
  },
  {
    description: "Written by a replan, for the result's `changes` and for calendars. Leave it as it is.",
    ...CLOSED,
  },
);

export type Previous = Static<typeof previousSchema>;
export type PlanEvent = Static<typeof eventSchema>;
export type Habit = Static<typeof habitSchema>;
export type OwnLimits = Static<typeof ownLimitsSchema>;
