// Finds the row of column names, under any titles and labels.
import type { FieldMatch, Vocabulary } from './fields.ts';
import type { Cell } from './grid.ts';

export interface Heading {
  cell: Cell;
  /** Absent where the name is unknown. */
  field?: FieldMatch;
}

export interface Header {
  /** Its place among the sheet's filled rows. */
  index: number;
  headings: Heading[];
  /** Grows with the number of known names, and with how exactly they are spelt. */
  score: number;
}

export const HEADER_SEARCH_ROWS = 50;

export function findHeader(rows: Cell[][], vocabulary: Vocabulary): Header | undefined {
  let best: Header | undefined;
  for (const [index, cells] of rows.slice(0, HEADER_SEARCH_ROWS).entries()) {
    const headings = cells.map((cell) => ({ cell, field: vocabulary.match(String(cell.value)) }));
    const score = headings.reduce((sum, { field }) => sum + (field ? 3 + field.closeness : 0), 0);
    if (score > (best?.score ?? 0)) best = { index, headings, score };
  }
  return best;
}
