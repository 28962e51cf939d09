// How often a customer is seen: `weekly`, `2x per week`, `alle 4 Wochen`, `F4`.
import { lexiconOf } from '../words/index.ts';
import { LONGEST_PHRASE, wordsOf } from '../words/lexicon.ts';
import { readSmallNumber } from './amounts.ts';
import { type Notation, readDays } from './hours.ts';
import { readMonthDays } from './month-days.ts';
import type { Weeks } from './weeks.ts';

/** The days between visits, or the visits in the period. */
export type Frequency = { everyDays: number; days?: number[]; weeks?: Weeks } | { visitCount: number };

/** Field teams work in cycles of whole weeks, so that a monthly visit is one in every plan of four. */
export const DAYS_IN = { day: 1, week: 7, month: 28, year: 364 };

const rhythm = lexiconOf('rhythm');

const BRACKETS = /\([^()]*\)/g;
const NUMBER = String.raw`\d+(?:\.\d+)?`;
const PATTERN = new RegExp(
  `^(?:(?<count>${NUMBER}) (?:times |day (?=per)|(?=per))|times )?(?:per )*(?:(?<length>${NUMBER}) )?(?<unit>day|week|month|year)$`,
);

/** Several months are the calendar's: three make a quarter of a year. */
export const daysInMonths = (months: number): number =>
  months > 1 ? Math.round((months * DAYS_IN.year) / 12) : months * DAYS_IN.month;

export const timesIn = (count: number, days: number): Frequency =>
  count === 0 ? { visitCount: 0 } : { everyDays: Math.max(1, days / count) };

/** A number with nothing to say what it counts, such as `4` or `4x`. */
export function readBareCount(text: string): number | undefined {
  const count = readSmallNumber(text.replace(/\s*[x×х]$/i, ''));
  return count !== undefined && count >= 0 ? count : undefined;
}

export function readFrequency(text: string): Frequency | undefined {
  // The trade's codes count the visits in four weeks.
  const [, code] = /^F[- ]?(\d\d?)\b/i.exec(text) ?? [];
  if (code) return timesIn(Number(code), DAYS_IN.month);
  const [, count, days] = /^(\d) ?\/ ?(7|14|28|30)$/.exec(text) ?? [];
  if (count) return timesIn(Number(count), Number(days));
  // M may be a month or a Monday, and Q a quarter or a quincena.
  if (text.length === 1) return undefined;
  const weeks = readParity(text);
  if (weeks) return { everyDays: 2 * DAYS_IN.week, weeks };
  return readPhrase(phraseOf(text)) ?? readPhrase(phraseOf(text.replace(BRACKETS, '')));
}

/** Whether a frequency is understood only without its brackets, as `weekly (in summer)` is. */
export function hasUnreadAside(text: string, notation: Notation): boolean {
  const [aside] = text.slice(0, LONGEST_PHRASE).match(BRACKETS) ?? [];
  if (!aside || readFrequencyOnDays(text, notation) || readPhrase(phraseOf(text))) return false;
  const [whole, inner] = [text, aside.slice(1, -1)].map(readFrequency);
  return whole !== undefined && JSON.stringify(whole) !== JSON.stringify(inner);
}

/** Such as `even weeks`. */
export function readParity(text: string): Weeks | undefined {
  const number = ['odd', 'even'].indexOf(phraseOf(text).replace(/^per | week$/g, '')) + 1;
  return number > 0 ? { numbers: [number], of: 'year' } : undefined;
}

/** No frequency before its weekdays has more words. */
const MOST_WORDS = 6;

/** Such as `Mon/Thu`, `weekly on Tuesday`, `every other Friday` or `1st & 3rd Monday`. */
export function readFrequencyOnDays(text: string, notation: Notation): Frequency | undefined {
  // Alone, `daily` and `mo` are no weekdays.
  if (text.length < 2 || readPhrase(phraseOf(text))) return undefined;
  const monthly = readMonthDays(text, notation);
  if (monthly)
    return { ...monthly, everyDays: DAYS_IN.month / (monthly.days.length * monthly.weeks.numbers.length) };
  for (const { index } of [...text.slice(0, LONGEST_PHRASE).matchAll(/[\p{L}\d]+/gu)].slice(
    0,
    MOST_WORDS + 1,
  )) {
    const days = readDays(text.slice(index), notation);
    const start = phraseOf(text.slice(0, index));
    const weekly = /^(?:per ?(?:\d)?)?$/.test(start) ? readPhrase(`${start} week`.trim()) : undefined;
    const often = days?.length && (weekly ?? readFrequency(text.slice(0, index).trim()));
    if (!often || !('everyDays' in often)) continue;
    return {
      ...often,
      days,
      everyDays: often.everyDays / (often.everyDays === DAYS_IN.week ? days.length : 1),
    };
  }
  return undefined;
}

/** In the few English words that `PATTERN` knows. */
function phraseOf(text: string): string {
  const plain = text
    .slice(0, LONGEST_PHRASE)
    .replaceAll('/', ' per ')
    .replaceAll('×', ' x ')
    .replace(/(?<=\d)(?:st|nd|rd|th|ème)\b/gi, '')
    .replace(/\b(\d{1,3}) em \1\b/i, 'per $1')
    .replace(/\b(\d{1,3}) ?(?:[-–]|to|bis|à) ?(\d{1,3})\b/i, (range, least, most) =>
      Number(least) < Number(most) ? String((Number(least) + Number(most)) / 2) : range,
    );
  return (
    rhythm
      .terms(wordsOf(plain))
      .map((term) => term.ideas[0] ?? ideaOfShortened(term) ?? term.text.replace(',', '.'))
      .filter((word) => word !== 'filler')
      .join(' ')
      // The French for a year is an English article.
      .replace(/per per$/, 'per year')
  );
}

function ideaOfShortened(term: Parameters<typeof rhythm.guess>[0]): string | undefined {
  const [{ ideas, isGuess }] = rhythm.guess(term);
  return isGuess && new Set(ideas).size === 1 ? ideas[0] : undefined;
}

function readPhrase(phrase: string): Frequency | undefined {
  if (phrase === '0' || phrase === '1 times') return { visitCount: Number.parseInt(phrase, 10) };
  const { count = 1, length = 1, unit } = PATTERN.exec(phrase)?.groups ?? {};
  if (!unit || Number(length) === 0) return undefined;
  const days =
    unit === 'month' ? daysInMonths(Number(length)) : Number(length) * DAYS_IN[unit as keyof typeof DAYS_IN];
  // Several visits in a day cannot be planned.
  return days === 1 && Number(count) > 1 ? undefined : timesIn(Number(count), days);
}
