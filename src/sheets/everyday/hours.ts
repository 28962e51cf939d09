// Days and hours in running text: `Mon/Wed`, `Mo-Fr 6-18 Uhr, Sa 8-12 Uhr`, `с 9 до 18, обед 13-14`.
import { lexiconOf } from '../words/index.ts';
import { fold, LONGEST_PHRASE } from '../words/lexicon.ts';
import {
  type ClockStyle,
  DAY_MINUTES,
  formatTime,
  readNamedTime,
  readTime,
  type Span,
  spanOf,
  TIME,
} from './clock.ts';
import { daysFrom, EVERY_DAY, type WeekdayReader } from './weekdays.ts';

/** The spans of each weekday, from Monday. */
export type Week = Span[][];

/** What a column's cells have in common. */
export interface Notation {
  clock: ClockStyle;
  weekday: WeekdayReader;
  /** A cell such as `Lu-Mi-Vi` shows that a hyphen parts days here, and makes no range. */
  listsWithHyphens?: boolean;
}

type Token =
  | { kind: 'days'; days: number[] }
  | { kind: 'spans'; spans: Span[]; isNamed?: true }
  | { kind: 'closed' | 'pause' | 'to' };

const NOON = DAY_MINUTES / 2;
/** `before 5` and `after 2` are of the afternoon. */
const EARLIEST_END = 7 * 60;

const times = lexiconOf('times');
const NAMED_DAYS = { everyDay: EVERY_DAY, workdays: daysFrom(0, 4), weekend: daysFrom(5, 6), holiday: [] };
const NAMED_SPANS: Record<string, Span> = {
  allDay: [0, DAY_MINUTES],
  morning: [0, NOON],
  afternoon: [NOON, DAY_MINUTES],
};
const SPAN = new RegExp(
  String.raw`(?<!\d[:.]?)(?![2-6]a\b)(${TIME})\s*(?:\p{L}+\.?\s*){0,3}?(?:-|\bto\b)\s*(${TIME})`,
  'u',
);
const BETWEEN = new RegExp(
  String.raw`(?<!\p{L})(\p{L}+) (?:las )?(${TIME}) (?:and|und|et|[yeи]) (?:las )?`,
  'gu',
);
const LONE_TIME = new RegExp(String.raw`(?![2-6]a\b)(${TIME})`, 'u');
const OSM_DAYS = ['Mo', 'Tu', 'We', 'Th', 'Fr', 'Sa', 'Su'];

/** Puts every dash, and every word for "to" that stands before a time, as `-`. */
function plain(text: string): string {
  const folded = fold(text);
  // Russian writes `с 8-00 до 12-30`, but one `10-00` alone is from ten to midnight.
  const hyphened = /(?<![\d:.])(\d\d?)-(00|30|45)(?![:.]?\d)/g;
  const hasHyphens = /(?:^| )(?:с|до|после) /.test(folded) || (folded.match(hyphened)?.length ?? 0) > 1;
  return (hasHyphens ? folded.replace(hyphened, '$1:$2') : folded)
    .replace(/\b([2-6])\.a\b/g, '$1a')
    .replace(BETWEEN, (whole, word, start) => (times.ideasOf(word).includes('between') ? `${start}-` : whole))
    .replace(/(\d)a(?=\W+[\d:]+p\b)/g, '$1am')
    .replace(/(\d)p\b/g, '$1pm')
    .replace(/[‐-―−~]|\.\.+|->/g, '-')
    .replace(/(?<!\b12 ?)\p{L}{4,}|\b12 ?\p{L}{4,}/gu, (word) => readNamedTime(word) ?? word)
    .replace(/(?<=[\dhm.\s])(?<!\d)(\p{L}+(?: las)?)\s+(?=\d)(?![2-6]a\b)/gu, (whole, word, at, all) =>
      times.ideasOf(word).includes('to') && /\d\s?\p{L}{0,5}\.?m?\.?\s*$/u.test(all.slice(0, at))
        ? '-'
        : whole,
    );
}

/** Gives `after 2 pm` and `Mo bis 11 Uhr` their other end. */
function withBothEnds(text: string, clock: ClockStyle): string {
  const [before, written, after, ...more] = text.split(LONE_TIME);
  const time = written && more.length === 0 && readTime(written, clock);
  if (!time) return text;
  const terms = times.terms(before.match(/\p{L}+|-/gu) ?? []);
  const end = terms.findLast(({ ideas }) => ideas.includes('after') || ideas.includes('before'));
  if (!end) return text;
  const at = formatTime(time.minutes + (time.mayBeLater && time.minutes < EARLIEST_END ? NOON : 0));
  const days = terms.slice(0, terms.indexOf(end)).map((term) => term.text);
  return `${days.join(' ')} ${end.ideas.includes('after') ? `${at}-24:00` : `00:00-${at}`} ${after}`;
}

function tokensOf(text: string, notation: Notation): Token[] | undefined {
  if (text.length > LONGEST_PHRASE) return undefined;
  const parts = withBothEnds(plain(text), notation.clock).split(SPAN);
  const tokens: Token[] = [];
  for (let index = 0; index < parts.length; index += 3) {
    if (!addWords(parts[index], tokens, notation.weekday)) return undefined;
    if (index + 1 === parts.length) break;
    const [from, to] = [1, 2].map((step) => readTime(parts[index + step], notation.clock));
    if (!from || !to) return undefined;
    // In `mornings 9-12`, the times say what the word means.
    if ('isNamed' in (tokens.at(-1) ?? {})) tokens.pop();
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
    // `am` is also German for "on", and `from` also starts a span that has its end.
    const [idea] = ideas.filter(
      (each) =>
        each !== 'after' && each !== 'before' && !(word === 'am' && words.length > 2 && each === 'morning'),
    );
    const days = idea ? NAMED_DAYS[idea as keyof typeof NAMED_DAYS] : weekday(word);
    if (days) addDays(days, tokens);
    else if (idea in NAMED_SPANS) tokens.push({ kind: 'spans', spans: [NAMED_SPANS[idea]], isNamed: true });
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
  const tokens = tokensOf(notation.listsWithHyphens ? text.replaceAll('-', ' ') : text, notation) ?? [];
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
  // `Closed on Mondays` leaves the other days open.
  const opens = tokens.some(
    ({ kind }, index) => kind === 'spans' && !['closed', 'pause'].includes(tokens[index - 1]?.kind),
  );
  const week: Week = EVERY_DAY.map(() => (opens ? [] : [NAMED_SPANS.allDay]));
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
      else week[day] = followsAll(spans, week[day]) ? [...week[day], ...spans] : spans;
    }
  }
  return week;
}

/** Later hours are added to a day's, as in `Mo-Fr 8-12, Tu 14-18`. Any others are an exception to them. */
const followsAll = (spans: Span[], earlier: Span[]): boolean =>
  spans.length > 0 && earlier.every(([, close]) => close <= spans[0][0]);

export const without = (spans: Span[], [from, to]: Span): Span[] =>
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
