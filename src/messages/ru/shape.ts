import type { shape as english, Format, JsonType } from '../en/shape.ts';
import { quote } from '../phrases.ts';

const TYPES: Record<JsonType, string> = {
  object: 'объект',
  array: 'список',
  string: 'текст',
  number: 'число',
  integer: 'целое число',
  boolean: 'true или false',
};

const FORMS: Record<Format, string> = {
  date: 'существующая дата в виде YYYY-MM-DD, например 2027-03-01',
  day: 'номер дня, день недели (например, Monday) или существующая дата в виде YYYY-MM-DD',
  moment: 'местная дата или дата со временем, без часового пояса, например 2027-03-10 или 2027-03-10T11:30',
  'clock-time': 'время в виде [D.]HH[:MM[:SS]], например 18:00 или 1.02:00',
  'time-window': 'окно в виде [D.]HH[:MM[:SS]]-[D.]HH[:MM[:SS]], например 09:00-18:00',
  'time-or-window': 'время в виде [D.]HH[:MM[:SS]], например 09:00, или окно, например 08:00-10:00',
  'time-zone': 'число часов от -12 до 14 или название часового пояса IANA, например Europe/Moscow',
  int64: 'целое число, записанное одними цифрами, не больше 40',
  'http-url': 'адрес http:// или https:// без имени пользователя и пароля',
};

const expected = (what: string, value: unknown) => `Ожидается ${what}, а получено ${quote(value)}.`;

export const shape: typeof english = {
  type: (types, value) => expected(types.map((type) => TYPES[type]).join(' или '), value),
  form: (format, value) => expected(FORMS[format], value),
  oneOf: (choices, value) => expected(`одно из значений ${choices.join(', ')}`, value),
  atLeast: (limit, value) => expected(`не меньше ${limit}`, value),
  above: (limit, value) => expected(`больше ${limit}`, value),
  atMost: (limit, value) => expected(`не больше ${limit}`, value),
  latitude: (value) =>
    `Широта должна быть от -90 до 90, а получено ${quote(value)}. Не перепутаны ли широта и долгота?`,
  required: (key) => `Поле \`${key}\` обязательно.`,
  tooFewEntries: (limit) => `Список слишком короткий: нужно не меньше ${limit}.`,
  tooManyEntries: (limit, count) => `Элементов в списке: ${count}, а предел — ${limit}.`,
  tooLong: (limit) => `Число символов в тексте превышает предел: ${limit}.`,
  unknownKey: (key, nearest) =>
    `Поле ${quote(key)} неизвестно.${nearest ? ` Возможно, имелось в виду \`${nearest}\`?` : ''}`,
  matrixSize: (size) =>
    `Ожидается список с одним элементом на каждую точку, включая базы; всего точек: ${size}.`,
  matrixCell: (limit, value) => expected(`число от 0 до ${limit} или null, если пути нет`, value),
};
