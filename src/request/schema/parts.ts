// The kinds of field that the request is made of. Every number and every list has a limit.
import Type, { type TNumber, type TOptional, type TProperties, type TSchema } from 'typebox';
import { ROUTING_MODES } from '../../../solver/model/index.ts';
import { DEFAULT_PENALTIES } from '../defaults.ts';
import { LIMITS } from '../limits.ts';

type Options = Record<string, unknown>;
type AllOptional<Fields extends TProperties> = { [Key in keyof Fields]: TOptional<Fields[Key]> };

export function optional<Fields extends TProperties>(fields: Fields): AllOptional<Fields> {
  const entries = Object.entries(fields).map(([key, field]) => [key, Type.Optional(field)]);
  return Object.fromEntries(entries);
}

/** An object whose fields may all be left out. */
export const group = <Fields extends TProperties>(description: string, fields: Fields, options?: Options) =>
  Type.Object(optional(fields), { description, ...options });

/** An unknown key in such an object is a fault, not a warning. */
export const CLOSED = { additionalProperties: false };

export const list = <Item extends TSchema>(description: string, item: Item, options?: Options) =>
  Type.Array(item, { description, maxItems: LIMITS.listLength, ...options });

export const text = (description: string, options?: Options) => Type.String({ description, ...options });

export const flag = (description: string, byDefault = false) =>
  Type.Boolean({ description, default: byDefault });

export const amount = (description: string, options?: Options) =>
  Type.Number({ description, minimum: 0, maximum: LIMITS.amount, ...options });

/** Amounts by names of the user's own. */
export const amounts = (description: string) =>
  Type.Unsafe<Record<string, number>>({
    type: 'object',
    additionalProperties: amount('An amount.'),
    description,
  });

export const signedAmount = (description: string, options?: Options) =>
  amount(description, { minimum: -LIMITS.amount, ...options });

export const factor = (description: string, options?: Options) =>
  amount(description, { maximum: LIMITS.factor, default: 0, ...options });

export const seconds = (description: string, options?: Options) =>
  amount(description, { maximum: LIMITS.seconds, ...options });

export const count = (description: string, options?: Options) =>
  Type.Integer({ description, minimum: 0, maximum: LIMITS.count, ...options });

export const choice = <const Choices extends readonly string[]>(
  description: string,
  choices: Choices,
  options?: Options,
) => Type.Unsafe<Choices[number]>({ type: 'string', enum: [...choices], description, ...options });

const LABEL = { format: 'label', maxLength: LIMITS.nameLength };

export const name = (description: string) => text(description, LABEL);

export const names = (description: string, options?: Options) =>
  list(description, Type.String(LABEL), options);

/** A larger whole number would silently lose its last digits. */
export const SAFE_INTEGER = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER };

/** A whole number that names something, and so keeps all its digits: beyond 2^53 it is a bigint. */
export const serial = (options?: Options) =>
  Type.Unsafe<number | bigint>({ type: 'integer', format: 'int64', ...options });

export const id = (description: string) =>
  Type.Union([serial(), Type.String({ maxLength: LIMITS.nameLength })], { description });

export const DAY_FORMS = [Type.Integer(), Type.String({ format: 'day' })] as const;

export const days = (description: string) =>
  list(`${description} Day numbers from 0, YYYY-MM-DD dates or weekday names.`, Type.Union([...DAY_FORMS]));

export const timeWindow = (description: string) =>
  text(`${description} As 09:00-18:00; 1.02:00 is 02:00 of the next day.`, { format: 'time-window' });

export const windowList = (description: string) =>
  list(
    description,
    Type.Object({
      time_window: timeWindow('The window.'),
      ...optional({ hard_time_window: timeWindow('A wider window that is never left.') }),
    }),
    { maxItems: LIMITS.windows },
  );

/** Fields of a result that may be sent back with it. They are not read. */
export function echoes<const Keys extends readonly string[]>(keys: Keys) {
  const echo = Type.Optional(
    Type.Unknown({ description: 'Allowed, so that a result can be sent back; not read.' }),
  );
  return Object.fromEntries(keys.map((key) => [key, echo])) as Record<Keys[number], typeof echo>;
}

const PRICE_PARTS = {
  all: 'Added when no visit is made.',
  fixed: 'Paid once.',
  minute: 'Per minute.',
  km: 'Per kilometre.',
  per_day: 'Per day.',
  per_stop: 'Per stop.',
  per_visit: 'Per visit.',
  per_visitor: 'Per employee.',
};

/** A price of a fixed part and a part per unit, with the fields and defaults of `defaults`. */
export function price<Part extends keyof typeof PRICE_PARTS>(
  description: string,
  defaults: Record<Part, number>,
  options?: Options,
) {
  const parts = Object.keys(defaults) as Part[];
  const fields = parts.map((part) => [
    part,
    amount(PRICE_PARTS[part], { default: defaults[part], ...options }),
  ]);
  return group(description, Object.fromEntries(fields) as Record<Part, TNumber>);
}

export const timePenalties = {
  early: price('For being early.', DEFAULT_PENALTIES.time),
  late: price('For being late.', DEFAULT_PENALTIES.time),
  out_of_time: price(
    'Stands in for any part of `early` and `late` that is left out.',
    DEFAULT_PENALTIES.time,
  ),
};

const betweenDays = (part: string, visits: string) =>
  factor(`Penalty factor on the ${part} between the ${visits} visits of consecutive worked days.`);

/** What `options` sets for everyone, and an employee may set for themselves. */
export const teamSettings = {
  routing_mode: choice('The way of travelling.', ROUTING_MODES, { default: 'driving' }),
  incompatible_load_types: list('Sets of load types that do not share a run.', names('One set.')),
  incompatible_zones: list('Sets of zones that do not share a run.', names('One set of zone ids.')),
  daily_proximity_factor: factor("Draws a run's visits towards its last one.", { maximum: 10 }),
  global_proximity_factor: factor("Draws all of an employee's visits together.", { maximum: 10 }),
  distance_between_days_starts_factor: betweenDays('distance', 'first'),
  distance_between_days_ends_factor: betweenDays('distance', 'last'),
  duration_between_days_starts_factor: betweenDays('travel time', 'first'),
  duration_between_days_ends_factor: betweenDays('travel time', 'last'),
};
