// Days and hours in running text: `Mon/Wed`, `Mo-Fr 6-18 Uhr, Sa 8-12 Uhr`, `с 9 до 18, обед 13-14`.
import { lexiconOf } from '../words/index.ts';
import { fold, LONGEST_PHRASE } from '../words/lexicon.ts';
import { type ClockStyle, DAY_MINUTES, formatTime, readTime, type Span, spanOf, TIME } from './clock.ts';
import { daysFrom, EVERY_DAY, type WeekdayReader } from './weekdays.ts';

/** The spans of each weekday, from Monday. */
export type Week = Span[][];

/** What a column's cells have in common. */
export interface Notation {
  clock: ClockStyle;
  weekday: WeekdayReader;
}

type Token =
  { kind: 'days'; days: number[] } | { kind: 'spans'; spans: Span[] } | { kind: 'closed' | 'pause' | 'to' };

const times = lexiconOf('times');
const NAMED_DAYS = { everyDay: EVERY_DAY, workdays: daysFrom(0, 4), weekend: daysFrom(5, 6) };
const NAMED_TIMES = { noon: '12:00', midnight: '24:00' };
const SPAN = new RegExp(
  String.raw`(?<!\d[:.]?)(?![2-6]a\b)(${TIME})\s*(?:\p{L}+\.?\s*){0,3}?(?:-|\bto\b)\s*(${TIME})`,
  'u',
);
const OSM_DAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];

/** Puts every dash, and every word for "to" that stands before a time, as `-`. */
function plain(text: string): string {
  return fold(text)
    .replace(/(\d)a(?=\W+[\d:]+p\b)/g, '$1am')
    .replace(/(\d)p\b/g, '$1pm')
    .replace(/[‐-―−~]|\.\.+|->/g, '-')
    .replace(/(?<!\b12 ?)\p{L}{4,}|\b12 ?\p{L}{4,}/gu, (word) => {
      const [idea] = times.ideasOf(word.replace('12', ''));
      return idea === 'noon' || idea === 'midnight' ? NAMED_TIMES[idea] : word;
    })
    .replace(/(?<=[\dhm.\s])(?<!\d)(\p{L}+(?: las)?)\s+(?=\d)(?![2-6]a\b)/gu, (whole, word, at, all) =>
      times.ideasOf(word).includes('to') && /\d\s?\p{L}{0,5}\.?m?\.?\s*$/u.test(all.slice(0, at))
        ? '-'
        : whole,
    );
}

function tokensOf(text: string, notation: Notation): Token[] | undefined {
  if (text.length > LONGEST_PHRASE) return undefined;
  const parts = plain(text).split(SPAN);
  const tokens: Token[] = [];
  for (let index = 0; index < parts.length; index += 3) {
    if (!addWords(parts[index], tokens, notation.weekday)) return undefined;
    if (index + 1 === parts.length) break;
    const [from, to] = [1, 2].map((step) => readTime(parts[index + step], notation.clock));
    if (!from || !to) return undefined;
    const last = tokens.at(-1);
    if (last?.kind === 'spans') last.spans.push(spanOf(from, to, last.spans.at(-1)?.[1]));
    else tokens.push({ kind: 'spans', spans: [spanOf(from, to)] });
  }
  return tokens;
}

/** Gives false if a word is unknown: to pass over it could turn the meaning round. */
function addWords(text: string, tokens: Token[], weekday: WeekdayReader): boolean {
  const words = (text.match(/\b[2-6]a\b|\p{L}+|\d+|-(?!\s*feira)/gu) ?? []).map((word) =>
    word.replace('-', 'to'),
  );
  for (const { text: word, ideas } of times.terms(words)) {
    const [idea] = ideas;
    const days = idea ? NAMED_DAYS[idea as keyof typeof NAMED_DAYS] : weekday(word);
    if (days) addDays(days, tokens);
    else if (idea === 'allDay') tokens.push({ kind: 'spans', spans: [[0, DAY_MINUTES]] });
    else if (idea !== 'filler' && idea !== 'to' && idea !== 'closed' && idea !== 'pause') return false;
    else if (idea !== 'filler') tokens.push({ kind: idea });
  }
  if (tokens.at(-1)?.kind === 'to') tokens.pop();
  return true;
}

