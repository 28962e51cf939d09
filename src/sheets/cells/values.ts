// From a cell to the value of its field. What cannot be read is passed on as text, for the request's own
// checks to explain; only what could be read in two ways is refused here.
import { DAY_S } from '../../../solver/model/index.ts';
import { TEXTS, type Text } from '../../messages/index.ts';
import type { Field } from '../fields.ts';
import type { CellValue } from '../grid.ts';
import type { Shape } from '../shape.ts';
import type { Conventions } from './conventions.ts';
import { clockToSeconds, formatClock, readDate, readWeekdayRange, to24Hours } from './dates.ts';
import { readJson, splitGroups, splitItems } from './lists.ts';
import { readingsOf } from './numbers.ts';

export interface CellContext extends Conventions {
  fault(wording: Text): void;
}

export const FORMULA_ERROR = /^#(?:N\/A|Н\/Д|NV|[\p{Lu}/0_]+[!?])$/u;
const TIME_FORMATS = ['clock-time', 'time-window', 'time-or-window'];
/** With the words that Excel saves in other languages. */
const FLAGS = new Map([
  ...'true yes y 1 да истина wahr ja vrai oui verdadero'.split(' ').map((word) => [word, true] as const),
  ...'false no n 0 нет ложь falsch nein faux non falso'.split(' ').map((word) => [word, false] as const),
]);

/** By how a field's name ends: the units that may be typed after its number. */
const UNITS: [RegExp, Record<string, number>][] = [
  [/_s$/, { s: 1, sec: 1, с: 1, сек: 1, min: 60, мин: 60, h: 3600, ч: 3600 }],
  [/_m$/, { m: 1, м: 1, km: 1000, км: 1000 }],
  [/_km$/, { km: 1, км: 1 }],
  [/^(?:lat|lon)$/, { '°': 1 }],
];

/** An id may be a whole number or text, and is read as text. */
export const holdsNumbers = ({ types }: Shape): boolean =>
  types.has('number') || (types.has('integer') && !types.has('string'));

export const holdsDays = ({ format, item }: Shape): boolean =>
  item ? holdsDays(item) : format === 'day' || format === 'date';

export const holdsTimes = ({ format = '', item }: Shape): boolean =>
  TIME_FORMATS.includes(format) || (item?.properties.has('time_window') ?? false);

export function readCell(value: CellValue, field: Field, context: CellContext): unknown {
  const { shape } = field;
  const text = String(value);
  if (FORMULA_ERROR.test(text)) return context.fault(TEXTS.sheets.formulaError(text));
  const json = shape.item || shape.entry || shape.properties.size > 0 ? readJson(text) : undefined;
  if (json) return json;
  if (shape.properties.has('lat')) return readPoint(text, context);
  if (!shape.item) return readScalar(value, field, context);
  const list = readList(value, { ...field, shape: shape.item }, context);
  const takesOne = shape.types.size > 1 && splitItems(text).length === 1 && !holdsDays(shape);
  return takesOne ? readScalar(value, field, context) : list;
}

function readList(value: CellValue, item: Field, context: CellContext): unknown[] {
  const text = String(value);
  if (item.shape.item) return splitGroups(text).map((group) => readCell(group, item, context));
  return splitItems(text).flatMap((part) => {
    if (item.shape.properties.has('time_window')) return { time_window: to24Hours(part) };
    return (holdsDays(item.shape) && readWeekdayRange(part)) || readScalar(part, item, context);
  });
}

function readScalar(value: CellValue, field: Field, context: CellContext): unknown {
  const { shape } = field;
  const text = String(value);
  if (shape.types.has('boolean')) return FLAGS.get(text.toLowerCase()) ?? text;
  if (holdsDays(shape)) return readDay(text, context);
  if (shape.format === 'moment') return readMoment(text, context);
  if (holdsNumbers(shape)) return typeof value === 'string' ? readNumber(value, field, context) : value;
  if (TIME_FORMATS.includes(shape.format ?? '')) return readTime(value, context);
  return shape.isChoice ? text.toLowerCase() : text;
}

function readDay(text: string, context: CellContext): unknown {
  if (/^-?\d{1,4}$/.test(text)) return Number(text);
  return readDate(text, context.dateOrder) ?? context.fault(TEXTS.sheets.ambiguousDate(text));
}

function readMoment(text: string, context: CellContext): unknown {
  const [, date = text, time] = /^(.{1,40}) (\d\d?:[0-5]\d(?::[0-5]\d)?)$/.exec(text) ?? [];
  const day = readDay(date, context);
  return day && time ? `${day}T${formatClock(clockToSeconds(time) ?? 0)}` : day;
}

/** A number under 1 is a time that has lost its format; 9.5 could be 09:30, 09:50 or the ninth day. */
function readTime(value: CellValue, context: CellContext): unknown {
  if (typeof value !== 'number' || Number.isInteger(value)) return to24Hours(String(value));
  return value < 1 ? formatClock(value * DAY_S) : context.fault(TEXTS.sheets.ambiguousTime(String(value)));
}

function readPoint(text: string, context: CellContext): unknown {
  const parts = text.includes('.') ? text.split(/[,;\s]+/) : text.split(/[;\s]+|,\s+/);
  const [lat, lon] = parts.map(readingsOf).map(({ point, comma }) => (comma && comma % 1 ? comma : point));
  if (parts.length === 2 && lat !== undefined && lon !== undefined) return { lat, lon };
  return context.fault(TEXTS.sheets.notAPoint(text));
}

function readNumber(text: string, field: Field, context: CellContext): unknown {
  const name = String(field.path.at(-1));
  const seconds = name.endsWith('_s') ? clockToSeconds(text) : undefined;
  if (seconds !== undefined) return seconds;
  const [, digits, unit] = /^(.{0,40}\d) ?([\p{L}°]{1,3})\.?$/u.exec(text) ?? [];
  const factor = unit && UNITS.find(([ending]) => ending.test(name))?.[1][unit.toLowerCase()];
  const { point, comma } = readingsOf(factor ? digits : text);
  if (point === undefined && comma === undefined) return text;
  const isAmbiguous = point !== undefined && comma !== undefined && point !== comma;
  const number = isAmbiguous ? chooseReading({ point, comma }, field.shape, context) : (point ?? comma);
  return number === undefined ? context.fault(TEXTS.sheets.ambiguousNumber(text)) : number * (factor || 1);
}

/** Between 1.234 and 1234. */
function chooseReading(
  readings: { point: number; comma: number },
  shape: Shape,
  context: CellContext,
): number | undefined {
  const [small, large] = [readings.point, readings.comma].sort((a, b) => Math.abs(a) - Math.abs(b));
  if (Math.abs(large) > (shape.maximum ?? Infinity)) return small;
  if (context.decimal) return readings[context.decimal];
  return context.sheetDecimal && readings[context.sheetDecimal] === large ? large : undefined;
}
