// When parsed opening hours are open, over a run of dates.
import { DAY_S } from '../../../solver/model/index.ts';
import { addDays, daysBetween, weekdayOf } from '../dates.ts';
import type { Range, Rule, Span } from './rules.ts';

/** All that a rule may ask of a date. */
export interface DateFacts {
  /** As the number YYYYMMDD. */
  date: number;
  week: number;
  weekday: number;
  /** Its weekday's turn in the month, from the start and from the end. */
  nth: number;
  nthLast: number;
  isHoliday: boolean;
}

const WHOLE_DAY = [{ open: 0, close: DAY_S }];

export function factsOf(date: string, isHoliday: boolean): DateFacts {
  const [year, month, day] = date.split('-').map(Number);
  const weekday = weekdayOf(date);
  const daysLeft = new Date(Date.UTC(year, month, 0)).getUTCDate() - day;
  // A week belongs to the year of its Thursday.
  const thursday = addDays(date, 3 - weekday);
  return {
    date: 10_000 * year + 100 * month + day,
    week: 1 + Math.floor(daysBetween(`${thursday.slice(0, 4)}-01-01`, thursday) / 7),
    weekday,
    nth: Math.ceil(day / 7),
    nthLast: -1 - Math.floor(daysLeft / 7),
    isHoliday,
  };
}

/** In seconds from the first date's midnight, in order, and with those that touch made one. */
export function openSpans(rules: Rule[], dates: DateFacts[]): Span[] {
  const settled: Span[] = [];
  let lastNight: Span[] = [];
  dates.forEach((facts, day) => {
    let today: Span[] = [];
    for (const rule of rules) {
      if (!applies(rule, facts)) continue;
      const spans = (rule.spans.length > 0 ? rule.spans : WHOLE_DAY).map(({ open, close }) => ({
        open: day * DAY_S + open,
        close: day * DAY_S + close,
      }));
      if (!rule.closes) today = rule.adds ? [...today, ...spans] : spans;
      else {
        today = rule.spans.length > 0 ? spans.reduce(without, today) : [];
        lastNight = spans.reduce(without, lastNight);
      }
    }
    settled.push(...lastNight);
    lastNight = today;
  });
  return joined([...settled, ...lastNight]);
}

function applies({ dates, weeks, weekdays }: Rule, facts: DateFacts): boolean {
  const { date, week, weekday, nth, nthLast, isHoliday } = facts;
  return (
    (dates.length === 0 || dates.some((range) => holds(range, range.hasYear ? date : date % 10_000))) &&
    (weeks.length === 0 ||
      weeks.some((range) => holds(range, week) && (week - range.from) % range.step === 0)) &&
    (weekdays.length === 0 ||
      weekdays.some((range) =>
        range === 'holiday'
          ? isHoliday
          : holds(range, weekday) &&
            (range.nths.length === 0 || range.nths.includes(nth) || range.nths.includes(nthLast)),
      ))
  );
}

const holds = ({ from, to }: Range, value: number): boolean =>
  from <= to ? value >= from && value <= to : value >= from || value <= to;

function without(spans: Span[], gap: Span): Span[] {
  return spans
    .flatMap(({ open, close }) => [
      { open, close: Math.min(close, gap.open) },
      { open: Math.max(open, gap.close), close },
    ])
    .filter(({ open, close }) => close > open);
}

function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.sort((first, second) => first.open - second.open)) {
    const last = result.at(-1);
    if (last && span.open <= last.close) last.close = Math.max(last.close, span.close);
    else result.push(span);
  }
  return result;
}
