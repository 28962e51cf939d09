// Rules that span routes. One that a scenario does not use is never called.
import type { DropCode } from '../model/schedule.ts';
import type { IndexSet } from '../state/index-set.ts';
import type { Roster } from '../state/roster.ts';
import type { Route } from '../state/route.ts';
import type { Scope } from '../state/scope.ts';

/** A rule that spans routes. Its price is a sum over groups of its own choice, such as employees. */
export interface SpanningRule {
  readonly groupCount: number;
  /** Why a visit is dropped when this rule forbids it. */
  readonly obstacle?: DropCode;
  /** It so seldom bites that it judges only finished steps, not each insertion that is weighed. */
  readonly rare?: boolean;
  /** Set aside during `post_optimization`. */
  readonly cosmetic?: boolean;
  /** Adds the groups whose price depends on the route. */
  addGroups(route: Route, groups: IndexSet): void;
  /** Infinity if it is broken, unless fixed days alone break it. */
  price(group: number): number;
  /** A quick guess at what a visit to the location would add on the route. */
  hint?(route: Route, location: number): number;
  /** For a rule that prices work: what each of `addedS` more seconds would add on a day that has `workedS`. */
  secondPrice?(employee: number, workedS: number, addedS: number): number;
}

/** Gives undefined for a scenario that does not use the rule. */
export type SpanningRuleFactory = (roster: Roster, scope: Scope) => SpanningRule | undefined;

export function byEmployee(roster: Roster): Pick<SpanningRule, 'groupCount' | 'addGroups'> {
  return {
    groupCount: roster.problem.employeeCount,
    addGroups: (route, groups) => groups.add(route.workday.visitor.employee),
  };
}

/** The sum of `price` over each of an employee's worked days but the first, with the worked day before it. */
export function sumOverNights(
  roster: Roster,
  employee: number,
  price: (before: Route, after: Route) => number,
): number {
  let total = 0;
  let before: Route | undefined;
  for (let day = 0; day < roster.problem.dayCount; day++) {
    const route = roster.worked(employee, day);
    if (!route) continue;
    if (before) total += price(before, route);
    before = route;
  }
  return total;
}

export const bothFixed = (one: Route, other: Route): boolean => one.workday.fixed && other.workday.fixed;
