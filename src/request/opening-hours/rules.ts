// A text of opening hours, once it is parsed.

/** Seconds from midnight. `close` may lie in the next day. */
export interface Span {
  open: number;
  close: number;
}

/** Both ends count. One that ends before it starts goes round the end of the week or year. */
export interface Range {
  from: number;
  to: number;
}

/** Dates as the number MMDD or, where they have a year, YYYYMMDD. */
export interface DateRange extends Range {
  hasYear: boolean;
}

/** ISO weeks. */
export interface WeekRange extends Range {
  step: number;
}

/** 0 is Monday. `nths` are its turns in the month: 1 for the first, -1 for the last, and none for all. */
export interface WeekdayRange extends Range {
  nths: number[];
}

/** It applies on a day that is in each of its lists. An empty list holds every day. */
export interface Rule {
  dates: DateRange[];
  weeks: WeekRange[];
  weekdays: (WeekdayRange | 'holiday')[];
  /** Empty for the whole day. */
  spans: Span[];
  closes: boolean;
  /** It adds to the rules before it, and does not replace them. */
  adds: boolean;
}

/** Whether some hours are lost to a later rule for the very same days, or for all days: a `;` where `,` was meant. */
export function losesHours(rules: Rule[]): boolean {
  const replaced = new Set<string>();
  const everyDay = JSON.stringify([[], [], []]);
  for (const { dates, weeks, weekdays, spans, closes, adds } of rules.toReversed()) {
    if (closes) continue;
    const days = JSON.stringify([dates, weeks, weekdays]);
    if (spans.length > 0 && (replaced.has(days) || replaced.has(everyDay))) return true;
    if (!adds) replaced.add(days);
  }
  return false;
}
