// The weeks of a cycle that have a visit: `1, 3`, a column for each week, or even and odd weeks.
import { DateTime } from 'luxon';
import { lexiconOf } from '../words/index.ts';
import { wordsOf } from '../words/lexicon.ts';

/** The longest cycle, in weeks. A higher number is a week of the year. */
export const CYCLE = 4;

export interface Weeks {
  /** From 1. A month's last is -1. */
  numbers: number[];
  /** They count from its start, and not from the period's first day. */
  of?: 'year' | 'month';
}

const headings = lexiconOf('headings');

const isWordForWeek = (word: string): boolean =>
  /^(?:[wsн]|sem)$/.test(word) || headings.ideasOf(word).some((idea) => idea === 'week' || idea === 'weeks');

/** Such as `2`, `1 & 3`, `1-4` or `Week 2`. */
export function readWeeks(text: string): Weeks | undefined {
  const words = wordsOf(text.replace(/[.,]/g, ' ')).filter(
    (word) => !isWordForWeek(word) && !/^(?:[eyи]|and|und|et)$/.test(word),
  );
  const named = words.map(Number);
  if (named.length === 0 || !named.every((week) => week >= 1 && week <= CYCLE)) return undefined;
  const isRange = named.length === 2 && /\d ?[-–] ?\d/.test(text) && named[1] - named[0] === CYCLE - 1;
  return { numbers: isRange ? [1, 2, 3, 4] : [...new Set(named)] };
}

/** The week of each heading in a run such as `Week 1`, `Week 2` or `S1`, `S2`. */
export function weeksOfHeadings(texts: string[]): (number | undefined)[] {
  const weeks = texts.map((text) => {
    const words = wordsOf(text);
    return words.length === 2 && words.some(isWordForWeek) ? readWeeks(text)?.numbers[0] : undefined;
  });
  return weeks.includes(1) && weeks.includes(2) ? weeks : [];
}

/** The days of the period, from 0, that lie in the cycle's other weeks. */
export function daysOutside(weeks: Weeks, cycle: number, period: { date: string; days: number }): number[] {
  const first = DateTime.fromISO(period.date, { zone: 'utc' });
  return Array.from({ length: period.days }, (_, day) => day).filter((day) => {
    const date = first.plus({ days: day });
    if (weeks.of === 'month') {
      const isLast = date.plus({ weeks: 1 }).month !== date.month;
      return !weeks.numbers.includes(Math.ceil(date.day / 7)) && !(isLast && weeks.numbers.includes(-1));
    }
    const week = weeks.of === 'year' ? date.weekNumber : Math.floor(day / 7) + 1;
    return weeks.numbers.every((number) => (week - number) % cycle !== 0);
  });
}
