// Gives each column its meaning. The setting comes first, then the API's names, a heading's words, and values.
import { weekdaysOfHeadings } from '../everyday/weekdays.ts';
import { weeksOfHeadings } from '../everyday/weeks.ts';
import type { Field, Vocabulary } from '../fields.ts';
import { guessByValues } from './by-values.ts';
import { UNREAD } from './choices.ts';
import { fitOf, fitOfField, isBlank, varietyOf } from './fit.ts';
import { ideasIn, meaningsOfHeading, SURE_RANK } from './heading-rules.ts';
import type { List, ListColumn } from './list.ts';
import {
  isMeaning,
  MEANING_OF_FIELD,
  MEANINGS,
  type Meaning,
  WEEK_MEANINGS,
  WEEKDAY_MEANINGS,
} from './meanings.ts';

export type Basis = 'setting' | 'name' | 'heading' | 'values';

export interface Candidate {
  column: ListColumn;
  /** One of `MEANINGS`, or the dotted name of `field`. */
  meaning: string;
  field?: Field;
  basis: Basis;
  rank: number;
}

export interface Recognition {
  read: Map<ListColumn, Candidate>;
  /** All that each column could be, the best first. */
  candidates: Candidate[];
  /** For an unread column, what its heading says that its values do not bear out. */
  misfits: Map<ListColumn, string>;
}

const RANK = { setting: 1000, name: 100, weekday: 50, houseNumber: 40, numberedAddress: 4, distinctIds: 8 };
const OF_WINDOWS = /^(?:hard_window|hard_time_window|penalty\.(?:early|late|out_of_time))/;
const LEAST_FIT = 0.5;
/** Neither is of use alone, and alone either is more likely something else. */
const PAIRS = [
  ['lat', 'lon'],
  ['opens', 'closes'],
];

export const fillsOf = ({ meaning, field }: Candidate): string =>
  !field && isMeaning(meaning) ? MEANINGS[meaning].fills : meaning;

export function recognise(
  list: List,
  choices: Map<ListColumn, string>,
  vocabulary: Vocabulary,
  isStrict: boolean,
): Recognition {
  const misfits = new Map<ListColumn, string>();
  const headings = list.columns.map(({ heading }) => heading);
  const [weekdays, weeks] = [weekdaysOfHeadings(headings), weeksOfHeadings(headings)];

  const pricesWindows = headings.some((heading) =>
    OF_WINDOWS.test(vocabulary.match(heading)?.path.join('.') ?? ''),
  );

  function candidate(column: ListColumn, name: string, basis: Basis, rank: number): Candidate {
    const field = isMeaning(name) ? undefined : vocabulary.match(name);
    const path = field?.path.join('.') ?? name;
    const meaning = MEANING_OF_FIELD[path] ?? path;
    return { column, meaning, field: isMeaning(meaning) ? undefined : field, basis, rank };
  }

  function candidatesOf(column: ListColumn, index: number): Candidate[] {
    const chosen = choices.get(column);
    if (chosen) return chosen === UNREAD ? [] : [candidate(column, chosen, 'setting', RANK.setting)];
    const { heading } = column;
    const byWords = meaningsOfHeading(heading);
    const weekday = weekdays[index];
    if (weekday !== undefined) byWords.unshift({ meaning: WEEKDAY_MEANINGS[weekday], rank: RANK.weekday });
    if (weeks[index]) byWords.unshift({ meaning: WEEK_MEANINGS[weeks[index] - 1], rank: RANK.weekday });
    if (isHouseNumber(heading, list.columns.slice(Math.max(0, index - 2), index)))
      byWords.unshift({ meaning: 'house_number', rank: RANK.houseNumber });
    const all = byWords.map(({ meaning, rank }) => candidate(column, meaning, 'heading', rank));

    // A table that was made for this program has always meant its window by these words.
    const name = (isStrict || pricesWindows) && /^opening hours$/i.test(heading) ? 'time_window' : heading;
    const match = vocabulary.match(name);
    if (match) {
      const named = candidate(column, name, 'name', RANK.name + match.closeness);
      // `service_duration_s` can mean nothing else, whatever stands under it. `Type` and `Priority` can.
      const isTechnical = /[._]/.test(heading) && `.${match.path.join('.')}`.endsWith(`.${heading}`);
      if (isTechnical || TEXT_FIELDS.includes(named.meaning) || column.sample.every(isBlank)) return [named];
      all.unshift(named);
    }
    const fitting = all.filter(({ meaning, field }) =>
      field
        ? fitOfField(column, field) >= LEAST_FIT
        : isMeaning(meaning) && fitOf(column, meaning) >= LEAST_FIT,
    );
    if (fitting.length === 0 && all[0]?.rank >= SURE_RANK) misfits.set(column, all[0].meaning);
    return fitting.map((each) => ({ ...each, rank: each.rank + bonusOf(each) }));
  }

  const candidates = list.columns.flatMap(candidatesOf).sort((a, b) => b.rank - a.rank);
  const read = new Map<ListColumn, Candidate>();
  const take = (each: Candidate) => {
    if (!read.has(each.column) && hasRoomFor(each, [...read.values()], list)) read.set(each.column, each);
  };
  candidates.forEach(take);
  dropHalves(read);
  const open = list.columns.filter((column) => !read.has(column) && !choices.has(column));
  guessByValues(open, new Set([...read.values()].map(({ meaning }) => meaning))).forEach(take);
  return { read, candidates, misfits };
}

