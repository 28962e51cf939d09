// Finds a list's headings: under any titles, in one row or in two, and again further down.
import type { HeaderFinder } from '../csv/read.ts';
import { weekdaysOfHeadings } from '../everyday/weekdays.ts';
import { keyOf } from '../fields.ts';
import type { Cell } from '../grid.ts';
import { HEADER_SEARCH_ROWS } from '../header.ts';
import { locationColumns } from '../vocabularies.ts';
import { meaningsOfHeading, SURE_RANK } from './heading-rules.ts';

export interface ListHeader {
  /** The place of its last row among the sheet's filled rows: -1 above a table that has no headings. */
  index: number;
  /** How many rows it takes. */
  height: number;
  headings: Cell[];
  score: number;
  /** 2 if it has coordinates, 1 if only addresses. */
  placing: number;
}

/** So many of a row's cells tell enough. */
const WIDEST_HEADER = 300;
/** What a heading adds to its row's score. One of the API's names adds its closeness too. */
const SCORE = { name: 3, words: 3, someWords: 1 };

const vocabulary = locationColumns(false);

const textOf = ({ value }: Cell): string => String(value);
const isNumber = (cell: Cell): boolean => /^[-+]?[\d\s.,:]+$/.test(textOf(cell));
export const holdsDegrees = (cell: Cell): boolean =>
  /(?<![\d.])\d{1,3}(?:[.,]\d{3,}(?![\d.,]*[.,]\d\d\b)|°)/.test(textOf(cell));
const isData = (cells: Cell[]): boolean =>
  cells.some(holdsDegrees) || 2 * cells.filter(isNumber).length > cells.length;

function scoreOf(cell: Cell): number {
  const field = vocabulary.match(textOf(cell));
  if (field) return SCORE.name + field.closeness;
  const [best] = meaningsOfHeading(textOf(cell));
  if (!best) return 0;
  return best.rank >= SURE_RANK && !/\d/.test(textOf(cell)) ? SCORE.words : SCORE.someWords;
}

function placingOf(headings: Cell[]): number {
  const meanings = new Set(
    headings.flatMap((cell) => meaningsOfHeading(textOf(cell))).map(({ meaning }) => meaning),
  );
  const isNamed = headings.some((cell) => /^(?:point|coord|gps|коорд)/i.test(textOf(cell)));
  if ((meanings.has('lat') && meanings.has('lon')) || isNamed) return 2;
  return Number(
    ['point', 'lon_lat', 'address', 'street', 'postcode', 'town'].some((each) => meanings.has(each)),
  );
}

function headerOf(headings: Cell[], index: number, height: number): ListHeader {
  const looked = headings.slice(0, WIDEST_HEADER);
  const weekdays = weekdaysOfHeadings(looked.map(textOf));
  const score = looked.reduce(
    (sum, cell, at) => sum + (weekdays[at] === undefined ? scoreOf(cell) : SCORE.words),
    0,
  );
  return { index, height, headings, score, placing: placingOf(looked) };
}

/** A heading that spans several columns stands over the first of them, and leaves gaps over the rest. */
function joinRows(upper: Cell[], lower: Cell[] | undefined): Cell[] | undefined {
  if (!lower || lower[0].row !== upper[0].row + 1 || lower.some((cell) => /\d\d/.test(textOf(cell))))
    return undefined;
  const joined = new Map(upper.map((cell) => [cell.column, cell]));
  if (lower.every(({ column }) => joined.has(column)) || lower.length > WIDEST_HEADER) return undefined;
  for (const cell of lower) {
    const above = upper.findLast(({ column }) => column <= cell.column);
    const both = { ...cell, value: `${above?.value} ${cell.value}` };
    const isOwn = !above || above.value === cell.value || (scoreOf(both) < SCORE.words && scoreOf(cell) > 0);
    joined.set(cell.column, isOwn ? cell : both);
  }
  return [...joined.values()].sort((a, b) => a.column - b.column);
}

/** The header that starts in a row. */
export function headerAt(rows: Cell[][], index: number): ListHeader {
  const single = headerOf(rows[index], index, 1);
  const joined = joinRows(rows[index], rows[index + 1]);
  if (!joined) return single;
  const [double, lower] = [headerOf(joined, index + 1, 2), headerOf(rows[index + 1], index + 1, 1)];
  return double.score > Math.max(single.score, lower.score) ? double : single;
}

/** The row with the most known headings. Where none is known, the values may still tell what they are. */
export function findListHeader(rows: Cell[][]): ListHeader | undefined {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const width = Math.max(...top.map((cells) => cells.length));
  const isWide = (cells: Cell[]) => 2 * cells.length > width;
  let best: ListHeader | undefined;
  for (const [index, cells] of top.entries()) {
    if (isData(cells)) continue;
    const header = headerAt(rows, index);
    const least = isWide(header.headings) ? SCORE.words : 2 * SCORE.words;
    if (header.score >= least && header.score > (best?.score ?? 0)) best = header;
  }
  const first = top.findIndex(isWide);
  if (best || first < 0) return best;
  const placing = top.some((cells) => cells.filter(holdsDegrees).length > 1) ? 1 : 0;
  const guess = { score: 1 - 1 / (width + 1), placing };
  return isData(top[first])
    ? { ...guess, index: first - 1, height: 0, headings: [] }
    : { ...guess, index: first, height: 1, headings: top[first] };
}

const namesCoordinates = (cells: Cell[]): boolean =>
  cells.length > 1 &&
  !cells.some(isNumber) &&
  !isData(cells) &&
  cells.filter((cell) => scoreOf(cell) >= SCORE.words).length > 1 &&
  placingOf(cells) === 2;

/** Gives a test for a row that starts another part of the list that has this header. */
export function laterHeaders({ headings, placing }: ListHeader): (cells: Cell[]) => boolean {
  const keys = new Set(headings.map((cell) => keyOf(textOf(cell))));
  return (cells) => {
    if (cells.some(isNumber) && headings.every((cell) => !isNumber(cell))) return false;
    const repeated = cells.filter((cell) => keys.has(keyOf(textOf(cell)))).length;
    return (repeated > 1 && 2 * repeated > cells.length) || (placing === 2 && namesCoordinates(cells));
  };
}

export const LIST_HEADERS: HeaderFinder = {
  find(rows) {
    const header = findListHeader(rows);
    // Of a header's two rows, either may be the wider.
    const isUpperWider =
      header?.height === 2 && header.headings.at(-1)?.row === rows[header.index - 1][0].row;
    return header && { score: header.score, index: header.index - Number(isUpperWider) };
  },
  isAnother: namesCoordinates,
};
