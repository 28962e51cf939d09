// The forms of text that the schema names: how people also write each, and what its clean form is.
import { isTime, isWindow } from './clock.ts';
import { isDate, WEEKDAYS } from './dates.ts';
import { isMoment } from './moment.ts';

interface Format {
  tidy(text: string): string;
  accepts(text: string): boolean;
}

const RUSSIAN_WEEKDAYS = [
  ['понедельник', 'пн'],
  ['вторник', 'вт'],
  ['среда', 'ср'],
  ['четверг', 'чт'],
  ['пятница', 'пт'],
  ['суббота', 'сб'],
  ['воскресенье', 'вс'],
];

/** A time of day may follow; with a zone only midnight, since any other instant could mean two dates. */
const WRITTEN_DATE =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[T ](?:\d\d?:\d\d[:.\d]*|00:00[:.0]*(?:Z|[+-]\d\d:?\d\d)))?$/i;

function tidyDate(text: string): string {
  const [, year, month, day] = WRITTEN_DATE.exec(text) ?? [];
  return year ? `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}` : text;
}

function tidyMoment(text: string): string {
  const [, date = text, hours, rest] = /^(\S+?)[T ](\d\d?)(:\d\d(?::\d\d)?)(?:\.\d+)?$/i.exec(text) ?? [];
  if (hours) return `${tidyDate(date)}T${hours.padStart(2, '0')}${rest}`;
  return tidyDate(text);
}

function tidyDay(text: string): string {
  const name = text.toLowerCase().replace(/\.$/, '');
  const matches = (weekday: string, index: number) =>
    (name.length > 1 && weekday.toLowerCase().startsWith(name)) || RUSSIAN_WEEKDAYS[index].includes(name);
  return WEEKDAYS.find(matches) ?? tidyDate(text);
}

const tidyWindow = (text: string): string =>
  text
    .split(/[-‐-―−]/, 3)
    .map((end) => end.trim())
    .join('-');

function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    // Newer engines also take offsets as names, but a task must mean the same on every server.
    return /^[a-z]/i.test(name);
  } catch {
    return false;
  }
}

/** `+05:30` and `UTC+3` become hours. */
function tidyTimeZone(text: string): string {
  const [, sign, hours, minutes = 0] = /^(?:UTC|GMT)? ?([+-])(\d\d?)(?::([0-5]\d))?$/i.exec(text) ?? [];
  return sign ? `${sign}${Number(hours) + Number(minutes) / 60}` : text;
}

function isHttpUrl(text: string): boolean {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) return false;
  const { username, password } = new URL(text);
  return username === '' && password === '';
}

export const FORMATS: Record<string, Format> = {
  date: { tidy: tidyDate, accepts: isDate },
  day: { tidy: tidyDay, accepts: (text) => WEEKDAYS.includes(text) || isDate(text) },
  moment: { tidy: tidyMoment, accepts: isMoment },
  'clock-time': { tidy: (text) => text, accepts: isTime },
  'time-window': { tidy: tidyWindow, accepts: isWindow },
  'time-or-window': { tidy: tidyWindow, accepts: (text) => isTime(text) || isWindow(text) },
  'time-zone': { tidy: tidyTimeZone, accepts: isTimeZone },
  // Tags, load types and zone ids are compared as text, so those that look alike must be alike.
  label: { tidy: (text) => text.normalize(), accepts: () => true },
  'http-url': { tidy: (text) => text, accepts: isHttpUrl },
};
