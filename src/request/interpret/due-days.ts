// The days on which an interval falls due, and the gaps that count as keeping it.
import type { DaySet } from '../../../solver/model/index.ts';

const WEEK_DAYS = 7;
/** A gap may differ from the interval by this share of it, or by one day. */
const TOLERANCE = 1 / 6;

export interface Pace {
  everyDays: number;
  minDays: number;
  lastVisitDay?: number;
}

export const inOrder = (days: number[]): number[] => [...new Set(days)].sort((a, b) => a - b);

/**
 * The days of a location's visits if nothing else competed for them. Each falls on the open day nearest to its due
 * date. `anchors` are the days, in order, of visits that are settled already.
 */
export function findDueDays(pace: Pace, openDays: DaySet, anchors: number[]): number[] {
  const { everyDays, minDays, lastVisitDay } = pace;
  const days: number[] = [];
  let due =
    lastVisitDay === undefined ? (anchors[0] ?? 0) % everyDays : Math.max(0, lastVisitDay + everyDays);
  for (const anchor of [...anchors, Infinity]) {
    // What falls due shortly before an anchor is served by it.
    const latest = Math.min(openDays.length - 1, Math.floor(anchor - everyDays / 2));
    while (Math.round(due) <= latest) {
      const earliest = Math.max(0, (days.at(-1) ?? lastVisitDay ?? -Infinity) + minDays);
      const day = nearestOpenDay(openDays, due, earliest, latest);
      if (day === undefined) break;
      days.push(day);
      // Rounding does not shift the rhythm, but a closed day does.
      due = (Math.abs(day - due) < 1 ? due : day) + everyDays;
    }
    if (anchor < Infinity) days.push(anchor);
    due = anchor + everyDays;
  }
  return days;
}

function nearestOpenDay(openDays: DaySet, due: number, earliest: number, latest: number): number | undefined {
  const before = openDays.lastIndexOf(1, Math.min(Math.floor(due), latest));
  const after = openDays.indexOf(1, Math.max(Math.ceil(due), earliest));
  const [nearest] = [before, after]
    .filter((day) => day >= earliest && day <= latest)
    .sort((first, second) => Math.abs(first - due) - Math.abs(second - due));
  return nearest;
}

export const shortestGapOf = (everyDays: number): number =>
  Math.max(Math.ceil(everyDays - slackOf(everyDays)), Math.round(0.75 * everyDays));

/** `openWeekdays` has seven entries. The gap stretches as far as the weekdays force it, as over a weekend. */
export function longestGapOf({ everyDays, minDays }: Pace, openWeekdays: DaySet): number {
  const tolerated = Math.floor(everyDays + slackOf(everyDays));
  if (slackOf(everyDays) >= WEEK_DAYS) return Math.max(tolerated, minDays);
  const weeks = Math.ceil(Math.max(everyDays, minDays)) + 2;
  const openDays = new Uint8Array(weeks * WEEK_DAYS).map((_, day) => openWeekdays[day % WEEK_DAYS]);
  const days = findDueDays({ everyDays, minDays }, openDays, []);
  return Math.max(tolerated, minDays, ...days.slice(1).map((day, index) => day - days[index]));
}

const slackOf = (everyDays: number): number => Math.max(1, TOLERANCE * everyDays);
