// What a replan may say, and how its result tells what changed.
import Type, { type Static } from 'typebox';
import { LIMITS } from '../request/limits.ts';
import { employeeSchema } from '../request/schema/employee.ts';
import { extensionsSchema } from '../request/schema/extensions.ts';
import { locationSchema } from '../request/schema/location.ts';
import { CLOSED, count, days, group, id, list, text } from '../request/schema/parts.ts';

const date = (description: string) => text(description, { format: 'date' });
const plannedVisit = { id: id('The location.'), date: date('The day on which the visit is planned.') };
const { previous: _, ...settableExtensions } = extensionsSchema.properties;

const moveSchema = Type.Object(
  {
    ...plannedVisit,
    to: group(
      'What is left out stays.',
      { date: date('The new day.'), employee_id: id('The new employee.') },
      CLOSED,
    ),
  },
  CLOSED,
);

const absenceSchema = Type.Object({ employee_id: id('Who is away.'), days: days('When.') }, CLOSED);

export const replanSchema = group(
  'What has happened since a plan was made, and what is wanted now.',
  {
    period: group(
      'Another period; {} is the next. Visits before its first day count as made.',
      {
        date: date('Its first day; by default, the day after this period.'),
        planning_days: count('Its length; by default, that of this period.', {
          minimum: 1,
          maximum: LIMITS.days,
        }),
      },
      CLOSED,
    ),
    now: text('A local date, or date and time. Visits before it count as made.', { format: 'moment' }),
    missed: list('Visits that were planned, and not made.', Type.Object(plannedVisit, CLOSED), {
      maxItems: LIMITS.visits,
    }),
    absences: list('Days off, on top of `vacations`.', absenceSchema),
    add: group(
      'Whole entries. One whose id is in the task replaces that entry.',
      {
        locations: list('Locations.', locationSchema, { maxItems: LIMITS.locations }),
        employees: list('Employees.', employeeSchema, { maxItems: LIMITS.employees }),
      },
      CLOSED,
    ),
    remove: group(
      'Ids to take out of the task. Their past visits stay.',
      {
        locations: list('Locations.', id('A location id.'), { maxItems: LIMITS.locations }),
        employees: list('Employees.', id('An employee id.'), { maxItems: LIMITS.employees }),
      },
      CLOSED,
    ),
    moves: list('Visits moved by hand, which then stay there.', moveSchema, { maxItems: LIMITS.visits }),
    extensions: Type.Object(settableExtensions, {
      description: "Replace the earlier request's, key by key.",
      ...CLOSED,
    }),
  },
  CLOSED,
);

const slotSchema = Type.Object({ date: Type.String(), employee_id: id('As in the request.') });

export const changesSchema = Type.Array(
  Type.Object({
    kind: Type.Enum(['added', 'dropped', 'moved']),
    id: id('The location.'),
    from: Type.Optional(slotSchema),
    to: Type.Optional(slotSchema),
  }),
  { description: 'After a replan: each visit that was added, dropped, or moved to another day or employee.' },
);

const entries = (key: string) => Type.Optional(Type.Integer({ description: `The entries in \`${key}\`.` }));

export const gistSchema = Type.Object(
  {
    period: Type.Optional(Type.Boolean({ description: 'It planned another period.' })),
    now: Type.Optional(Type.String()),
    missed: entries('missed'),
    absences: entries('absences'),
    added: entries('add'),
    removed: entries('remove'),
    moves: entries('moves'),
  },
  { description: 'What the replan that made this task said.' },
);

export type Replan = Static<typeof replanSchema>;
export type Change = Static<typeof changesSchema>[number];
export type Gist = Static<typeof gistSchema>;
