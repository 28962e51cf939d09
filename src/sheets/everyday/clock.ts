// Times of day and spans of them: `9h30`, `5 pm`, `14.00`, `1400`, or 840 minutes since midnight.
import { lexiconOf } from '../words/index.ts';
import { fold } from '../words/lexicon.ts';

export const DAY_MINUTES = 1440;

/** In minutes since midnight. One that passes midnight ends after `DAY_MINUTES`. */
export type Span = [open: number, close: number];

/** What a whole number of three digits or more is. */
export type ClockStyle = 'hhmm' | 'minutes' | 'seconds';

export interface Time {
  minutes: number;
  /** Written so that it may be of the afternoon: `2:00`, but not `02:00` or `2 am`. */
  mayBeLater?: boolean;
  isAfternoon?: boolean;
}

/** Matches one time in folded text. */
export const TIME = String.raw`\d{1,5}(?:(?:[:.]|\s?h\s?(?=\d\d(?![:\dh])))\d\d?(?::\d\d)?)?(?:\s?(?:[ap]\.?\s?m\b\.?|h\b))?`;

/** The numbers of a whole column settle it: 480 is no 4:80, and 1700 is too many minutes for a day. */
export function clockStyleOf(texts: string[]): ClockStyle {
  const written = texts.flatMap((text) => text.match(/(?<![\d:.,])\d{3,5}(?![\d:.,])/g) ?? []);
  const numbers = written.map(Number);
  const isMostly = (holds: (number: number) => boolean) => 2 * numbers.filter(holds).length > numbers.length;
  if (isMostly((number) => number > 2 * DAY_MINUTES)) return 'seconds';
  if (written.some((digits) => digits.startsWith('0') || Number(digits) > DAY_MINUTES)) return 'hhmm';
  return numbers.every((number) => [0, 15, 30, 45].includes(number % 100)) ? 'hhmm' : 'minutes';
}

const times = lexiconOf('times');

/** Such as `noon` or `12 midnight`. */
export function readNamedTime(text: string): string | undefined {
  const [idea] = times.ideasOf(text.replace('12', ''));
  return idea === 'noon' ? '12:00' : idea === 'midnight' ? '24:00' : undefined;
}

export function readTime(written: string, style: ClockStyle): Time | undefined {
  const text = /\p{L}{4}/u.test(written) ? (readNamedTime(written) ?? written) : written;
  const [, whole, mark, part, half] =
    /^(\d{1,5})(?:\s?([:.,h])\s?(\d+)(?::\d\d)?)?\s?(?:([ap])\.?\s?m?\.?|h|hrs?|uhr)?$/.exec(fold(text)) ??
    [];
  if (!whole) return undefined;
  const minutes = toMinutes(whole, mark, part, style);
  if (!(minutes <= 2 * DAY_MINUTES)) return undefined;
  if (!half) return { minutes, mayBeLater: !whole.startsWith('0') && minutes < 12 * 60 };
  return { minutes: (minutes % 720) + (half === 'p' ? 720 : 0), isAfternoon: half === 'p' };
}

function toMinutes(
  whole: string,
  mark: string | undefined,
  part: string | undefined,
  style: ClockStyle,
): number {
  const number = Number(whole);
  const clock = (hours: number, minutes: number) => (minutes < 60 ? hours * 60 + minutes : Number.NaN);
  if (!part) {
    if (whole.length < 3) return number <= 24 ? number * 60 : Number.NaN;
    if (style === 'hhmm') return clock(Math.floor(number / 100), number % 100);
    return style === 'minutes' ? number : Math.round(number / 60);
  }
  if (mark === ':' || mark === 'h') return clock(number, Number(part));
  const fraction = Number(`0.${part}`);
  // A spreadsheet's time that has lost its format is a share of the day.
  if (number === 0 && fraction > 0) return Math.round(fraction * DAY_MINUTES);
  if (['5', '25', '75'].includes(part)) return (number + fraction) * 60;
  return part.length > 2 ? Number.NaN : clock(number, Number(part.padEnd(2, '0')));
}

/** Nobody opens before this hour without saying so: `2:00-5:00` is of the afternoon. */
const DAWN = 4 * 60;

/** `after` is when the span before it ended. */
export function spanOf(from: Time, to: Time, after = 0): Span {
  let [open, close] = [from.minutes, to.minutes];
  const isAfternoon = to.isAfternoon ? open + 720 < close : to.mayBeLater && (open < after || open < DAWN);
  if (from.mayBeLater && isAfternoon) open += 720;
  if (to.mayBeLater && close <= open && close + 720 > open && close > 0) close += 720;
  return [open, close <= open ? close + DAY_MINUTES : close];
}

const pad = (number: number): string => String(number).padStart(2, '0');

export const formatTime = (minutes: number): string =>
  `${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`;
