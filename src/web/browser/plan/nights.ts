// A day's nights away, in words. Each text is empty where the day starts, or ends, at its base.
import { say } from '../common/language.ts';
import { nameOf } from './places.ts';
import type { Workday } from './workday.ts';

export function nightBeforeText({ runs: [{ starts_from: origin }] }: Workday): string {
  return origin ? say.plan.startsFrom(nameOf(origin)) : '';
}

export const nightAfterText = ({ runs }: Workday): string =>
  runs.at(-1)?.ends_away ? say.plan.nightAway : '';
