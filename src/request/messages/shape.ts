// Faults in a single value: its type, form or size.
import { quote, type Text } from './text.ts';

const TYPES: Record<string, Text> = {
  object: { en: 'an object', ru: 'объект' },
  array: { en: 'a list', ru: 'список' },
  string: { en: 'text', ru: 'текст' },
  number: { en: 'a number', ru: 'число' },
  integer: { en: 'a whole number', ru: 'целое число' },
  boolean: { en: 'true or false', ru: 'true или false' },
};

const FORMS: Record<string, Text> = {
  date: {
    en: 'a real date as YYYY-MM-DD, such as 2027-03-01',
    ru: 'существующая дата в виде YYYY-MM-DD, например 2027-03-01',
  },
  day: {
    en: 'a day number, a weekday such as Monday, or a real date as YYYY-MM-DD',
    ru: 'номер дня, день недели (например, Monday) или существующая дата в виде YYYY-MM-DD',
  },
  'clock-time': {
    en: 'a time as [D.]HH[:MM[:SS]], such as 18:00 or 1.02:00',
    ru: 'время в виде [D.]HH[:MM[:SS]], например 18:00 или 1.02:00',
  },
  'time-window': {
    en: 'a window as [D.]HH[:MM[:SS]]-[D.]HH[:MM[:SS]], such as 09:00-18:00',
    ru: 'окно в виде [D.]HH[:MM[:SS]]-[D.]HH[:MM[:SS]], например 09:00-18:00',
  },
  'time-or-window': {
    en: 'a time as [D.]HH[:MM[:SS]], such as 09:00, or a window, such as 08:00-10:00',
    ru: 'время в виде [D.]HH[:MM[:SS]], например 09:00, или окно, например 08:00-10:00',
  },
  'time-zone': {
    en: 'hours from -12 to 14, or an IANA time zone name such as Europe/Berlin',
    ru: 'число часов от -12 до 14 или название часового пояса IANA, например Europe/Moscow',
  },
  'http-url': {
    en: 'an http:// or https:// address with no user name or password',
    ru: 'адрес http:// или https:// без имени пользователя и пароля',
  },
};

const expected = (what: Text, value: unknown): Text => ({
  en: `Expected ${what.en}, but got ${quote(value)}.`,
  ru: `Ожидается ${what.ru}, а получено ${quote(value)}.`,
});

export const SHAPE = {
  type: (types: string[], value: unknown): Text => {
    const names = types.map((type) => TYPES[type]);
    const [en, ru] = [names.map((name) => name.en), names.map((name) => name.ru)];
    return expected({ en: en.join(' or '), ru: ru.join(' или ') }, value);
  },
  form: (format: string, value: unknown): Text => expected(FORMS[format], value),
  oneOf: (choices: string[], value: unknown): Text =>
    expected({ en: `one of ${choices.join(', ')}`, ru: `одно из значений ${choices.join(', ')}` }, value),
  atLeast: (limit: number, value: unknown): Text =>
    expected({ en: `at least ${limit}`, ru: `не меньше ${limit}` }, value),
  above: (limit: number, value: unknown): Text =>
    expected({ en: `more than ${limit}`, ru: `больше ${limit}` }, value),
  atMost: (limit: number, value: unknown): Text =>
    expected({ en: `at most ${limit}`, ru: `не больше ${limit}` }, value),
  latitude: (value: unknown): Text => ({
    en: `A latitude lies between -90 and 90, but got ${quote(value)}. Are latitude and longitude swapped?`,
    ru: `Широта должна быть от -90 до 90, а получено ${quote(value)}. Не перепутаны ли широта и долгота?`,
  }),
  required: (key: string): Text => ({
    en: `The field \`${key}\` is required.`,
    ru: `Поле \`${key}\` обязательно.`,
  }),
  tooFewEntries: (limit: number): Text => ({
    en: `The list is too short: it needs at least ${limit}.`,
    ru: `Список слишком короткий: нужно не меньше ${limit}.`,
  }),
  tooManyEntries: (limit: number, count: number): Text => ({
    en: `The list has ${count} entries, over the limit of ${limit}.`,
    ru: `Элементов в списке: ${count}, а предел — ${limit}.`,
  }),
  tooLong: (limit: number): Text => ({
    en: `The text is longer than the limit of ${limit} characters.`,
    ru: `Число символов в тексте превышает предел: ${limit}.`,
  }),
  unknownKey: (key: string, nearest: string | undefined): Text => ({
    en: `The field ${quote(key)} is unknown.${nearest ? ` Did you mean \`${nearest}\`?` : ''}`,
    ru: `Поле ${quote(key)} неизвестно.${nearest ? ` Возможно, имелось в виду \`${nearest}\`?` : ''}`,
  }),
  matrixSize: (size: number): Text => ({
    en: `Expected a list with one entry for each of the ${size} locations, bases included.`,
    ru: `Ожидается список с одним элементом на каждую точку, включая базы; всего точек: ${size}.`,
  }),
  matrixCell: (limit: number, value: unknown): Text =>
    expected(
      {
        en: `a number from 0 to ${limit}, or null for no way through`,
        ru: `число от 0 до ${limit} или null, если пути нет`,
      },
      value,
    ),
};
