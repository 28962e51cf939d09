// How a table of locations was read, as the check of a task answers it.
import Type, { type Static } from 'typebox';

const text = (description: string) => Type.String({ description });
const maybe = (description: string) => Type.Optional(text(description));
const list = <Fields extends Type.TProperties>(description: string, fields: Fields) =>
  Type.Array(Type.Object(fields), { description });

const id = Type.Unsafe<string | number>({ anyOf: [{ type: 'integer' }, { type: 'string' }] });
const rowPlace = { sheet: maybe('A CSV file has none.'), row: Type.Integer() };

export const tableCheckSchema = Type.Object(
  {
    sheets: list("A workbook's sheets.", {
      name: Type.String(),
      is_read: Type.Boolean(),
      is_hidden: Type.Boolean(),
    }),
    columns: list('From left to right.', {
      key: text('What the `columns` setting calls it.'),
      heading: Type.String(),
      letter: text(
        'Empty for `$sheet` and `$section`, which the names of sheets and the titles between rows make.',
      ),
      path: text('That of the faults and warnings about the whole column.'),
      meaning: text('A key of `meanings`.'),
      basis: Type.Enum(['setting', 'name', 'heading', 'values', 'none'], {
        description:
          "What gave the meaning: the setting, the API's own name, the heading's words, or the values alone.",
      }),
      sample: maybe('The first value.'),
      read_as: maybe('What that value came to.'),
      question: maybe('Why the `columns` setting must say what the column means.'),
      choices: Type.Array(Type.String(), {
        description: 'The meanings that the values fit, the likeliest first.',
      }),
    }),
    meanings: Type.Unsafe<Record<string, string>>({
      type: 'object',
      additionalProperties: { type: 'string' },
      description: 'A label for each meaning.',
    }),
    first_rows: list('Up to ten.', {
      ...rowPlace,
      cells: Type.Array(Type.String(), { description: 'One for each of `columns`.' }),
    }),
    skipped_rows: list('The rows that give no location.', {
      ...rowPlace,
      text: Type.String(),
      reason: Type.String(),
    }),
    locations: list("In the order of the request's.", {
      id,
      title: Type.Optional(Type.String()),
      address: Type.Optional(Type.String()),
      point: Type.Optional(Type.Object({ lat: Type.Number(), lon: Type.Number() })),
      is_base: Type.Boolean(),
      ...rowPlace,
      doubt: maybe('Why the point is missing, or may be wrong.'),
    }),
    team: list('Empty where the planner hires.', {
      id,
      locations: Type.Integer({ description: 'How many locations name the employee.' }),
    }),
    is_list: Type.Boolean({ description: 'False for a whole task, which has its own period and rules.' }),
    has_ids: Type.Boolean({ description: "False where the ids are the rows' numbers." }),
  },
  { description: 'How a workbook or a CSV file was read, also where the task is not valid.' },
);

export type TableCheck = Static<typeof tableCheckSchema>;
