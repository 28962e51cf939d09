// One list out of all the tabs and parts that it is kept in. Columns with the same heading are one column.
import { TEXTS } from '../../messages/index.ts';
import { sampleOf } from '../everyday/cells.ts';
import { type Cell, columnLetters, type Sheet } from '../grid.ts';
import type { Findings, Place } from '../notes.ts';
import { says } from '../words/index.ts';
import { fold } from '../words/lexicon.ts';
import { findListHeader, headerAt, holdsDegrees, laterHeaders } from './headers.ts';
import { findSections } from './sections.ts';

/** The column that the names of the tabs make. */
export const SHEET_KEY = '$sheet';
/** The column that the titles between the rows make. */
export const SECTION_KEY = '$section';
/** The numbers of those two, which no real column has. */
const MADE_UP = { sheet: 0, section: -1 };

export const isMadeUp = ({ letter }: ListColumn): boolean => letter === '';

export interface ListColumn {
  /** What the `columns` setting calls it. */
  key: string;
  heading: string;
  letter: string;
  /** Of its heading, or else of its first value. */
  place: Place;
  /** Those of the rows that look like customers. */
  cells: Cell[];
  sample: string[];
}

/** The rows under one header. */
export interface Part {
  sheet?: string;
  /** By their numbers in the sheet. */
  columns: Map<number, ListColumn>;
}

export interface Entry {
  part: Part;
  row: number;
  cells: Cell[];
  isHidden: boolean;
  /** It looks like a total, a title or a footnote. */
  aside?: 'total' | 'note';
}

export interface List {
  columns: ListColumn[];
  parts: Part[];
  entries: Entry[];
}

export function placeOf({ part, row }: Entry, column?: ListColumn): Place {
  const [number = 0] = [...part.columns].find(([, each]) => each === column) ?? [];
  return {
    sheet: part.sheet,
    row,
    ...(number > 0 && { column: number, heading: column?.heading || undefined }),
  };
}

export function gatherList(sheets: Sheet[], findings: Findings): List {
  const columns = new Map<string, ListColumn>();
  const list: List = { columns: [], parts: [], entries: [] };

  function addColumn(part: Part, { row, column, value }: Cell, isHeading: boolean): void {
    const [heading, letter] = [
      isHeading ? String(value).replace(/\s+/g, ' ') : '',
      columnLetters(Math.max(0, column)),
    ];
    const known = columns.get(fold(heading));
    const isRepeated = known !== undefined && [...part.columns.values()].includes(known);
    const madeUp = column === MADE_UP.sheet ? SHEET_KEY : SECTION_KEY;
    const key = !letter ? madeUp : heading && !isRepeated ? heading : `$${letter}`;
    const place = !letter ? {} : { sheet: part.sheet, row, column, heading: heading || undefined };
    const shared = columns.get(fold(key)) ?? { key, heading, letter, place, cells: [], sample: [] };
    columns.set(fold(key), shared);
    part.columns.set(column, shared);
  }

  for (const sheet of sheets) {
    const parts = partsOf(sheet, findings);
    const sections = findSections(sheet.rows, parts);
    for (const { headings, rows } of parts) {
      const part: Part = { sheet: sheet.name, columns: new Map() };
      list.parts.push(part);
      for (const heading of headings) addColumn(part, heading, true);
      if (sections) addColumn(part, { row: 0, column: MADE_UP.section, value: sections.heading }, true);
      const widths = rows.map((cells) => cells.length).sort((a, b) => a - b);
      for (const own of rows) {
        const [{ row }] = own;
        const aside = asideOf(
          own,
          Math.max(widths[widths.length >> 1], headings.length - 1),
          own === rows.at(-1),
        );
        const cells = [...own];
        if (sheets.length > 1) cells.push({ row, column: MADE_UP.sheet, value: sheet.name ?? '' });
        const section = sections?.titles.get(row);
        if (section) cells.push({ row, column: MADE_UP.section, value: section });
        list.entries.push({ part, row, cells, aside, isHidden: sheet.hiddenRows?.has(row) ?? false });
        for (const cell of aside ? [] : cells) {
          if (!part.columns.has(cell.column)) addColumn(part, cell, false);
          part.columns.get(cell.column)?.cells.push(cell);
        }
      }
    }
  }
  list.columns = [...columns.values()].sort(
    (a, b) => (a.place.column ?? Infinity) - (b.place.column ?? Infinity),
  );
  for (const column of list.columns) column.sample = sampleOf(column.cells);
  return list;
}

function asideOf(cells: Cell[], usualWidth: number, isLast: boolean): Entry['aside'] {
  // A sum under each column of numbers adds up the coordinates too.
  if (!isLast && cells.some(holdsDegrees)) return undefined;
  const words = cells.filter(({ value }) => /\p{L}{2}/u.test(String(value)));
  const [first = ''] = String(words[0]?.value ?? '').split(/[\s:]/);
  // A filling station may be called Total, but it fills its row.
  if (says(first, 'total') && words.length === 1 && cells.length < usualWidth) return 'total';
  return cells.length === 1 && usualWidth > 2 && !holdsDegrees(cells[0]) ? 'note' : undefined;
}

function partsOf({ name, rows }: Sheet, findings: Findings): { headings: Cell[]; rows: Cell[][] }[] {
  const best = findListHeader(rows);
  if (!best) return [];
  const isHeader = laterHeaders(best);
  const start = best.index + 1 - best.height;
  const parts: ReturnType<typeof partsOf> = [];
  const above: Cell[][] = [];
  for (let index = 0; index < rows.length; index++) {
    const cells = rows[index];
    if (index !== start && !isHeader(cells)) {
      (parts.at(-1)?.rows ?? above).push(cells);
      continue;
    }
    const header = index === start ? best : headerAt(rows, index);
    // A header with nothing under it is a row of labels.
    if (parts.at(-1)?.rows.length === 0) parts.pop();
    parts.push({ headings: header.headings, rows: [] });
    index = header.index;
    if (header.height === 0) parts[0].rows.push(rows[++index]);
  }
  const lost = above.filter(
    (cells) =>
      2 * cells.length > best.headings.length &&
      cells.some(({ value }) => /\d[.,]\d|^\d+ \p{L}/u.test(String(value))),
  );
  if (lost.length > 0)
    findings.warn(TEXTS.lists.aboveHeader(lost.length), { sheet: name, row: lost[0][0].row });
  return parts;
}