function addDays(days: number[], tokens: Token[]): void {
  const isRange = tokens.at(-1)?.kind === 'to' && tokens.pop();
  const last = tokens.at(-1);
  if (last?.kind !== 'days') tokens.push({ kind: 'days', days });
  else last.days = [...last.days, ...(isRange ? daysFrom(last.days.at(-1) ?? 0, days[0]) : []), ...days];
}

/** Such as `Mon/Wed`, `seg a sex` or `daily except Sun`. */
export function readDays(text: string, notation: Notation): number[] | undefined {
  const tokens = tokensOf(text, notation) ?? [];
  const [first, second] = tokens.flatMap((token) => (token.kind === 'days' ? [token.days] : []));
  const kinds = tokens.map(({ kind }) => kind).join(' ');
  if (kinds === 'days') return EVERY_DAY.filter((day) => first.includes(day));
  if (kinds === 'days closed days') return first.filter((day) => !second.includes(day));
  return kinds === 'closed days' ? EVERY_DAY.filter((day) => !first.includes(day)) : undefined;
}

/** Hours that name no days hold for all. Days may stand before their hours, or after them. */
export function readWeek(text: string, notation: Notation): Week | undefined {
  const tokens = tokensOf(text, notation)?.filter(({ kind }) => kind !== 'to');
  if (!tokens?.some(({ kind }) => kind === 'spans' || kind === 'closed')) return undefined;
  const week: Week = EVERY_DAY.map(() => []);
  const stated = new Map<number, string>();
  const mayFollow = tokens.at(-1)?.kind === 'days';
  for (let index = 0; index < tokens.length; ) {
    const take = <Kind extends Token['kind']>(kind: Kind) =>
      tokens[index]?.kind === kind ? (tokens[index++] as Token & { kind: Kind }) : undefined;
    const before = take('days');
    const isClosed = take('closed');
    const isPause = take('pause') ?? (!before && tokens[index]?.kind === 'spans' && isClosed);
    const spans = isClosed && !isPause ? [] : take('spans')?.spans;
    if (!spans) return undefined;
    const named = before ?? (mayFollow || isClosed ? take('days') : undefined);
    for (const day of new Set(named?.days ?? EVERY_DAY)) {
      if (isPause) week[day] = spans.reduce(without, week[day]);
      // The same days again get further hours. Other days make an exception to what came before.
      else
        week[day] =
          spans.length > 0 && stated.get(day) === String(named?.days) ? [...week[day], ...spans] : spans;
      stated.set(day, String(named?.days));
    }
  }
  return week;
}

const without = (spans: Span[], [from, to]: Span): Span[] =>
  spans
    .flatMap(([open, close]): Span[] => [
      [open, Math.min(close, from)],
      [Math.max(open, to), close],
    ])
    .filter(([open, close]) => open < close);

/** In OpenStreetMap's syntax, which `opening_hours` takes. */
export function formatWeek(week: Week): string {
  const clock = (minutes: number) => formatTime(minutes > DAY_MINUTES ? minutes - DAY_MINUTES : minutes);
  const hours = week.map((spans) => spans.map((span) => span.map(clock).join('-')).join(','));
  if (hours.every((each) => each === hours[0])) return hours[0] || 'Mo-Su off';
  const rules = [...new Set(hours)].filter(Boolean).map((each) => {
    const days = EVERY_DAY.filter((day) => hours[day] === each);
    const isRange = days.length > 2 && days.every((day, step) => day === days[0] + step);
    const names = days.map((day) => OSM_DAYS[day]);
    return `${isRange ? `${names[0]}-${names.at(-1)}` : names.join(',')} ${each}`;
  });
  return rules.join('; ');
}
