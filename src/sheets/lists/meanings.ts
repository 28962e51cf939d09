// What a column of a customer list can mean, and how a cell of each meaning is read.
import { HOUR_S, type Point } from '../../../solver/model/index.ts';
import { LIMITS } from '../../request/limits.ts';
import { parseOpeningHours } from '../../request/opening-hours/parse.ts';
import { classReader, readLength, readSmallNumber, type TimeUnit } from '../everyday/amounts.ts';
import { notationOf } from '../everyday/cells.ts';
import { type ClockStyle, readTime, type Time } from '../everyday/clock.ts';
import { readDegrees, readPoint } from '../everyday/coordinates.ts';
import {
  DAYS_IN,
  daysInMonths,
  type Frequency,
  readBareCount,
  readFrequency,
  readFrequencyOnDays,
  readParity,
  timesIn,
} from '../everyday/frequency.ts';
import { readDays, readWeek, type Week } from '../everyday/hours.ts';
import { readMonthDays } from '../everyday/month-days.ts';
import { readWeeks, type Weeks } from '../everyday/weeks.ts';
import { isPlaceholder, says } from '../words/index.ts';

/** What one cell says of its customer. */
export interface Facts {
  text?: string;
  degrees?: number;
  point?: Point;
  isBase?: boolean;
  isActive?: boolean;
  everyDays?: number;
  visitCount?: number;
  seconds?: number;
  week?: Week;
  /** Opening hours that only OpenStreetMap's syntax can say. */
  syntax?: string;
  time?: Time;
  days?: number[];
  weeks?: Weeks;
  isMarked?: boolean;
  importance?: number;
}

/** Gives undefined for a cell that does not fit. */
export type CellReader = (text: string) => Facts | undefined;

export interface Meaning {
  /** A list has one column for each: mostly a field of the request. */
  fills: string;
  /** Several columns may add up to it. */
  isRepeatable?: boolean;
  /** `clock` is the style of all the columns of times together. */
  reader(sample: string[], clock?: ClockStyle): CellReader;
  /** What a value must be like for the meaning to be guessed, beyond being readable. */
  isTypical?(facts: Facts, text: string): boolean;
}

const fact = <Key extends keyof Facts>(key: Key, value: Facts[Key]): Facts | undefined =>
  value === undefined ? undefined : { [key]: value };

const hasLetters = (_: Facts, text: string) => /\p{L}{2}/u.test(text);

const words = (fills: string, more: Partial<Meaning> = {}): Meaning => ({
  fills,
  reader: () => (text) => (isPlaceholder(text) ? undefined : { text }),
  ...more,
});

/** Programs write 47053.0 where a column of whole numbers has gaps. */
const digits = () => (text: string) =>
  isPlaceholder(text) ? undefined : { text: text.replace(/^(\d+)\.0$/, '$1') };

const verbatim = () => (text: string) => ({ text });

const degrees = (fills: string): Meaning => ({
  fills,
  reader: () => (text) => fact('degrees', readDegrees(text)),
  isTypical: ({ degrees = 0 }) => Math.abs(degrees) <= 180,
});

const point = (order: (point: Point) => Point): Meaning => ({
  fills: 'point',
  reader: () => (text) => {
    const read = readPoint(text);
    return read && { point: order(read) };
  },
  isTypical: ({ point }) => Math.abs(point?.lat ?? 0) <= 180 && Math.abs(point?.lon ?? 0) <= 180,
});

/** Words say what they mean under any heading. `bare` is what a number alone means under this one. */
const frequency = (bare?: (number: number) => Frequency): Meaning => ({
  fills: 'visit_count',
  reader(sample) {
    const notation = notationOf(sample);
    return (text) => {
      const number = readBareCount(text);
      if (number === undefined) return readFrequencyOnDays(text, notation) ?? readFrequency(text);
      return number === 0 ? { visitCount: 0 } : (bare?.(number) ?? {});
    };
  },
});

const duration = (unitOf: (sample: string[]) => TimeUnit): Meaning => ({
  fills: 'service_duration_s',
  reader(sample) {
    const unit = unitOf(sample);
    return (text) => fact('seconds', readLength(text, unit));
  },
  // A longer one with a colon is a time of day.
  isTypical: ({ seconds = 0 }, text) =>
    (seconds === 0 || seconds >= 60) && seconds < (text.includes(':') ? 7 : 12) * HOUR_S,
});

