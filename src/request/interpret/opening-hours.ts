// Turns each location's `opening_hours` into the spans that a route of each day can use.
import {
  DAY_S,
  type Employee,
  HOUR_S,
  type Hours,
  type Location,
  type OpenSpan,
  type Shift,
} from '../../../solver/model/index.ts';
import { TEXTS, type Text } from '../../messages/index.ts';
import { type DateFacts, factsOf, openSpans } from '../opening-hours/evaluate.ts';
import { parseOpeningHours } from '../opening-hours/parse.ts';
import { losesHours, type Span } from '../opening-hours/rules.ts';
import type { Calendar } from './calendar.ts';
import type { Context } from './context.ts';

/** How long a shift with no end is taken to last, and the most days that any is. */
const ENDLESS_SHIFT_S = 12 * HOUR_S;
const MOST_SHIFT_DAYS = 7;

interface Reading {
  hours?: Hours;
  fault?: Text;
  warning?: Text;
}

/** A day that already has its hours, as an appointment's does, keeps them. */
export function addOpeningHours(locations: Location[], employees: Employee[], context: Context): void {
  const { request, calendar, findings } = context;
  let reader: HoursReader | undefined;
  locations.forEach((location, index) => {
    const text = request.locations[index].extensions?.opening_hours;
    if (text === undefined) return;
    reader ??= new HoursReader(calendar, employees);
    const { hours, fault, warning } = reader.read(text);
    const path = ['locations', index, 'extensions', 'opening_hours'];
    if (fault) findings.fault(path, fault);
    if (warning) findings.warn(path, warning);
    if (!hours) return;
    const set = location.hours;
    location.hours = set ? hours.map((spans, day) => set[day] ?? spans) : hours;
    location.openingHours = text;
  });
}

/** Equal texts share their hours, and equal days their spans. */
class HoursReader {
  private readonly knowsHolidays: boolean;
  /** From the day before the period, whose night reaches into it. */
  private readonly dates: DateFacts[];
  /** By day: how far its shifts reach. Later spans are left out, or someone would wait all night for one. */
  private readonly reachS: number[];
  private readonly readings = new Map<string, Reading>();
  private readonly days = new Map<string, OpenSpan[]>();

  constructor(calendar: Calendar, employees: Employee[]) {
    const { dayCount, nonWorkingDays } = calendar;
    this.knowsHolidays = nonWorkingDays !== undefined;
    this.reachS = Array.from({ length: dayCount }, (_, day) =>
      employees.reduce((most, { shifts }) => Math.max(most, reachOf(shifts[day])), DAY_S),
    );
    const daysAfter = Math.ceil(Math.max(...this.reachS) / DAY_S);
    this.dates = Array.from({ length: 1 + dayCount + daysAfter }, (_, index) =>
      factsOf(calendar.dateOf(index - 1), nonWorkingDays?.[index - 1] === 1),
    );
  }

  read(text: string): Reading {
    const reading = this.readings.get(text) ?? this.readAfresh(text);
    this.readings.set(text, reading);
    return reading;
  }

  private readAfresh(text: string): Reading {
    const parsed = parseOpeningHours(text);
    if ('fault' in parsed) return parsed;
    const spans = openSpans(parsed.rules, this.dates);
    const isAlwaysOpen = spans[0]?.open <= DAY_S && spans[0].close >= this.dates.length * DAY_S;
    const hours = isAlwaysOpen ? undefined : this.byDay(spans);
    if (hours?.every((today) => today?.length === 0)) return { hours, warning: TEXTS.hours.neverOpen };
    if (losesHours(parsed.rules)) return { hours, warning: TEXTS.hours.replaced };
    const namesHolidays = parsed.rules.some(({ weekdays }) => weekdays.includes('holiday'));
    return { hours, warning: namesHolidays && !this.knowsHolidays ? TEXTS.hours.unknownHolidays : undefined };
  }

  private byDay(spans: Span[]): Hours {
    let first = 0;
    return this.reachS.map((reachS, day) => {
      const midnightS = (day + 1) * DAY_S;
      while (spans[first]?.close <= midnightS) first++;
      const today: OpenSpan[] = [];
      let key = '';
      for (let index = first; spans[index]?.open < midnightS + reachS; index++) {
        const open = Math.max(0, spans[index].open - midnightS);
        const close = Math.min(reachS + DAY_S, spans[index].close - midnightS);
        today.push({ open, close });
        key += `${open}-${close} `;
      }
      if (!this.days.has(key)) this.days.set(key, today);
      return this.days.get(key);
    });
  }
}

function reachOf(shift: Shift | undefined): number {
  if (!shift) return 0;
  const finishS = Math.min(shift.finishS, shift.hardFinishS);
  const lengthS = Math.min(shift.maxDurationS, shift.hardMaxDurationS, ENDLESS_SHIFT_S);
  const reachS = finishS < Infinity ? finishS : shift.starts[shift.starts.length - 1].open + lengthS;
  return Math.min(reachS, MOST_SHIFT_DAYS * DAY_S);
}
