// Turns `every_days` into plain visits and gaps: how many visits fall due in this period, and how far apart they may be.
import { type Gaps, type Location, WEEK_DAYS } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { ScenarioContext } from './context.ts';
import { findDueDays, inOrder, longestGapOf, type Pace, paceOf } from './due-days.ts';
import { type Demand, staggerFirstVisits } from './first-visits.ts';
import type { Mentions } from './mentions.ts';
import { type OpenDays, type OpenDaysFinder, spanOf } from './open-days.ts';

/** What is known of a location's visits before any is planned. */
export interface Commitments extends Mentions {
  /** In order: its appointments and mandatory days. */
  ownDays: number[];
  /** Those whom an appointment names, or a visit is pinned to. */
  visitors: number[];
}

interface Rhythm extends Demand {
  pace: Pace;
  open: OpenDays;
}

/** Of those who may visit, the ones with the most working days. */
const MOST_TRIED = 8;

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
  const span = spanOf(context);
  const rhythms = locations.flatMap((location, index): Rhythm[] => {
    const { gaps } = location;
    if (gaps.everyDays === undefined) return [];
    const everyDays = bringWithinGaps(gaps.everyDays, index, context);
    const { ownDays, visitors, made, dropped } = commitmentsOf(index);
    const { open, pace, count } = choicesOfDays(location, visitors, openDaysOf, context)
      .map((open) => {
        const pace = { ...paceOn(open, everyDays, gaps), lastVisitDay: gaps.lastVisitDay };
        return { open, pace, count: findDueDays(pace, open.regular, ownDays, span).length };
      })
      .reduce((most, each) => (each.count > most.count ? each : most));
    setTolerance(gaps, everyDays, pace, openDaysOf(location));
    const isSeen = gaps.lastVisitDay !== undefined;
    const late = findDueDays({ ...pace, lastVisitDay: -1 }, open.regular, [], span);
    const fewest = everyDays >= WEEK_DAYS && keepsGaps(gaps, late, open) ? late.length : count;
    const isInEarlierPlan = made.length + dropped.length > 0;
    const isAnchored = ownDays.length > 0;
    return [{ index, everyDays, pace, open, count, fewest, isSeen, isAnchored, isInEarlierPlan }];
  });
  staggerFirstVisits(rhythms, span, context);
  return new Map(
    rhythms.map((rhythm) => {
      const { index } = rhythm;
      const given = commitmentsOf(index);
      // `options.fixed` prices a plan against all that is due.
      const count = request.options.fixed
        ? rhythm.count
        : recount(rhythm, locations[index].gaps, given, span);
      return [index, Math.max(count, given.made.filter(({ isPinned }) => isPinned).length)];
    }),
  );
}

function bringWithinGaps(wanted: number, index: number, { locations, findings }: ScenarioContext): number {
  const { minDays, maxDays } = locations[index].gaps;
  const everyDays = Math.min(Math.max(wanted, minDays), maxDays);
  if (everyDays !== wanted) {
    findings.warn(
      ['locations', index, 'extensions', 'every_days'],
      TEXTS.warnings.intervalOutsideGaps(everyDays),
    );
  }
  return everyDays;
}

const paceOn = ({ weekdays }: OpenDays, everyDays: number, { minDays }: Gaps): Pace =>
  paceOf(everyDays, minDays > 1 ? minDays : undefined, weekdays);

/** The longest gap is the whole team's, so that the result names a gap that only one visitor's week forces. */
function setTolerance(gaps: Gaps, everyDays: number, { minDays }: Pace, team: OpenDays): void {
  if (gaps.maxDays === Infinity)
    gaps.maxDays = longestGapOf(everyDays, paceOn(team, everyDays, gaps), team.weekdays);
  gaps.minDays = minDays;
  gaps.everyDays = everyDays;
  gaps.reachEnds = true;
}

/** Where one employee must make all the visits, no more fall due than one can make. More would only crowd together. */
function choicesOfDays(
  location: Location,
  settled: number[],
  openDaysOf: OpenDaysFinder,
  { request, employees }: ScenarioContext,
): OpenDays[] {
  const team = openDaysOf(location);
  const canCome = (visitor: number, day: number) => {
    const { shifts, fixedDays } = employees[visitor];
    return team.free[day] && shifts[day] && (request.options.fixed || !fixedDays?.[day]);
  };
  const days = [...team.free.keys()];
  const tried = settled.length > 0 ? settled : team.visitors.slice(0, MOST_TRIED);
  const isEnough = (visitor: number) => days.every((day) => !team.free[day] || canCome(visitor, day));
  if (location.maxEmployees > 1 || tried.some(isEnough)) return [team];
  const able = tried.filter((visitor) => days.some((day) => canCome(visitor, day)));
  return able.length > 0 ? able.map((visitor) => openDaysOf(location, visitor)) : [team];
}

/** Counts again where an earlier plan has another number of visits, as when one was missed. */
function recount(
  { count, pace, open, isSeen }: Rhythm,
  gaps: Gaps,
  given: Commitments,
  span: number,
): number {
  const { made, dropped, ownDays } = given;
  if (made.length + dropped.length === count) return count;
  const isUnderWay = open.free !== open.regular || made.some(({ isFirm }) => isFirm);
  const days = inOrder([...ownDays, ...made.map(({ day }) => day)]);
  const isPossible = !made.some(({ isStranded }) => isStranded);
  // A plan that is under way, or that has chosen where a new rhythm starts, is not upset while it keeps the gaps.
  if ((isUnderWay || !isSeen) && made.length > 0 && isPossible && keepsGaps(gaps, days, open))
    return days.length;
  return isUnderWay ? findDueDays(pace, open.free, firmDaysOf(given), span).length : count;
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
