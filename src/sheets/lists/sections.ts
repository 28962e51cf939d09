// Titles between a list's rows, such as `Monday` or `Rep: North`, which hold for the rows below them.
import type { Cell } from '../grid.ts';
import { LONGEST_PHRASE } from '../words/lexicon.ts';

interface Sections {
  /** What all the titles have before a colon, or nothing. */
  heading: string;
  /** By the numbers of the rows that they hold for. */
  titles: Map<number, string>;
}

/** In a narrower list, a row of one cell is as likely a customer. */
const LEAST_WIDTH = 3;

export function findSections(
  rows: Cell[][],
  parts: { headings: Cell[]; rows: Cell[][] }[],
): Sections | undefined {
  if (parts.some(({ headings }) => headings.length < LEAST_WIDTH)) return undefined;
  const listed = new Set(parts.flatMap((part) => part.rows));
  const titles = new Map<number, string>();
  let title: string | undefined;
  for (const cells of rows) {
    const [{ row, value }] = cells;
    // Above a list's only header stands the title of the whole.
    if (cells.length === 1 && (listed.has(cells) || parts.length > 1))
      title = String(value).slice(0, LONGEST_PHRASE);
    else if (listed.has(cells) && title) titles.set(row, title);
  }
  const distinct = [...new Set(titles.values())];
  if (distinct.length < 2) return undefined;
  const label = distinct[0].slice(0, distinct[0].indexOf(':') + 1);
  if (!label || !distinct.every((each) => each.startsWith(label) && each !== label))
    return { heading: '', titles };
  for (const [row, each] of titles) titles.set(row, each.slice(label.length).trim());
  return { heading: label.slice(0, -1).trim(), titles };
}
