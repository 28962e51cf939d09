// How often a customer is seen, and on which days, from its frequency, its weekdays and its weeks together.
import { DateTime } from 'luxon';
import { TEXTS } from '../../messages/index.ts';
import { WEEKDAYS } from '../../request/dates.ts';
import { LIMITS } from '../../request/limits.ts';
import { readDate } from '../cells/dates.ts';
import { DAYS_IN } from '../everyday/frequency.ts';
import { EVERY_DAY } from '../everyday/weekdays.ts';
import { CYCLE, daysOutside, type Weeks } from '../everyday/weeks.ts';
import type { Findings } from '../notes.ts';
import type { Row } from '../row.ts';
import type { TableSettings } from '../settings.ts';
import type { Customer } from './customer.ts';
import { placeOf } from './list.ts';
import { WEEKDAY_MEANINGS } from './meanings.ts';
import { type Candidate, fillsOf } from './recognise.ts';

/** What only all the rows together can tell. */
export interface ListRhythm {
  /** With no frequency, each day that a row names is a visit. */
  visitsEachDay: boolean;
  /** In weeks, for the rows that name weeks and no frequency. */
  cycle: number;
  period: { date: string; days: number };
}

/** Rows that name more days than this say when the customer may be seen, and not how often. */
const MOST_VISIT_DAYS = 3;

export function rhythmOfList(
  customers: Customer[],
  sources: Candidate[],
  settings: TableSettings,
  findings: Findings,
): ListRhythm {
  const weeks = customers.flatMap((customer) => (customer.weeks?.of ? [] : (customer.weeks?.numbers ?? [])));
  const cycle = weeks.some((week) => week > 2) ? CYCLE : 2;
  const cyclic = customers.find((customer) => customer.weeks && !customer.weeks.of);
  if (cyclic) findings.warn(TEXTS.lists.weeksOfCycle(cycle), cyclic.stating('weeks')?.source.column.place);

  const counted = sources.find(
    (each) => /^(?:visit_count|visits\b|mandatory_days)/.test(fillsOf(each)) && each.column.cells.length > 0,
  );
  if (counted && !counted.field) warnOfSingleVisits(customers, counted, findings);
  return {
    visitsEachDay: !counted && namesFewDays(customers, sources, cyclic ? undefined : findings),
    cycle,
    period: periodOf(settings),
  };
}

export const periodOf = (settings: TableSettings): ListRhythm['period'] => ({
  date: readDate(settings.date ?? '', settings.date_order === 'mdy' ? 'mdy' : 'dmy') ?? '',
  days: Math.min(Number(settings.planning_days) || DAYS_IN.month, LIMITS.days),
});

/** Even four weeks may hold no second Wednesday of a month. */
export function missesPeriod(customer: Customer, period: ListRhythm['period']): boolean {
  const { weeks } = customer;
  if (weeks?.of !== 'month' || !period.date) return false;
  const [outside, named] = [daysOutside(weeks, CYCLE, period), customer.daysUnder('visit_days')];
  const first = DateTime.fromISO(period.date, { zone: 'utc' }).weekday - 1;
  const days = Array.from({ length: period.days }, (_, day) => day);
  return days.every((day) => outside.includes(day) || !named?.includes((first + day) % DAYS_IN.week));
}

/** A list that is exported on the period's first day has that day's visits, and a request takes only earlier ones. */
export function settleLastVisits(rows: Row[], { period }: ListRhythm, findings: Findings): void {
  const eve = DateTime.fromISO(period.date, { zone: 'utc' }).minus({ days: 1 }).toISODate();
  const isLate = (date: unknown) =>
    eve !== null && /^\d{4}-\d\d-\d\d$/.test(String(date)) && String(date) > eve;
  const late = rows.filter(({ values }) => isLate(values.last_visit_date));
  for (const { values } of late) values.last_visit_date = eve;
  if (eve && late[0])
    findings.warn(TEXTS.lists.lateLastVisits(eve, late.length), late[0].place('last_visit_date'));
}

function warnOfSingleVisits(customers: Customer[], { column }: Candidate, findings: Findings): void {
  const lacking = customers.filter(
    ({ statements }) =>
      !statements.some((said) => said.source.column === column || said.weeks || said.isBase),
  );
  if (lacking.length > 0)
    findings.warn(TEXTS.lists.singleVisits(lacking.length), placeOf(lacking[0].entry, column));
}

function namesFewDays(customers: Customer[], sources: Candidate[], findings?: Findings): boolean {
  const source = sources.find(({ meaning }) => ['visit_days', ...WEEKDAY_MEANINGS].includes(meaning));
  if (!source) return false;
  if (source.basis === 'setting' && source.meaning === 'visit_days') return true;
  const counts = customers.flatMap((customer) => customer.daysUnder('visit_days')?.length ?? []).sort();
  if (!(counts[(counts.length - 1) >> 1] <= MOST_VISIT_DAYS)) return false;
  findings?.warn(TEXTS.lists.visitEachDay, source.column.place);
  return true;
}

interface Calendar {
  everyDays?: number;
  allowed?: string[];
  denied?: (string | number)[];
}

/** `1st & 3rd Monday` is a visit on both, unless a frequency beside it asks for another number. */
function visitsEachNamedDay(customer: Customer, { numbers }: Weeks): boolean {
  const stated = customer.stating('everyDays')?.everyDays;
  const named = numbers.length * (customer.daysUnder('visit_days')?.length ?? 0);
  return stated ? Math.round(DAYS_IN.month / stated) === named : !customer.stating('visitCount');
}

export function calendarOf(customer: Customer, { visitsEachDay, cycle, period }: ListRhythm): Calendar {
  const [visited, open, closed] = (['visit_days', 'open_days', 'closed_days'] as const).map((meaning) =>
    customer.daysUnder(meaning),
  );
  const { weeks } = customer;
  const stated = customer.stating('everyDays')?.everyDays;
  const eachWeek = visited && visitsEachDay ? visited.length : undefined;
  const ownCycle = weeks?.of ? 2 : cycle;
  const share = weeks ? weeks.numbers.length / ownCycle : 1;
  const isImplied = (weeks ?? eachWeek) && !customer.stating('visitCount');
  const everyDays = stated ?? (isImplied ? DAYS_IN.week / share / (eachWeek ?? 1) : undefined);

  // Several visits in every other week have no even gaps: they are one on each day that is left.
  const isInBursts =
    weeks?.of === 'month' ? visitsEachNamedDay(customer, weeks) : !stated && share < 1 && (eachWeek ?? 1) > 1;

  const shut = EVERY_DAY.filter((day) => closed?.includes(day) || (visited && open && !open.includes(day)));
  const denied: (string | number)[] = shut.map((day) => WEEKDAYS[day]);
  // Beside a frequency, the weeks only say where in it the visits fall: week 1 of a weekly round is every week.
  const turn = weeks && stated && !weeks.of ? (weeks.numbers.length * stated) / DAYS_IN.week : ownCycle;
  if (weeks && Number.isInteger(turn) && turn <= CYCLE) denied.push(...daysOutside(weeks, turn, period));
  return {
    everyDays: isInBursts ? 1 : everyDays,
    allowed: (visited ?? open)?.map((day) => WEEKDAYS[day]),
    denied: denied.length > 0 ? denied : undefined,
  };
}
