// What the planner said of a file's columns, kept in this browser for the next file with those headings.
import type { TableCheck } from '../../api/types.ts';
import { recallAll, rememberAmong } from '../../common/storage.ts';

const MOST_LAYOUTS = 50;

/** Meanings, by the keys of columns. */
export type Choices = Record<string, string>;

/** The same whatever the order of the columns. */
export const layoutOf = (table?: TableCheck): string =>
  JSON.stringify(table?.columns.map(({ key }) => key).sort() ?? []);

export const recallChoices = (): Map<string, Choices> => recallAll('columns');

export const rememberChoices = (layout: string, choices?: Choices): void =>
  rememberAmong('columns', layout, choices, MOST_LAYOUTS);
