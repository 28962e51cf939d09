// Dates, weekdays and times as people write them, in the forms that the request takes.
// Text in any other form is passed on as it is, for the request's own checks to explain.
import { DateTime } from 'luxon';
import { WEEKDAYS } from '../../request/dates.ts';
import { FORMATS } from '../../request/formats.ts';

export type DateOrder = 'dmy' | 'mdy';

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** From 1954 to 2119: far above any day number. */
const SERIALS = { least: 20_000, most: 80_000 };

const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?: 00?:00(?::00)?)?$/;
const MONTH_NAME_FORMATS = ['d MMM yyyy', 'd MMMM yyyy', 'MMM d yyyy', 'MMMM d yyyy', 'd MMM yy'];
const CLOCK = /^(?:(\d+)\.)?(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

const pad = (number: number | string): string => String(number).padStart(2, '0');

/** A day as spreadsheets count them, with its time of day if it has one. */
export function serialToDate(serial: number): string | undefined {
  if (!(serial >= SERIALS.least && serial <= SERIALS.most)) return undefined;
  const instant = new Date(Math.round((serial - SERIAL_OF_1970) * DAY_MS));
  return instant.toISOString().slice(0, 19).replace('T00:00:00', '');
}

/** The order that a date proves, as 31/01/2027 does. */
export function dateOrderOf(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_LAST.exec(text) ?? [];
  if (Number(first) > 12) return 'dmy';
  return Number(second) > 12 ? 'mdy' : undefined;
}

/** Gives undefined where day and month could be either way round. */
export function readDate(text: string, order?: DateOrder): string | undefined {
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return serialToDate(Number(text)) ?? readMonthName(text) ?? text;
  // Nobody who writes dates with dots puts the month first.
  const isDayFirst = separator === '.' || Number(first) === Number(second);
  const known = order ?? (isDayFirst ? 'dmy' : undefined);
  if (!known) return undefined;
  const [day, month] = known === 'dmy' ? [first, second] : [second, first];
  return `${year.padStart(4, '20')}-${pad(month)}-${pad(day)}`;
}

function readMonthName(text: string): string | undefined {
  if (!/\d/.test(text) || !/\p{L}{3}/u.test(text)) return undefined;
  const words = text.replace(/ г\.?$/, '').replace(/[-, ]+/g, ' ');
  for (const locale of ['en', 'ru']) {
    for (const format of MONTH_NAME_FORMATS) {
      const date = DateTime.fromFormat(words, format, { locale, zone: 'utc' });
      if (date.isValid) return date.toISODate();
    }
  }
  return undefined;
}

/** Such as `Mon-Fri`, or `Sat-Tue` over the weekend. */
export function readWeekdayRange(text: string): string[] | undefined {
  const ends = text.split(/[-–—]/, 3).map((name) => WEEKDAYS.indexOf(FORMATS.day.tidy(name.trim())));
  if (ends.length !== 2 || ends.includes(-1)) return undefined;
  const [first, last] = ends;
  return Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => WEEKDAYS[(first + step) % 7]);
}

/** As `[D.]HH:MM:SS`, with milliseconds where there are any. */
export function formatClock(seconds: number): string {
  const milliseconds = Math.round(seconds * 1000);
  if (!(milliseconds >= 0 && milliseconds < SERIALS.most * DAY_MS)) return String(seconds);
  const days = Math.floor(milliseconds / DAY_MS);
  const clock = new Date(milliseconds).toISOString().slice(11, 23).replace('.000', '');
  return days > 0 ? `${days}.${clock}` : clock;
}

export function clockToSeconds(text: string): number | undefined {
  const [matched, days = 0, hours, minutes, seconds = 0] = CLOCK.exec(to24Hours(text)) ?? [];
  if (!matched) return undefined;
  return ((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds);
}

/** Rewrites each time such as `9 am` or `5:30 PM` in a text. */
export function to24Hours(text: string): string {
  return text.replace(
    /\b(1[0-2]|0?[1-9])((?::\d\d){0,2}) ?([ap])m\b/gi,
    (_, hours: string, rest: string, half: string) =>
      pad((Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0)) + (rest || ':00'),
  );
}
