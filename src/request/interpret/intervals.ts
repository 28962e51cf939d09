// Turns `every_days` into plain visits and gaps: how many visits fall due in this period, and how far apart they may be.
import type { Gaps } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { ScenarioContext } from './context.ts';
import { findDueDays, inOrder, longestGapOf, shortestGapOf } from './due-days.ts';
import { type Demand, staggerFirstVisits } from './first-visits.ts';
import type { Mentions } from './mentions.ts';
import type { OpenDays, OpenDaysFinder } from './open-days.ts';

/** What is known of a location's visits before any is planned. */
export interface Commitments extends Mentions {
  /** In order: its appointments and mandatory days. */
  ownDays: number[];
}

/** In order: the days on which it has a visit, if it has that visit at all. */
export const firmDaysOf = ({ ownDays, made }: Commitments): number[] =>
  inOrder([...ownDays, ...made.filter(({ isFirm }) => isFirm).map(({ day }) => day)]);

/** Sets the gaps of the locations that have an interval, and returns their numbers of visits, by location. */
export function countDueVisits(
  commitmentsOf: (location: number) => Commitments,
  openDaysOf: OpenDaysFinder,
  context: ScenarioContext,
): Map<number, number> {
  const { request, locations } = context;
  const demands = locations.flatMap((location, index): Demand[] => {
    const { gaps } = location;
    if (gaps.everyDays === undefined) return [];
    const open = openDaysOf(location);
    const everyDays = setTolerance(gaps, gaps.everyDays, open, index, context);
    const { ownDays, made, dropped } = commitmentsOf(index);
    const count = findDueDays({ ...gaps, everyDays }, open.regular, ownDays).length;
    const isSeen = gaps.lastVisitDay !== undefined;
    const isInEarlierPlan = made.length + dropped.length > 0;
    return [{ index, everyDays, count, isSeen, isAnchored: ownDays.length > 0, isInEarlierPlan }];
  });
  staggerFirstVisits(demands, context);
  return new Map(
    demands.map((demand) => {
      const location = locations[demand.index];
      const given = commitmentsOf(demand.index);
      // `options.fixed` prices a plan against all that is due.
      const count = request.options.fixed
        ? demand.count
        : recount(demand, location.gaps, openDaysOf(location), given);
      return [demand.index, Math.max(count, given.made.filter(({ isPinned }) => isPinned).length)];
    }),
  );
}

/** Returns the interval, brought within the location's own gaps. */
function setTolerance(
  gaps: Gaps,
  wanted: number,
  open: OpenDays,
  index: number,
  { findings }: ScenarioContext,
): number {
  const everyDays = Math.min(Math.max(wanted, gaps.minDays), gaps.maxDays);
  if (everyDays !== wanted) {
    findings.warn(
      ['locations', index, 'extensions', 'every_days'],
      TEXTS.warnings.intervalOutsideGaps(everyDays),
    );
  }
  if (gaps.minDays === 1) gaps.minDays = shortestGapOf(everyDays);
  if (gaps.maxDays === Infinity)
    gaps.maxDays = longestGapOf({ everyDays, minDays: gaps.minDays }, open.weekdays);
  gaps.everyDays = everyDays;
  gaps.reachEnds = true;
  return everyDays;
}

/** Counts again where an earlier plan has another number of visits, as when one was missed. */
function recount(
  { count, everyDays, isSeen }: Demand,
  gaps: Gaps,
  open: OpenDays,
  given: Commitments,
): number {
  const { made, dropped, ownDays } = given;
  if (made.length + dropped.length === count) return count;
  const isUnderWay = open.free !== open.regular || made.some(({ isFirm }) => isFirm);
  const days = inOrder([...ownDays, ...made.map(({ day }) => day)]);
  // A plan that is under way, or that has chosen where a new rhythm starts, is not upset while it keeps the gaps.
  if ((isUnderWay || !isSeen) && made.length > 0 && keepsGaps(gaps, days, open)) return days.length;
  return isUnderWay ? findDueDays({ ...gaps, everyDays }, open.free, firmDaysOf(given)).length : count;
}

/** A gap that is over before the first free day cannot be mended, and does not count. */
function keepsGaps({ minDays, maxDays, lastVisitDay }: Gaps, days: number[], { free }: OpenDays): boolean {
  const firstFree = free.indexOf(1);
  const keeps = (day: number, index: number) => {
    const before = days[index - 1] ?? lastVisitDay;
    const isEnd = before === undefined || index === days.length;
    const gap = day - (before ?? -1);
    return day < firstFree || (gap <= maxDays && (isEnd || gap >= minDays));
  };
  return [...days, free.length].every(keeps);
}
