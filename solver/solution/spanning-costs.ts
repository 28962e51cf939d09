import { spanningRulesFor } from '../rules/spanning/index.ts';
import type { SpanningRule } from '../rules/spanning-rule.ts';
import { IndexSet } from '../state/index-set.ts';
import type { Roster } from '../state/roster.ts';
import type { Route } from '../state/route.ts';
import type { Scope } from '../state/scope.ts';

/** Draws a visit to the place where it mends a rule that a removal broke. */
const MENDING_BONUS = 1e6;

interface Account {
  rule: SpanningRule;
  /** By group, as of the last commit, and as of the last `settle` for the groups in `touched`. */
  committed: Float64Array;
  pending: Float64Array;
  touched: IndexSet;
  weighed: IndexSet;
}

/** Keeps the price of the rules that span routes, group by group. */
export class SpanningCosts {
  /** Whether any rule has a say in each insertion. */
  readonly weighsInsertions: boolean;
  /** Whether each such rule also gives a hint. */
  readonly fullyHinted: boolean;
  /** Whether any rule limits the work of a route by that of others. */
  readonly limitsWork: boolean;
  /** While false, cosmetic rules still count in the cost but no longer guide the search. */
  cosmetics = true;
  /** The part of the last `settle` that does not guide the search. */
  unguidedChange = 0;
  /** The rule that forbade the last insertion that was weighed at Infinity. */
  objector: SpanningRule | undefined;
  private readonly accounts: Account[];

  constructor(
    private readonly roster: Roster,
    scope: Scope,
  ) {
    this.accounts = spanningRulesFor(roster, scope).map((rule) => ({
      rule,
      committed: new Float64Array(rule.groupCount),
      pending: new Float64Array(rule.groupCount),
      touched: new IndexSet(rule.groupCount),
      weighed: new IndexSet(rule.groupCount),
    }));
    this.weighsInsertions = this.accounts.some(({ rule }) => !rule.rare);
    this.fullyHinted = this.accounts.every(({ rule }) => rule.rare || rule.hint || rule.secondPrice);
    this.limitsWork = this.accounts.some(({ rule }) => rule.mostWorkS);
  }

  touch(route: Route): void {
    for (const { rule, touched } of this.accounts) rule.addGroups(route, touched);
  }

  /** The change in price since the last commit. */
  settle(): number {
    let change = 0;
    this.unguidedChange = 0;
    for (const { rule, committed, pending, touched } of this.accounts) {
      for (let slot = 0; slot < touched.size; slot++) {
        const group = touched.items[slot];
        pending[group] = rule.price(group);
        change += pending[group] - committed[group];
        if (!this.guides(rule)) this.unguidedChange += pending[group] - committed[group];
      }
    }
    return change;
  }

  commit(): void {
    for (const { committed, pending, touched } of this.accounts) {
      for (let slot = 0; slot < touched.size; slot++)
        committed[touched.items[slot]] = pending[touched.items[slot]];
    }
    this.forget();
  }

  forget(): void {
    for (const { touched } of this.accounts) touched.clear();
  }

  hint(route: Route, location: number): number {
    let total = 0;
    for (const { rule } of this.accounts)
      if (rule.hint && this.guides(rule)) total += rule.hint(route, location);
    return total;
  }

  secondPrice(employee: number, workedS: number, addedS: number): number {
    let total = 0;
    for (const { rule } of this.accounts)
      if (rule.secondPrice && this.guides(rule)) total += rule.secondPrice(employee, workedS, addedS);
    return total;
  }

  mostWorkS(route: Route): number {
    let most = Infinity;
    for (const { rule } of this.accounts) if (rule.mostWorkS) most = Math.min(most, rule.mostWorkS(route));
    return most;
  }

  /**
   * What the rules would add if `trial`, which is a route with `visit` inserted, took that route's place, and so did
   * `morning`, which is the next day as it would then start.
   */
  weigh(trial: Route, visit: number, rareToo: boolean, morning?: Route): number {
    let change = 0;
    for (const { rule, weighed } of this.accounts) {
      if ((rule.rare && !rareToo) || !this.guides(rule)) continue;
      weighed.clear();
      rule.addGroups(trial, weighed);
      if (morning) rule.addGroups(morning, weighed);
      const before = sum(rule, weighed);
      const route = this.swapIn(trial);
      const next = morning && this.swapIn(morning);
      this.roster.assign(visit, trial.workday.route);
      const after = sum(rule, weighed);
      this.swapIn(route);
      if (next) this.swapIn(next);
      this.roster.assign(visit, -1);
      if (before === Infinity) change -= after === Infinity ? 0 : MENDING_BONUS;
      else change += after - before;
      if (change < Infinity) continue;
      this.objector = rule;
      break;
    }
    return change;
  }

  private guides(rule: SpanningRule): boolean {
    return this.cosmetics || !rule.cosmetic;
  }

  /** Returns the route whose place it takes. */
  private swapIn(into: Route): Route {
    const { roster } = this;
    const out = roster.routes[into.workday.route] ?? into;
    roster.count(out, -1);
    roster.count(into, 1);
    roster.routes[out.workday.route] = into;
    return out;
  }
}

function sum(rule: SpanningRule, groups: IndexSet): number {
  let total = 0;
  for (let slot = 0; slot < groups.size; slot++) total += rule.price(groups.items[slot]);
  return total;
}
