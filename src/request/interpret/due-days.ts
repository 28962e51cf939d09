// The days on which an interval falls due, and the gaps that count as keeping it.
import { type DaySet, WEEK_DAYS } from '../../../solver/model/index.ts';
import { sizeOf } from './calendar.ts';

/** A gap may differ from the interval by this share of it, or by one day. */
const TOLERANCE = 1 / 6;
/** So that 2.35 days still mean three times a week. */
const ROUNDED_VISITS = 0.05;

export interface Pace {
  everyDays: number;
  minDays: number;
  lastVisitDay?: number;
}

export const inOrder = (days: number[]): number[] => [...new Set(days)].sort((a, b) => a - b);

/**
 * The days of a location's visits if nothing else competed for them. Each falls on the open day nearest to its due
 * date. `anchors` are the days, in order, of visits that are settled already. What falls due from `span` on is left.
 */
export function findDueDays(pace: Pace, openDays: DaySet, anchors: number[], span: number): number[] {
  const { everyDays, minDays, lastVisitDay } = pace;
  const days: number[] = [];
  let due =
    lastVisitDay === undefined ? (anchors[0] ?? 0) % everyDays : Math.max(0, lastVisitDay + everyDays);
  for (const anchor of [...anchors, Infinity]) {
    // What falls due shortly before an anchor is served by it.
    const latest = Math.min(span - 1, Math.floor(anchor - everyDays / 2));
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

/**
 * How to keep an interval on the weekdays that are open, of which `openWeekdays` has seven entries. So many visits a week
 * stay that many: where the weekdays are few, they come closer together than the interval, down to every open day.
 */
export function paceOf(everyDays: number, ownMinDays: number | undefined, openWeekdays: DaySet): Pace {
  const shortest = Math.max(Math.ceil(everyDays - slackOf(everyDays)), Math.round(0.75 * everyDays));
  const pace = { everyDays, minDays: ownMinDays ?? shortest };
  const weekly = Math.floor(WEEK_DAYS / everyDays + ROUNDED_VISITS);
  if (weekly < 2) return pace;
  if (weekly >= sizeOf(openWeekdays)) return { everyDays: 1, minDays: ownMinDays ?? 1 };
  const weeks = 4;
  while (pace.minDays > (ownMinDays ?? 1) && dueOver(weeks, pace, openWeekdays).length < weeks * weekly)
    pace.minDays--;
  return pace;
}

/** The gap stretches as far as the weekdays force it, as over a weekend. */
export function longestGapOf(everyDays: number, pace: Pace, openWeekdays: DaySet): number {
  const tolerated = Math.max(Math.floor(everyDays + slackOf(everyDays)), pace.minDays);
  if (slackOf(everyDays) >= WEEK_DAYS) return tolerated;
  const days = dueOver(Math.ceil(Math.max(everyDays, pace.minDays)) + 2, pace, openWeekdays);
  return Math.max(tolerated, ...days.slice(1).map((day, index) => day - days[index]));
}

function dueOver(weeks: number, pace: Pace, openWeekdays: DaySet): number[] {
  const openDays = new Uint8Array(weeks * WEEK_DAYS).map((_, day) => openWeekdays[day % WEEK_DAYS]);
  return findDueDays(pace, openDays, [], openDays.length);
}

const slackOf = (everyDays: number): number => Math.max(1, TOLERANCE * everyDays);
