// Compiles the hours of the locations. Equal calendars share a row, and equal days a list of spans.
import type { Hours, OpenSpan } from '../model/hours.ts';
import { type HourColumns, NONE } from '../model/problem.ts';
import type { Scenario } from '../model/scenario.ts';
import { Catalogue, flags, floats, integers, offsets } from './columns.ts';
import { commonest, repeatsOf } from './rhythm.ts';

export function compileHours({ locations, dayCount }: Scenario): HourColumns {
  const lists = new Catalogue<readonly OpenSpan[]>();
  const listsOf = (hours: Hours) =>
    Array.from({ length: dayCount }, (_, day) => (hours[day] ? lists.numberOf(hours[day]) : NONE));
  const calendars = new Catalogue<Hours>((hours) => listsOf(hours).join());
  const calendar = integers(locations, ({ hours }) => (hours ? calendars.numberOf(hours) : NONE));
  const days = byDay(calendars.values.map(listsOf), dayCount);
  const spans = lists.values.flat();
  return {
    calendar,
    ...days,
    firstSpan: offsets(lists.values, (list) => list.length),
    open: floats(spans, (span) => span.open),
    close: floats(spans, (span) => span.close),
    boundsStart: flags(spans, (span) => span.boundsStart ?? false),
  };
}

/** Each day of a cycle has the hours that most of its repeats have. */
export function foldHours(hours: HourColumns, dayCount: number, cycleDays: number): HourColumns {
  const repeats = Array.from({ length: cycleDays }, (_, day) => repeatsOf(day, cycleDays, dayCount));
  const calendars = Array.from({ length: hours.lists.length / dayCount }, (_, calendar) => {
    const listOn = (day: number) => hours.lists[calendar * dayCount + day];
    return repeats.map((days) => listOn(commonest(days, listOn)));
  });
  return { ...hours, ...byDay(calendars, cycleDays) };
}

function byDay(calendars: number[][], dayCount: number): Pick<HourColumns, 'lists' | 'boundedDays'> {
  return {
    lists: integers(calendars.flat(), (list) => list),
    boundedDays: flags(Array.from({ length: dayCount }), (_, day) =>
      calendars.some((lists) => lists[day] !== NONE),
    ),
  };
}
