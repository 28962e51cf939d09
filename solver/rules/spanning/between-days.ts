// What ties an employee's worked day to the next: the way between them, and the clock.

import type { Terms } from '../../model/problem.ts';
import type { LegFactors } from '../../model/scenario.ts';
import { TOLERANCE } from '../../model/tariff.ts';
import { DAY_S } from '../../model/time.ts';
import type { Route } from '../../state/route.ts';
import type { Visitor } from '../../state/visitor.ts';
import { exceeds, isLimited } from '../day/edges.ts';
import { bothFixed, byNight, type SpanningRuleFactory } from '../spanning-rule.ts';

const weighs = ({ distance, duration }: LegFactors): boolean => distance > 0 || duration > 0;

const tiesDays = (terms: Terms): boolean =>
  weighs(terms.betweenStarts) || weighs(terms.betweenEnds) || isLimited(terms.maxOvernightEdge);

function weigh(visitor: Visitor, factors: LegFactors, from: number, to: number): number {
  if (!weighs(factors)) return 0;
  return visitor.legPrice(from, to, factors.distance, factors.duration);
}

function priceNight(before: Route, after: Route): number {
  const { visitor } = before.workday;
  const { betweenStarts, betweenEnds, maxOvernightEdge } = visitor.terms;
  const evening = before.placeAt(before.length);
  const morning = after.placeAt(1);
  const limited = isLimited(maxOvernightEdge) && !bothFixed(before, after);
  if (limited && exceeds(visitor.legs.measure(evening, morning), maxOvernightEdge)) return Infinity;
  return (
    weigh(visitor, betweenStarts, before.placeAt(1), morning) +
    weigh(visitor, betweenEnds, evening, after.placeAt(after.length))
  );
}

export const betweenDays: SpanningRuleFactory = (roster) => {
  if (!roster.problem.terms.some(tiesDays)) return undefined;
  return { ...byNight(roster, priceNight), obstacle: 'EDGE_LIMIT' };
};

function priceOverlap(before: Route, after: Route): number {
  const nextStartS = (after.workday.day - before.workday.day) * DAY_S + after.startS;
  return before.endS > nextStartS + TOLERANCE && !bothFixed(before, after) ? Infinity : 0;
}

/** A day ends by the next one's start time anyway, so this bites only where that one starts early. */
export const noOverlap: SpanningRuleFactory = (roster) => {
  const { dayCount, shifts, routes } = roster.problem;
  const mayStartEarly = shifts.some(({ starts }) => starts[0].hardOpen < starts[0].open);
  if (dayCount === 1 || !(mayStartEarly || routes.fixed.includes(1))) return undefined;
  return { ...byNight(roster, priceOverlap), obstacle: 'NO_TIME_LEFT', rare: true };
};