/** Nobody means four minutes, or ten hours, for every visit. */
export function likelyUnit(sample: string[]): TimeUnit {
  const numbers = sample.flatMap((text) => readSmallNumber(text) || []).sort((a, b) => a - b);
  if (numbers[numbers.length >> 1] >= 600) return 'second';
  return (numbers.at(-1) ?? Infinity) <= 4 ? 'hour' : 'minute';
}

export const isWeekdayNumbers = (text: string): boolean => /^[1-7](?:\s*[-,;./ ]\s*[1-7])*$/.test(text);

const weekdays = (fills: string): Meaning => ({
  fills,
  reader(sample) {
    const notation = notationOf(sample);
    const names = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];
    const named = (text: string) => text.replace(/\d/g, (digit) => names[Number(digit) - 1]);
    return (text) => {
      if (fills === 'denied_days' && says(text, 'no')) return {};
      const monthly = fills === 'allowed_days' ? readMonthDays(text, notation) : undefined;
      return monthly ?? fact('days', readDays(isWeekdayNumbers(text) ? named(text) : text, notation));
    };
  },
});

const timeOfDay = (fills: string): Meaning => ({
  fills,
  isRepeatable: true,
  reader:
    (sample, clock = notationOf(sample).clock) =>
    (text) =>
      fact('time', readTime(text, clock)),
});

function readMark(text: string): boolean | undefined {
  const isMark =
    /^(?:\d{1,3}|[+*✓✔√•●]|\p{L})$/u.test(text) ||
    says(text, 'yes') ||
    says(text, 'running') ||
    /^(?:no|false)$/i.test(text);
  return isMark ? !/^0+$/.test(text) && !says(text, 'no') : undefined;
}

const week = (number: number): Meaning => ({
  fills: `week_${number}`,
  reader: () => (text) => {
    const isMarked = readMark(text);
    return isMarked ? { weeks: { numbers: [number] } } : fact('isMarked', isMarked);
  },
  // Larger numbers are that week's sales.
  isTypical: (_, text) => !/[2-9]|\d\d/.test(text),
});

/** A mark for a visit, the day's hours, or one of its times. */
const weekday = (fills: string): Meaning => ({
  fills,
  isRepeatable: true,
  reader(sample) {
    const notation = notationOf(sample);
    return (text) => {
      const isMarked = readMark(text);
      if (isMarked !== undefined) return { isMarked };
      const time = fact('time', readTime(text, notation.clock));
      return (
        time ??
        fact('week', readWeek(text, notation)) ??
        (says(text, 'no') || says(text, 'ended') ? { isMarked: false } : undefined)
      );
    };
  },
});

const isSyntax = (text: string): boolean =>
  text.length <= LIMITS.openingHoursLength &&
  /\d:\d\d|off|24\/7/.test(text) &&
  'rules' in parseOpeningHours(text);

function flagOf(text: string): boolean | undefined {
  if (text === '1' || says(text, 'yes')) return true;
  return text === '0' || says(text, 'no') ? false : undefined;
}

/** `Active` and `Closed` say the same under either heading. `Yes` does not. */
const status = (fills: string, yesIsActive: boolean): Meaning => ({
  fills,
  reader: () => (text) => {
    if (says(text, 'running') || says(text, 'ended')) return { isActive: says(text, 'running') };
    const flag = flagOf(text);
    return flag === undefined ? undefined : { isActive: flag === yesIsActive };
  },
});

