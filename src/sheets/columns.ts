// Which of a sheet's columns are read, and what is said of the rest.

import { groupBy } from '../../solver/model/index.ts';
import { TEXTS } from '../messages/index.ts';
import { nearestKey, rulesSpeltAs } from '../request/index.ts';
import { type FieldMatch, keyOf } from './fields.ts';
import type { Cell } from './grid.ts';
import type { Heading } from './header.ts';
import type { Findings, Place } from './notes.ts';

export interface Column {
  heading: Cell;
  field: FieldMatch;
  /** The field's dotted name. */
  name: string;
  cells: Cell[];
}

/** The cell of a row that stands under a heading. */
export type PlaceOf = (row: number, heading?: Partial<Cell>) => Place;

interface ColumnRules {
  knownNames: string[];
  isStrict: boolean;
  findings: Findings;
  placeOf: PlaceOf;
}

/** In order of name, so that a list's items are met in order. An API name wins over an alias of it. */
export function chooseColumns(headings: Heading[], body: Cell[][], rules: ColumnRules): Column[] {
  const filled = groupBy(body.flat(), (cell) => cell.column);
  const known = headings.flatMap(({ cell: heading, field }) =>
    field ? { heading, field, name: field.path.join('.'), cells: filled.get(heading.column) ?? [] } : [],
  );
  const chosen = [...groupBy(known, ({ name }) => name).values()].map((rivals) => {
    const [first, second] = rivals.toSorted((a, b) => b.field.closeness - a.field.closeness);
    if (second?.field.closeness === first.field.closeness) {
      rules.findings.fault(TEXTS.sheets.repeatedColumn, rules.placeOf(second.heading.row, second.heading));
    }
    return first;
  });

  for (const { heading } of chosen) filled.delete(heading.column);
  const headingAt = new Map(headings.map(({ cell }) => [cell.column, cell]));
  for (const [column, [first]] of filled) reportUnread(first, headingAt.get(column), rules);

  const { compare } = new Intl.Collator('en', { numeric: true });
  return chosen.sort((a, b) => compare(a.name, b.name));
}

function reportUnread(first: Cell, heading: Cell | undefined, rules: ColumnRules): void {
  const { knownNames, isStrict, findings, placeOf } = rules;
  if (!heading) findings.warn(TEXTS.sheets.namelessColumn, placeOf(first.row, { column: first.column }));
  else if (isStrict || findings.hasRoomForWarnings) {
    const wording = TEXTS.sheets.unknownColumn(likelyName(String(heading.value), knownNames));
    findings[isStrict ? 'fault' : 'warn'](wording, placeOf(heading.row, heading));
  }
}

/** The share of pairs of letters that a slip of the keyboard leaves alone. */
const LIKENESS = 0.7;

/** The known name that a heading is a misspelling of, or another planner's name for. */
export function likelyName(heading: string, knownNames: string[]): string | undefined {
  return misspeltName(heading, knownNames) ?? ruleName(heading, knownNames);
}

/** Only for a heading that is written as a field is: a plain "Volume" is more often one of sales. */
function ruleName(heading: string, knownNames: string[]): string | undefined {
  if (heading.includes(' ') || !/[_.]/.test(heading)) return undefined;
  const rule = rulesSpeltAs(heading).find((key) => knownNames.includes(`extensions.${key}`));
  const hasNames = rule === 'load' || rule === 'capacity';
  return rule && (hasNames ? `${rule}.${heading.split('.').at(-1)}` : `extensions.${rule}`);
}

function misspeltName(heading: string, knownNames: string[]): string | undefined {
  const nearest = nearestKey(heading, knownNames) ?? '';
  const [typed, known] = [heading, nearest].map((name) =>
    [...keyOf(name).matchAll(/(?=(..))/g)].map(([, pair]) => pair),
  );
  const shared = known.filter((pair) => typed.includes(pair)).length;
  return shared > 0 && 2 * shared >= LIKENESS * (typed.length + known.length) ? nearest : undefined;
}
