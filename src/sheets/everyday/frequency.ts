// How often a customer is seen: `weekly`, `2x per week`, `alle 4 Wochen`, `F4`.
import { lexiconOf } from '../words/index.ts';
import { wordsOf } from '../words/lexicon.ts';
import { readSmallNumber } from './amounts.ts';

/** The days between visits, or the visits in the period. */
export type Frequency = { everyDays: number } | { visitCount: number };

/** Field teams work in cycles of whole weeks, so that a monthly visit is one in every plan of four. */
export const DAYS_IN = { day: 1, week: 7, month: 28, year: 364 };

const rhythm = lexiconOf('rhythm');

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
  return readPhrase(text) ?? readPhrase(text.replace(/\([^()]*\)/g, ''));
}

function readPhrase(text: string): Frequency | undefined {
  const words = wordsOf(text.replaceAll('/', ' per ').replaceAll('×', ' x '));
  const phrase = rhythm
    .terms(words)
    .map(({ text: word, ideas }) => ideas[0] ?? word.replace(',', '.'))
    .join(' ')
    // The French for a year is an English article.
    .replace(/per per$/, 'per year');
  if (phrase === '0' || phrase === '1 times') return { visitCount: Number.parseInt(phrase, 10) };
  const { count = 1, length = 1, unit } = PATTERN.exec(phrase)?.groups ?? {};
  if (!unit || Number(length) === 0) return undefined;
  const days =
    unit === 'month' ? daysInMonths(Number(length)) : Number(length) * DAYS_IN[unit as keyof typeof DAYS_IN];
  // Several visits in a day cannot be planned.
  return days === 1 && Number(count) > 1 ? undefined : timesIn(Number(count), days);
}
