// Which rows are customers. Every other row is named, with the reason.

import { groupBy } from '../../../solver/model/index.ts';
import { type Messages, TEXTS } from '../../messages/index.ts';
import type { Findings } from '../notes.ts';
import { type ListRhythm, missesPeriod } from './calendar.ts';
import { Customer } from './customer.ts';
import { type Entry, placeOf } from './list.ts';
import type { StatementReader } from './statements.ts';

export interface Skipped {
  entry: Entry;
  reason: keyof Messages['lists']['skipped'];
}

interface Rules {
  skipsHidden: boolean;
  /** A row with no place, or with an id that is taken, is a fault. */
  isStrict: boolean;
  period: ListRhythm['period'];
}

/** More numbers than anyone reads in a sentence. The check lists them all. */
const MOST_NAMED_ROWS = 20;
/** What a second row for one customer adds to the first. */
const ADDED = ['visit_days', 'visit_weeks', 'employees', 'comments'] as const;

export const isPlaced = ({ point: { lat, lon } }: Customer): boolean =>
  lat !== undefined && lon !== undefined;

export function sift(entries: Entry[], reader: StatementReader, rules: Rules, findings: Findings) {
  const customers: Customer[] = [];
  const skipped: Skipped[] = [];
  const known = new Map<string, Customer>();
  for (const entry of entries) {
    const early = entry.isHidden && rules.skipsHidden ? 'hidden' : entry.aside;
    const customer = new Customer(entry, early ? [] : reader.read(entry));
    const identity = identityOf(customer);
    const twin = rules.isStrict ? undefined : known.get(identity);
    const reason = early ?? reasonToSkip(customer, rules) ?? (twin && 'repeated');
    if (reason === 'repeated')
      twin?.statements.push(
        ...customer.under(...ADDED),
        ...customer.statements.filter(({ isMarked }) => isMarked),
      );
    if (reason) skipped.push({ entry, reason });
    else customers.push(customer);
    if (!reason && identity) known.set(identity, customer);
  }

  for (const [reason, rows] of groupBy(skipped, (each) => each.reason)) {
    for (const [sheet, own] of groupBy(rows, ({ entry }) => entry.part.sheet)) {
      const numbers = own.slice(0, MOST_NAMED_ROWS).map(({ entry }) => entry.row);
      findings.warn(TEXTS.lists.skippedRows(reason, numbers, own.length), { sheet, row: numbers[0] });
    }
  }
  const hidden = customers.filter(({ entry }) => entry.isHidden);
  if (hidden.length > 0) findings.warn(TEXTS.lists.hiddenRows(hidden.length), placeOf(hidden[0].entry));
  return { customers, skipped };
}

/** Rows are one customer if they agree in id, name and place; with no id, only where they name days. */
function identityOf(customer: Customer): string {
  const title = customer.text('title');
  if (!customer.id && !(title && customer.daysUnder('visit_days'))) return '';
  return JSON.stringify([customer.id, title, customer.point, customer.address]);
}

function reasonToSkip(customer: Customer, { isStrict, period }: Rules): Skipped['reason'] | undefined {
  if (customer.statements.some(({ isActive }) => isActive === false)) return 'inactive';
  if (customer.stating('visitCount')?.visitCount === 0 && !customer.stating('isBase')?.isBase)
    return 'noVisit';
  if (missesPeriod(customer, period)) return 'otherDays';
  return isStrict || isPlaced(customer) || customer.address ? undefined : 'noPlace';
}

/** A row with no id is known by its number. An id that is taken gets that number too, unless it is meant as a key. */
export function settleRowIds(customers: Customer[], isStrict: boolean, findings: Findings): void {
  const hasTabs = new Set(customers.map(({ entry }) => entry.part.sheet)).size > 1;
  const hasIds = customers.some(({ id }) => id !== undefined);
  const owners = new Map<string, Customer>();
  const renamed: Customer[] = [];
  for (const customer of customers) {
    const { entry, id } = customer;
    const number = hasTabs ? `${entry.part.sheet}!${entry.row}` : String(entry.row);
    const owner = id === undefined ? undefined : owners.get(id);
    const isKey =
      isStrict ||
      (customer.under('id')[0]?.source.column.heading === 'id' && owner?.entry.part === entry.part);
    if (!hasIds) customer.id = number;
    else if (id === undefined ? !isStrict : owner && !isKey) {
      customer.id = `${id ?? ''}#${number}`;
      renamed.push(customer);
    } else if (id !== undefined) owners.set(id, customer);
  }
  if (renamed.length > 0)
    findings.warn(TEXTS.lists.renamedRows(String(renamed[0].id), renamed.length), placeOf(renamed[0].entry));
}
