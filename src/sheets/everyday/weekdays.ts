// Weekdays by their names. `Do` is a Thursday in German and a Sunday in Spanish, so a column has one language.
import { LANGUAGES } from '../words/index.ts';
import { fold } from '../words/lexicon.ts';

export const EVERY_DAY = [0, 1, 2, 3, 4, 5, 6];

/** Gives the days that a folded word names, from 0 for Monday: one, or several as in `MWF`. */
export type WeekdayReader = (word: string) => number[] | undefined;

/** Every form of each language's names, cut short to two letters or more where that names one day. */
const NAMES = LANGUAGES.map(({ weekdays }) => {
  const forms = weekdays.flatMap((names, day) =>
    fold(names)
      .split(' ')
      .flatMap(formsOf)
      .map((form) => [form, day] as const),
  );
  return new Map(
    forms.filter(([form, day]) => forms.every((other) => other[0] !== form || other[1] === day)),
  );
});

/** Only a day's first name is cut short. */
function formsOf(name: string, position: number): string[] {
  const stem = name.replace('*', '');
  const starts = Array.from({ length: position === 0 ? stem.length - 2 : 0 }, (_, index) =>
    stem.slice(0, index + 2),
  );
  const endings = name === stem ? [''] : ['', 's', 'а', 'у', 'ы', 'е', 'ам', 'ям'];
  return [...starts, ...endings.map((ending) => stem + ending)];
}

/** Words and ordinals such as `2ª`, folded. */
export const dayWordsOf = (text: string): string[] =>
  fold(text)
    .replace(/\b([2-6])\.a\b/g, '$1a')
    .match(/\b[2-6]a\b|\p{L}+/gu) ?? [];

export function weekdayReader(texts: string[]): WeekdayReader {
  const words = texts.flatMap(dayWordsOf);
  const known = NAMES.map((names) => words.filter((word) => names.has(word)).length);
  const own = NAMES[known.indexOf(Math.max(...known))];
  return (word) => {
    const day = (word.length > 2 ? [own, ...NAMES] : [own]).find((names) => names.has(word))?.get(word);
    return day === undefined ? readRun(word, own) : [day];
  };
}

function readRun(word: string, names: Map<string, number>): number[] | undefined {
  const days: number[] = [];
  for (let rest = word; rest; ) {
    const part = [3, 2, 1].map((length) => rest.slice(0, length)).find((start) => names.has(start));
    const day = names.get(part ?? '');
    if (!part || day === undefined || day <= (days.at(-1) ?? -1)) return undefined;
    days.push(day);
    rest = rest.slice(part.length);
  }
  return days;
}

/** Of a text that is nothing but weekdays with hyphens between them. */
export function daysBetweenHyphens(text: string, read: WeekdayReader): number[] {
  const days = text.split('-', EVERY_DAY.length).map((part) => read(fold(part).trim())?.[0]);
  return days.every((day) => day !== undefined) ? days : [];
}

/** `Sat-Tue` runs over the weekend. */
export const daysFrom = (first: number, last: number): number[] =>
  Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => (first + step) % 7);

/** The weekday of each heading that names one. Letters count only side by side, as in `L M X J V`. */
export function weekdaysOfHeadings(headings: string[]): (number | undefined)[] {
  const read = weekdayReader(headings);
  const named = headings.map((heading) => {
    const days = dayWordsOf(heading).flatMap((word) => (word.length > 1 && read(word)) || []);
    return days.length === 1 ? days[0] : undefined;
  });
  // One or two such words are chance: `Mar` and `Sun` are other things too.
  const days =
    new Set(named.filter((day) => day !== undefined)).size > 2 ? named : named.map(() => undefined);
  const letters = headings
    .map((heading) => /(?:^|\s)(\p{L})\p{L}?$/u.exec(fold(heading))?.[1] ?? ' ')
    .join('');
  for (const { initials } of LANGUAGES) {
    const run = new RegExp(initials.replace(/(.)(.)$/, '(?:$1$2?)?')).exec(letters);
    for (let day = 0; run && day < run[0].length; day++) days[run.index + day] = day;
  }
  return days;
}
