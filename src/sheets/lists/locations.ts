// Customers as the request's locations, each value with the cell that it came from.
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../notes.ts';
import { Row } from '../row.ts';
import { calendarOf, type ListRhythm } from './calendar.ts';
import type { Customer } from './customer.ts';
import { type ListColumn, placeOf } from './list.ts';
import { WEEKDAY_MEANINGS } from './meanings.ts';
import { type Candidate, fillsOf } from './recognise.ts';
import { isPlaced } from './sift.ts';
import type { Statement } from './statements.ts';

/** What holds for all the rows of a list. */
export interface Shared {
  sources: Candidate[];
  visitors: Map<Customer, string[]>;
  rhythm: ListRhythm;
  isSwapped: boolean;
  findings: Findings;
}

/** The price of a preferred day with no visit. Without one, such a day only breaks ties. */
const PREFERRED_DAY_PRICE = 1000;

const { compare } = new Intl.Collator('en', { numeric: true });

export function toRow(customer: Customer, shared: Shared): Row {
  const { entry } = customer;
  const columns = new Map<string, ListColumn>();
  const row = new Row((name) =>
    placeOf(entry, columns.get(name) ?? shared.sources.find((source) => fillsOf(source) === name)?.column),
  );
  function put(name: string, value: unknown, from?: Statement): void {
    if (value === undefined) return;
    if (from && !columns.has(name)) columns.set(name, from.source.column);
    const rival = row.set(from?.source.field?.path ?? name.split('.'), name, value);
    if (rival && from)
      shared.findings.fault(TEXTS.sheets.conflictingColumns(rival), placeOf(entry, from.source.column));
  }
  const putFact = (name: string, key: keyof Statement) =>
    put(name, customer.stating(key)?.[key], customer.stating(key));

  put('id', customer.id, customer.under('id')[0]);
  for (const name of ['title', 'phone', 'comments'] as const)
    put(name, customer.text(name, '; '), customer.under(name)[0]);
  const { address, point } = customer;
  put('address', address, customer.under('address', 'street', 'postcode', 'town')[0]);
  // Programs write 0, 0 where they found no point.
  if (!address || (isPlaced(customer) && (point.lat !== 0 || point.lon !== 0))) {
    const from = (half: 'lat' | 'lon') => customer.under(half)[0] ?? customer.stating('point');
    put('point.lat', shared.isSwapped ? point.lon : point.lat, from('lat'));
    put('point.lon', shared.isSwapped ? point.lat : point.lon, from('lon'));
  }
  // In order of name, so that the items of a list are met in order.
  const fields = customer.statements
    .filter(({ source }) => source.field)
    .sort((a, b) => compare(a.source.meaning, b.source.meaning));
  for (const field of fields) put(field.source.meaning, field.value, field);
  putFact('service_duration_s', 'seconds');
  const hours = customer.hours;
  if (customer.stating('isBase')?.isBase) {
    put('type', 'base', customer.stating('isBase'));
    return row;
  }

  if (hours) put('extensions.opening_hours', ...hours);
  putFact('visit_count', 'visitCount');
  putFact('extensions.importance', 'importance');
  put('extensions.employees', shared.visitors.get(customer), customer.under('employees')[0]);

  const { everyDays, allowed, denied } = calendarOf(customer, shared.rhythm);
  const [named] = customer.under('visit_days', ...WEEKDAY_MEANINGS);
  put(
    'extensions.every_days',
    everyDays,
    customer.stating('everyDays') ?? customer.stating('weeks') ?? named,
  );
  if (!row.values.allowed_days) put('allowed_days', allowed, named ?? customer.under('open_days')[0]);
  if (!row.values.denied_days)
    put('denied_days', denied, customer.under('closed_days', 'open_days')[0] ?? customer.stating('weeks'));
  const isPreferring = fields.some(
    ({ source }) => source.meaning === 'preferred_days' && source.basis === 'heading',
  );
  if (isPreferring) put('penalty.preferred_days.per_day', PREFERRED_DAY_PRICE);
  return row;
}