/** In the order of a menu. */
export const MEANINGS = {
  id: { fills: 'id', reader: verbatim, isTypical: (_, text) => /\d/.test(text) || !/\s/.test(text) },
  title: {
    fills: 'title',
    reader: verbatim,
    isTypical: (_, text) => /\p{L}{3}/u.test(text) && !/^\S*\d\d\S*$/.test(text),
  },
  lat: degrees('point.lat'),
  lon: degrees('point.lon'),
  point: point((read) => read),
  lon_lat: point(({ lat, lon }) => ({ lat: lon, lon: lat })),
  address: words('address', { isRepeatable: true, isTypical: hasLetters }),
  street: words('street', { isTypical: hasLetters }),
  street_type: words('street_type', { isTypical: (_, text) => /^\D{1,15}$/.test(text) }),
  house_number: words('house_number', {
    reader: digits,
    isTypical: (_, text) => /^\S{0,2}\d.{0,8}$/.test(text),
  }),
  postcode: words('postcode', { reader: digits, isTypical: (_, text) => /\d/.test(text) }),
  town: words('town', { isTypical: hasLetters }),
  region: words('region', {
    isTypical: (facts, text) => hasLetters(facts, text) && !says(text, 'running') && !says(text, 'ended'),
  }),
  country: words('country', { isTypical: hasLetters }),
  phone: words('phone', {
    reader: digits,
    isRepeatable: true,
    isTypical: (_, text) => /(?:\d\D{0,2}){5}/.test(text),
  }),
  comments: words('comments', { isRepeatable: true }),

  frequency: frequency(),
  visits_per_week: frequency((count) => timesIn(count, DAYS_IN.week)),
  visits_per_month: frequency((count) => timesIn(count, DAYS_IN.month)),
  visits_per_year: frequency((count) => timesIn(count, DAYS_IN.year)),
  visit_count: frequency((visitCount) => ({ visitCount })),
  every_days: frequency((everyDays) => ({ everyDays })),
  every_weeks: frequency((weeks) => ({ everyDays: weeks * DAYS_IN.week })),
  every_months: frequency((months) => ({ everyDays: daysInMonths(months) })),

  duration: duration(likelyUnit),
  duration_minutes: duration(() => 'minute'),
  duration_hours: duration(() => 'hour'),
  duration_seconds: duration(() => 'second'),

  opening_hours: {
    fills: 'extensions.opening_hours',
    isRepeatable: true,
    reader(sample) {
      const notation = notationOf(sample);
      return (text) => {
        const week = readWeek(text, notation);
        // In that syntax a semicolon replaces a day's hours, where people would add to them.
        const prefersSyntax = !week || /^(?:Mo|Tu|We|Th|Fr|Sa|Su)\b.*\d\d:\d\d;/.test(text);
        return prefersSyntax && isSyntax(text) ? { syntax: text, week } : fact('week', week);
      };
    },
  },
  opens: timeOfDay('opens'),
  closes: timeOfDay('closes'),
  closed_hours: {
    fills: 'closed_hours',
    reader(sample) {
      const notation = notationOf(sample);
      return (text) => (says(text, 'no') ? {} : fact('week', readWeek(text, notation)));
    },
    isTypical: (_, text) => /\d/.test(text) || says(text, 'no'),
  },
  visit_days: weekdays('allowed_days'),
  open_days: weekdays('open_days'),
  closed_days: weekdays('denied_days'),
  monday: weekday('monday'),
  tuesday: weekday('tuesday'),
  wednesday: weekday('wednesday'),
  thursday: weekday('thursday'),
  friday: weekday('friday'),
  saturday: weekday('saturday'),
  sunday: weekday('sunday'),
  visit_weeks: { fills: 'weeks', reader: () => (text) => fact('weeks', readWeeks(text) ?? readParity(text)) },
  week_1: week(1),
  week_2: week(2),
  week_3: week(3),
  week_4: week(4),

  employees: words('extensions.employees'),
  class: {
    fills: 'extensions.importance',
    reader(sample) {
      const read = classReader(sample);
      return (text) => fact('importance', read(text));
    },
  },
  active: status('active', true),
  inactive: status('inactive', false),
  type: { fills: 'type', reader: () => (text) => ({ isBase: says(text, 'base') }) },
} satisfies Record<string, Meaning>;

export type MeaningName = keyof typeof MEANINGS;

export const WEEKDAY_MEANINGS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

export const WEEK_MEANINGS = ['week_1', 'week_2', 'week_3', 'week_4'] as const;

export const isMeaning = (name: string): name is MeaningName => Object.hasOwn(MEANINGS, name);

/** The request's fields that are read as one of the meanings, which takes more forms. */
export const MEANING_OF_FIELD: Record<string, MeaningName> = {
  'point.lat': 'lat',
  'point.lon': 'lon',
  'extensions.every_days': 'every_days',
  'extensions.opening_hours': 'opening_hours',
  'extensions.employees': 'employees',
};
