// Turns `every_days` into plain visits and gaps: how many visits fall due in this period, and how far apart they may be.
import type { Gaps, Location } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { ScenarioContext } from './context.ts';
import { findDueDays, longestGapOf, shortestGapOf } from './due-days.ts';
import { type OpenDays, openDaysFinder } from './open-days.ts';

/** What is known of a location's visits before any is planned. */
export interface Commitments {
  /** In order: the days on which it has a visit for certain. */
  firmDays: number[];
  /** In order: those, and the other days that an earlier plan gives it. */
  givenDays: number[];
  /** Whether an earlier plan dropped one of its visits. */
  hasDrops: boolean;
}

interface Demand {
  index: number;
  everyDays: number;
  count: number;
  isSeen: boolean;
  /** Its count follows from visits that are given, and is not to be cut. */
  isBound: boolean;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const ROUNDING = 1e-9;

/** Sets the gaps of the locations that have an interval, and returns their numbers of visits, by location. */
export function countDueVisits(
  commitmentsOf: (location: number) => Commitments,
  context: ScenarioContext,
): Map<number, number> {
  const openDaysOf = openDaysFinder(context);
  const demands = context.locations.flatMap((location, index): Demand[] => {
    if (location.gaps.everyDays === undefined) return [];
    const open = openDaysOf(location);
    const everyDays = setTolerance(location.gaps, location.gaps.everyDays, open, index, context);
    const isSeen = location.gaps.lastVisitDay !== undefined;
    return [{ index, everyDays, isSeen, ...countOne(location, everyDays, open, commitmentsOf(index)) }];
  });
  const { dayCount } = context.calendar;
  roundFractions(
    demands.filter(({ everyDays, isSeen, isBound }) => everyDays <= dayCount && !isSeen && !isBound),
    dayCount,
  );
  takeShare(
    demands.filter(({ everyDays }) => everyDays > dayCount),
    commitmentsOf,
    context,
  );
  return new Map(demands.map(({ index, count }) => [index, count]));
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

function countOne({ gaps }: Location, everyDays: number, open: OpenDays, given: Commitments) {
  // A plan that is under way, or that has chosen where a new rhythm starts, is not upset while it keeps the gaps.
  const mayStand = (open.partlyFixed || gaps.lastVisitDay === undefined) && !given.hasDrops;
  if (mayStand && keepsGaps(gaps, given.givenDays, open))
    return { count: given.givenDays.length, isBound: true };
  const count = findDueDays({ ...gaps, everyDays }, open.free, given.firmDays).length;
  return { count, isBound: given.firmDays.length > 0 };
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
  return days.length > 0 && [...days, free.length].every(keeps);
}

/** Where a period holds 1.3 intervals, three in ten of the locations never seen get two visits, and the rest one. */
function roundFractions(demands: Demand[], dayCount: number): void {
  let surplus = 0;
  for (const demand of demands) {
    surplus += Math.max(0, demand.count - dayCount / demand.everyDays);
    if (surplus < 1 - ROUNDING || demand.count <= dayCount / demand.everyDays) continue;
    demand.count--;
    surplus--;
  }
}

/** Of the locations with long intervals that were never seen, keeps as many as fill the period to its usual load. */
function takeShare(
  demands: Demand[],
  commitmentsOf: (location: number) => Commitments,
  { request, calendar: { dayCount }, locations, findings }: ScenarioContext,
): void {
  const loadOf = (some: Demand[]) => some.reduce((sum, { everyDays }) => sum + dayCount / everyDays, 0);
  // Shorter intervals and more important locations tend to come first. The phase scatters the choice over the list.
  const turnOf = ({ index, everyDays }: Demand) =>
    (((index * GOLDEN_RATIO) % 1) * everyDays) / (request.locations[index].extensions?.importance ?? 1);
  const isGiven = ({ index }: Demand) =>
    commitmentsOf(index).givenDays.length > 0 || commitmentsOf(index).hasDrops;
  const waiting: Demand[] = [];
  let owed = 0;
  for (const alike of groupByPeriods(demands, dayCount)) {
    const unseen = alike.filter(({ isSeen }) => !isSeen);
    const due = alike.filter(({ isSeen, count }) => isSeen && count > 0).length;
    const open = unseen.filter((demand) => !isGiven(demand)).sort((a, b) => turnOf(a) - turnOf(b));
    owed += Math.min(unseen.length, Math.max(loadOf(unseen), loadOf(alike) - due));
    const given = unseen.length - open.length;
    const taken = Math.min(open.length, Math.max(0, Math.ceil(owed - given - ROUNDING)));
    owed = Math.max(-1 + 2 * ROUNDING, owed - given - taken);
    for (const demand of open.slice(taken)) waiting.push(demand);
  }
  for (const demand of waiting) demand.count = 0;
  if (waiting.length > 0) {
    findings.warn(['locations'], TEXTS.warnings.leftForLater(waiting.length, locations[waiting[0].index].id));
  }
}

/** By the number of periods in which each is due once, the fewest first. */
function groupByPeriods(demands: Demand[], dayCount: number): Demand[][] {
  const groups: Demand[][] = [];
  for (const demand of demands) {
    const periods = Math.ceil(demand.everyDays / dayCount);
    groups[periods] ??= [];
    groups[periods].push(demand);
  }
  return Object.values(groups);
}