/** Any value fits these. */
const TEXT_FIELDS = ['id', 'title', 'address', 'phone', 'comments'];

const UUID = /^\{?[\da-f]{8}-[\da-f]{4}-/i;

/** Of two columns of names, the one that repeats less is the customer's. A `Location` with numbers is an address. */
function bonusOf({ meaning, basis, column }: Candidate): number {
  if (basis !== 'heading') return 0;
  if (meaning === 'title') return varietyOf(column);
  // A program's own key is of less use to people than any code that tells the rows apart.
  if (meaning === 'id')
    return UUID.test(column.sample[0]) ? -RANK.distinctIds : RANK.distinctIds * (varietyOf(column) - 1);
  const numbered = column.sample.filter((text) => /\d\W+\p{L}|,/u.test(text));
  return meaning === 'address' && 2 * numbered.length > column.sample.length ? RANK.numberedAddress : 0;
}

/** A bare `No.` or `Número` soon after the street. */
function isHouseNumber(heading: string, before: ListColumn[]): boolean {
  const [ideas, ...more] = ideasIn(heading);
  const follows = before
    .flatMap((column) => ideasIn(column.heading))
    .some((each) => each.includes('street') || each.includes('address'));
  return follows && more.length === 0 && ideas?.includes('id') === true && /^(?:n|№|#)/i.test(heading);
}

/** Columns compete only where they stand in one part of the list. */
function hasRoomFor(candidate: Candidate, taken: Candidate[], { parts }: List): boolean {
  const { column, meaning, rank, basis } = candidate;
  const rival = taken.find(
    (other) =>
      fillsOf(other) === fillsOf(candidate) &&
      parts.some(({ columns }) =>
        [column, other.column].every((each) => [...columns.values()].includes(each)),
      ),
  );
  if (!rival) return true;
  if (!isMeaning(meaning) || !(MEANINGS[meaning] as Meaning).isRepeatable || basis === 'values') return false;
  // A second line of an address, or the hours of the afternoon; but not a second address.
  const isSequel = /[2-9]\W*$/.test(column.heading) || (rival.rank === rank && meaning !== 'address');
  return isSequel || basis === 'setting' || ['comments', 'phone'].includes(meaning);
}

function dropHalves(read: Map<ListColumn, Candidate>): void {
  const all = [...read.values()];
  for (const pair of PAIRS) {
    const halves = all.filter(({ meaning }) => pair.includes(meaning));
    if (pair.every((half) => halves.some(({ meaning }) => meaning === half))) continue;
    for (const { column, basis } of halves) if (basis === 'heading') read.delete(column);
  }
}
