import type { Scenario } from '../model/scenario.ts';
import { DAY_S } from '../model/time.ts';

/** As YYYY-MM-DD. Counted in UTC, where no day has a clock change. */
export const dateOf = ({ date }: Scenario, day: number): string =>
  new Date(Date.parse(date) + day * DAY_S * 1000).toISOString().split('T')[0];

export const datesOf = (scenario: Scenario): string[] =>
  Array.from({ length: scenario.dayCount }, (_, day) => dateOf(scenario, day));
