// What tilts a choice of day or employee without being part of a route's price.

import { holdsDay, NONE, Pin, type Problem } from '../../model/problem.ts';
import { dropPrice } from '../../rules/location/drops.ts';
import { PREFERENCE_NUDGE } from '../../solution/solution.ts';
import type { Roster } from '../../state/roster.ts';
import type { InsertionPolicy } from './policy.ts';

/** Stands in for the price of a drop that is to be avoided at any cost. */
export const LAST_RESORT = 1e12;
const PRIORITY_PULL = 500;

export function insistsOn(problem: Problem, policy: InsertionPolicy, visit: number): boolean {
  const pins = problem.visits.pins[visit];
  return !(pins & Pin.dropped) && (policy.forcesVisits || (pins & Pin.undroppable) !== 0);
}

export function dropBias(roster: Roster, policy: InsertionPolicy, location: number): number {
  return policy.dropMarkup > 0 ? policy.dropMarkup * dropPrice(roster, location) : 0;
}

export function hiringPrice(roster: Roster, policy: InsertionPolicy, employee: number): number {
  return roster.workedDays[employee] > 0 || policy.hiresFreely ? 0 : roster.visitors[employee].hiringCost;
}

export function preferenceBias(problem: Problem, visit: number, day: number): number {
  return holdsDay(problem, problem.visits.preferredDays[visit], day) ? -PREFERENCE_NUDGE : 0;
}

/** Small priorities must leave the later days free for large ones, which no price of their own tells them. */
export function priorityBias(
  { problem, madeByRank, missingByRank }: Roster,
  policy: InsertionPolicy,
  location: number,
  day: number,
): number {
  const rank = problem.locations.rank[location];
  if (rank === NONE || !policy.forcesVisits) return 0;
  let before = 0;
  let all = 0;
  for (let other = 0; other < problem.rankCount; other++) {
    all += madeByRank[other] + missingByRank[other];
    if (other === rank - 1) before = all;
  }
  const opens = Math.floor((before / all) * problem.dayCount);
  const closes = Math.floor(((before + madeByRank[rank] + missingByRank[rank]) / all) * problem.dayCount) - 1;
  return PRIORITY_PULL * Math.max(0, opens - day, day - closes);
}
