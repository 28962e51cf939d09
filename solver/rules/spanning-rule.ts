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
  /** It so seldom changes the choice of a place that it judges only finished steps, not each insertion that is weighed. */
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
  /** For a rule that limits work: the most that the route may hold while the others stay as they are. */
  mostWorkS?(route: Route): number;
}

/** Gives undefined for a scenario that does not use the rule. */
export type SpanningRuleFactory = (roster: Roster, scope: Scope) => SpanningRule | undefined;

export function byEmployee(roster: Roster): Pick<SpanningRule, 'groupCount' | 'addGroups'> {
  return {
    groupCount: roster.problem.employeeCount,
    addGroups: (route, groups) => groups.add(route.workday.visitor.employee),
  };
}

/** A rule over each worked day and the worked day before it, grouped by the later one. */
export function byNight(
  roster: Roster,
  price: (before: Route, after: Route) => number,
): Pick<SpanningRule, 'groupCount' | 'addGroups' | 'price'> {
  return {
    groupCount: roster.routes.length,
    addGroups({ workday }, groups) {
      const next = roster.nextWorked(workday, 1);
      groups.add(workday.route);
      if (next) groups.add(next.workday.route);
    },
    price(index) {
      const route = roster.routes[index];
      const before = route?.length ? roster.nextWorked(route.workday, -1) : undefined;
      return route && before ? price(before, route) : 0;
    },
  };
}

export const bothFixed = (one: Route, other: Route): boolean => one.workday.fixed && other.workday.fixed;
