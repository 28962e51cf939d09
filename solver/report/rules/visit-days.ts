// The days of a location's visits: those that are allowed, mandatory and preferred, and their rhythm.

import type { DaySet, Location } from '../../model/scenario.ts';
import { charge } from '../../model/tariff.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import { countDistinct, sum } from '../arithmetic.ts';
import { flag, type TimedPlan, type TimedVisit } from '../timed-plan.ts';

export function priceVisitDays(plan: TimedPlan): void {
  plan.scenario.locations.forEach((location, index) => {
    if (location.visits.length === 0) return;
    const made = plan.made[index];
    checkDays(location, made);
    checkMandatoryDays(location, made);
    pricePreferredDays(plan, location, made);
    priceGaps(plan, location, made);
    priceWeekdays(plan, made);
  });
}

function checkDays(location: Location, made: TimedVisit[]): void {
  made.forEach((visit, index) => {
    const before = made[index - 1];
    if (!location.visits[visit.visitIndex].allowedDays[visit.day]) flag(visit, 'DAY_NOT_ALLOWED');
    if (before && (before.day === visit.day || before.visitIndex >= visit.visitIndex)) {
      flag(visit, 'VISIT_ORDER');
    }
  });
}

/** Each mandatory day reserves a visit, so only the rest may be made on other days. */
function checkMandatoryDays({ mandatoryDays, visits }: Location, made: TimedVisit[]): void {
  if (!mandatoryDays) return;
  const unreserved = visits.length - countDays([mandatoryDays]);
  const onOtherDays = made.filter((visit) => !mandatoryDays[visit.day]);
  for (const visit of onOtherDays.slice(unreserved)) flag(visit, 'MANDATORY_DAY');
}

function pricePreferredDays({ bill }: TimedPlan, location: Location, made: TimedVisit[]): void {
  const lists = new Set(location.visits.flatMap((visit) => visit.preferredDays ?? []));
  const met = sum(made, (visit) => location.visits[visit.visitIndex].preferredDays?.[visit.day] ?? 0);
  bill.preferred_days += charge(location.preferredDaysMissed, countDays([...lists]) - met);
}

/** The days that are in any of the sets. */
function countDays(sets: DaySet[]): number {
  return sets.at(0)?.filter((_, day) => sets.some((set) => set[day])).length ?? 0;
}

function priceGaps({ scenario, bill }: TimedPlan, { gaps }: Location, made: TimedVisit[]): void {
  const extension = gaps.everyDays === undefined ? 'even_spread' : 'every_days';
  const isOwn = gaps.everyDays === undefined && !gaps.derived;
  const [soonLine, lateLine] = isOwn
    ? (['min_days_between_visits', 'max_days_between_visits'] as const)
    : ([extension, extension] as const);
  const days = made.map((visit) => visit.day);
  if (gaps.lastVisitDay !== undefined) days.unshift(gaps.lastVisitDay);
  if (days.length === 0) return;
  const tooLate = (gap: number) => charge(gaps.tooLate, gap - gaps.maxDays);
  for (let index = 1; index < days.length; index++) {
    const gap = days[index] - days[index - 1];
    bill[soonLine] += charge(gaps.tooSoon, gaps.minDays - gap);
    bill[lateLine] += tooLate(gap);
  }
  const lateAtEnd = tooLate(scenario.dayCount - days[days.length - 1]);
  // Dropping every visit does not erase the lateness.
  if (made.length === 0) bill[lateLine] += lateAtEnd;
  else if (gaps.reachEnds)
    bill[extension] += lateAtEnd + (gaps.lastVisitDay === undefined ? tooLate(days[0] + 1) : 0);
}

function priceWeekdays({ scenario, bill }: TimedPlan, made: TimedVisit[]): void {
  const fewest = Math.ceil(made.length / Math.ceil(scenario.dayCount / WEEK_DAYS));
  const used = countDistinct(made, (visit) => visit.day % WEEK_DAYS);
  bill.same_weekday += scenario.prices.extraWeekday * Math.max(0, used - fewest);
}
