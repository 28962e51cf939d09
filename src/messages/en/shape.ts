// Faults in a single value: its type, form or size.
import { quote } from '../phrases.ts';

const TYPES = {
  object: 'an object',
  array: 'a list',
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
};

const FORMS = {
  date: 'a real date as YYYY-MM-DD, such as 2027-03-01',
  day: 'a day number, a weekday such as Monday, or a real date as YYYY-MM-DD',
  moment: 'a local date, or date and time, with no zone, such as 2027-03-10 or 2027-03-10T11:30',
  'clock-time': 'a time as [D.]HH[:MM[:SS]], such as 18:00 or 1.02:00',
  'time-window': 'a window as [D.]HH[:MM[:SS]]-[D.]HH[:MM[:SS]], such as 09:00-18:00',
  'time-or-window': 'a time as [D.]HH[:MM[:SS]], such as 09:00, or a window, such as 08:00-10:00',
  'time-zone': 'hours from -12 to 14, or an IANA time zone name such as Europe/Berlin',
  int64: 'a whole number in plain digits, 40 at most',
  'http-url': 'an http:// or https:// address with no user name or password',
};

export type JsonType = keyof typeof TYPES;
export type Format = keyof typeof FORMS;

const expected = (what: string, value: unknown) => `Expected ${what}, but got ${quote(value)}.`;

export const shape = {
  type: (types: JsonType[], value: unknown) => expected(types.map((type) => TYPES[type]).join(' or '), value),
  form: (format: Format, value: unknown) => expected(FORMS[format], value),
  oneOf: (choices: string[], value: unknown) => expected(`one of ${choices.join(', ')}`, value),
  atLeast: (limit: number, value: unknown) => expected(`at least ${limit}`, value),
  above: (limit: number, value: unknown) => expected(`more than ${limit}`, value),
  atMost: (limit: number, value: unknown) => expected(`at most ${limit}`, value),
  latitude: (value: unknown) =>
    `A latitude lies between -90 and 90, but got ${quote(value)}. Are latitude and longitude swapped?`,
  required: (key: string) => `The field \`${key}\` is required.`,
  tooFewEntries: (limit: number) => `The list is too short: it needs at least ${limit}.`,
  tooManyEntries: (limit: number, count: number) =>
    `The list has ${count} entries, over the limit of ${limit}.`,
  tooLong: (limit: number) => `The text is longer than the limit of ${limit} characters.`,
  unknownKey: (key: string, nearest: string | undefined) =>
    `The field ${quote(key)} is unknown.${nearest ? ` Did you mean \`${nearest}\`?` : ''}`,
  matrixSize: (size: number) =>
    `Expected a list with one entry for each of the ${size} locations, bases included.`,
  matrixCell: (limit: number, value: unknown) =>
    expected(`a number from 0 to ${limit}, or null for no way through`, value),
};
