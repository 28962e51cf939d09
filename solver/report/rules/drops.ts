// The price of dropped visits, and of pinned visits that stay although they break a hard rule.

import { groupBy } from '../../model/group-by.ts';
import type { Location } from '../../model/scenario.ts';
import { charge, risenBy } from '../../model/tariff.ts';
import { sum } from '../arithmetic.ts';
import { breaksRule, type TimedPlan } from '../timed-plan.ts';

/** What it costs to drop these visits of the location, and make its others. */
export function priceOfDropping({ visits, drop }: Location, visitIndexes: number[]): number {
  const ordinary = visitIndexes.filter((index) => visits[index].drop === undefined).length;
  const fixed = drop.fixed + (visitIndexes.length === visits.length ? drop.all : 0);
  const ownPenalties = sum(visitIndexes, (index) => visits[index].drop ?? 0);
  return ownPenalties + charge({ fixed, perUnit: drop.perVisit }, ordinary) + risenBy(drop.rise, ordinary);
}

export function priceDrops({ scenario, dropped, bill }: TimedPlan): void {
  for (const [location, visits] of groupBy(dropped, (visit) => visit.location)) {
    const visitIndexes = visits.map((visit) => visit.visitIndex);
    bill.dropped_visits += priceOfDropping(scenario.locations[location], visitIndexes);
  }
}

/** A visit pays once, however many rules it breaks. */
export function priceViolations({ scenario, calendars }: TimedPlan): void {
  for (const { visits, bill } of calendars.flatMap((calendar) => calendar.runs)) {
    bill.unfeasibility = sum(visits.filter(breaksRule), (visit) =>
      priceOfDropping(scenario.locations[visit.location], [visit.visitIndex]),
    );
  }
}
