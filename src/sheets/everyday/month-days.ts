// Weekdays by their place in the month: `1st & 3rd Monday`, `letzter Freitag im Monat`.
import { lexiconOf } from '../words/index.ts';
import { fold, LONGEST_PHRASE } from '../words/lexicon.ts';
import { type Notation, readDays } from './hours.ts';
import type { Weeks } from './weeks.ts';

const ordinals = lexiconOf('ordinals');

/** Such as `1st`, `3e`, `2.` or `1-й`. */
const NUMBERED = /(\d)(?:[.°]|-?(\p{L}+))/gu;

const ideaOf = (word: string) => ordinals.ideasOf(word).find((idea) => idea !== 'ending') ?? '';
const placeOf = (word: string): number => Number(/^[1-5]$/.test(word) ? word : ideaOf(word));

export function readMonthDays(
  text: string,
  notation: Notation,
): { days: number[]; weeks: Weeks } | undefined {
  if (text.length > LONGEST_PHRASE) return undefined;
  const folded = fold(text);
  const plain = folded.replace(NUMBERED, (whole, digit, ending) =>
    !ending || ordinals.ideasOf(ending).includes('ending') ? `${digit} ` : whole,
  );
  const words: string[] = plain.match(/\p{L}+|\d+|[-,/]/gu) ?? [];
  const end = words.findLastIndex((word) => placeOf(word)) + 1;
  // The weekday follows at once, which it does not in `2ª, 4ª e sábado`: those are all weekdays.
  if (end === 0 || !notation.weekday(words[end] ?? '')) return undefined;

  const isLink = (word: string) => ['month', 'every', 'filler'].includes(ideaOf(word));
  const before = words.slice(0, end).filter((word) => !isLink(word) && !/^[,/]$/.test(word));
  const numbers = [...new Set(before.map(placeOf))];
  const after = ordinals.terms(words.slice(end + 1)).flatMap((term) => (isLink(term.text) ? [] : term.text));
  const days = readDays([words[end], ...after].join(' '), notation);
  if (!days || !numbers.every(Boolean)) return undefined;

  // `2 Mondays a month` is a count, and `every 2nd Monday` an interval.
  const has = (idea: string) => words.some((word) => ideaOf(word) === idea);
  const isCount = plain === folded && /\d/.test(plain);
  const isInterval = numbers[0] > 1 && has('every') && !has('month');
  return numbers.length === 1 && (isCount || isInterval)
    ? undefined
    : { days, weeks: { numbers, of: 'month' } };
}
