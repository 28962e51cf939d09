import type { Scenario } from '../model/scenario.ts';
import { DAY_S } from '../model/time.ts';

/** Each day of the period as YYYY-MM-DD. Counted in UTC, where no day has a clock change. */
export function datesOf({ date, dayCount }: Scenario): string[] {
  const dateOf = (day: number) => new Date(Date.parse(date) + day * DAY_S * 1000).toISOString().split('T')[0];
  return Array.from({ length: dayCount }, (_, day) => dateOf(day));
}
