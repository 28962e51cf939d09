import Type, { type Static } from 'typebox';
import { DAY_S, ROUTING_MODES, type RoutingMode } from '../../../solver/model/index.ts';
import { LIMITS } from '../limits.ts';
import { geocodedSchema } from './geocoded.ts';
import {
  amount,
  CLOSED,
  count,
  flag,
  group,
  id,
  list,
  optional,
  SAFE_INTEGER,
  seconds,
  text,
  timeWindow,
} from './parts.ts';
import { previousSchema } from './previous.ts';

const matrix = (description: string) =>
  Type.Array(Type.Array(Type.Union([Type.Number({ minimum: 0, maximum: LIMITS.matrixCell }), Type.Null()])), {
    description: `${description}, from row to column in the order of \`locations\`; null is no way through.`,
    title: 'Matrix',
  });

const matrixPair = Type.Object({ distances_m: matrix('Metres'), durations_s: matrix('Seconds') }, CLOSED);
const matricesByMode = Object.fromEntries(ROUTING_MODES.map((mode) => [mode, matrixPair]));

const breakSchema = Type.Object(
  {
    duration_s: seconds('How long the break lasts.', { minimum: 1, maximum: DAY_S }),
    time_window: timeWindow('When the break starts.'),
    ...optional({
      after_work_s: seconds('Only days longer than this have the break.', { default: 0 }),
      employees: list('Who takes it; by default, everyone.', id('An employee id.')),
    }),
  },
  CLOSED,
);

export const extensionsSchema = group(
  "What Roundsman adds to the vendor's request.",
  {
    time_limit_s: Type.Number({
      description: "Wall time for the solve; by default, from `quality` and the task's size.",
      exclusiveMinimum: 0,
      maximum: DAY_S,
    }),
    iterations: count('Stop each search by count, which makes the plan repeatable.', { minimum: 1 }),
    seed: Type.Integer({ description: 'The seed of the first search.', ...SAFE_INTEGER }),
    searches: count("Independent searches; by default, one for each of the server's threads.", {
      minimum: 1,
      maximum: LIMITS.searches,
    }),
    matrices: group(
      'Your own legs, by routing mode.',
      matricesByMode as Record<RoutingMode, typeof matrixPair>,
      CLOSED,
    ),

    breaks: list('Unpaid breaks, such as lunch.', breakSchema),
    balance: group(
      'Prices that even out the load.',
      {
        employees: amount("Per squared hour between an employee's worked time and their share.", {
          default: 0,
        }),
        days: amount("Per squared hour between each of an employee's days and their mean.", { default: 0 }),
      },
      CLOSED,
    ),
    even_spread: flag('Spread repeat visits over the whole period.'),
    same_weekday: amount('Per weekday that a location uses beyond the fewest it needs.', { default: 0 }),
    day_cost: amount('Paid for each day that is worked, where its shift has no `cost` of its own.', {
      default: 0,
    }),
    stability: group(
      'Prices for changing `initial_routes`.',
      {
        day: amount('Per visit that moves to another day.', { default: 0 }),
        employee: amount('Per visit that moves to another employee.', { default: 0 }),
      },
      CLOSED,
    ),
    now: text(
      'A local date, or date and time. What `initial_routes` began before it stays, and nothing new is planned there.',
      { format: 'moment' },
    ),
    previous: previousSchema,
    geocoded: geocodedSchema,
    webhook_url: text('Gets the final status by POST.', { format: 'http-url', maxLength: LIMITS.urlLength }),
  },
  CLOSED,
);

export type Extensions = Static<typeof extensionsSchema>;
