// The days of a location's visits: those that are allowed, mandatory and preferred, and their rhythm.

import type { DaySet, Location } from '../../model/scenario.ts';
import { charge } from '../../model/tariff.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import { countDistinct, sum } from '../arithmetic.ts';
import { flag, type TimedPlan, type TimedVisit } from '../timed-plan.ts';

export function priceVisitDays(plan: TimedPlan): void {
  plan.scenario.locations.forEach((location, index) => {
    const made = plan.made[index];
    checkDays(location, made);
    checkMandatoryDays(location, made);
    pricePreferredDays(plan, location, made);
    if (made.length === 0) return;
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
  const days = made.map((visit) => visit.day);
  if (gaps.lastVisitDay !== undefined) days.unshift(gaps.lastVisitDay);
  const tooLate = (gap: number) => charge(gaps.tooLate, gap - gaps.maxDays);
  for (let index = 1; index < days.length; index++) {
    const gap = days[index] - days[index - 1];
    bill[gaps.derived ? 'even_spread' : 'min_days_between_visits'] += charge(
      gaps.tooSoon,
      gaps.minDays - gap,
    );
    bill[gaps.derived ? 'even_spread' : 'max_days_between_visits'] += tooLate(gap);
  }
  if (!gaps.reachEnds) return;
  if (gaps.lastVisitDay === undefined) bill.even_spread += tooLate(days[0] + 1);
  bill.even_spread += tooLate(scenario.dayCount - days[days.length - 1]);
}

function priceWeekdays({ scenario, bill }: TimedPlan, made: TimedVisit[]): void {
  const fewest = Math.ceil(made.length / Math.ceil(scenario.dayCount / WEEK_DAYS));
  const used = countDistinct(made, (visit) => visit.day % WEEK_DAYS);
  bill.same_weekday += scenario.prices.extraWeekday * Math.max(0, used - fewest);
}
