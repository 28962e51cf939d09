import { DROPPED, type Plan } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { loadPlan, planOf, writeRoute } from '../../solution/loading.ts';
import { LEAST_GAIN, PREFERENCE_NUDGE, type Solution } from '../../solution/solution.ts';
import { IndexSet } from '../../state/index-set.ts';
import type { Scope } from '../../state/scope.ts';

const LATE_DAY_NUDGE = 1e-5;

/** A valid plan. Its `rating` is its cost, nudged by what breaks ties. */
export interface RatedPlan {
  plan: Plan;
  cost: number;
  rating: number;
}

/** What one slice anneals. */
export interface Annealing {
  solution: Solution;
  best: BestPlan;
  random: Random;
  legPrice: number;
}

export const bestOf = (plans: RatedPlan[]): RatedPlan =>
  plans.reduce((a, b) => (b.rating < a.rating ? b : a));

function ratingOf({ problem, cost, missedPreferences, dayNumberSum }: Solution): number {
  const lateDays = Math.sign(problem.steering.lateDaysIncrement) * dayNumberSum;
  return cost + PREFERENCE_NUDGE * missedPreferences + LATE_DAY_NUDGE * lateDays;
}

/** At the price that the result would show. The search may overprice a day that has choices or pays. */
export function rateExactly(problem: Problem, plan: Plan, scope?: Scope): RatedPlan {
  const solution = loadPlan(problem, plan, { scope, exact: true });
  return { plan: planOf(solution), cost: solution.cost, rating: ratingOf(solution) };
}

/** Follows a solution and keeps its best valid state, copying only the routes that changed since the last. */
export class BestPlan {
  best: RatedPlan;
  private readonly mirror: Plan;
  private readonly changedRoutes: IndexSet;
  private readonly changedVisits: IndexSet;

  constructor(private readonly solution: Solution) {
    this.mirror = planOf(solution);
    this.best = { plan: this.mirror, cost: Infinity, rating: Infinity };
    this.changedRoutes = new IndexSet(solution.roster.routes.length);
    this.changedVisits = new IndexSet(solution.problem.visitCount);
    this.consider();
  }

  /** Commits a settled step. Returns whether it made a new best. */
  commit(): boolean {
    const { solution, changedRoutes, changedVisits } = this;
    const { touchedRoutes, touchedVisits } = solution;
    for (let slot = 0; slot < touchedRoutes.size; slot++) changedRoutes.add(touchedRoutes.items[slot]);
    for (let slot = 0; slot < touchedVisits.size; slot++) changedVisits.add(touchedVisits.items[slot]);
    solution.commit();
    return this.consider();
  }

  /** Keeps the solution as it stands if it is a new best, and says so. */
  private consider(): boolean {
    const { solution, changedRoutes, changedVisits } = this;
    const rating = ratingOf(solution);
    if (!solution.isValid || rating > this.best.rating - LEAST_GAIN) return false;

    for (let slot = 0; slot < changedVisits.size; slot++)
      this.mirror.routes[changedVisits.items[slot]] = DROPPED;
    for (let slot = 0; slot < changedRoutes.size; slot++)
      writeRoute(solution.route(changedRoutes.items[slot]), this.mirror);
    changedRoutes.clear();
    changedVisits.clear();
    this.best = { plan: this.mirror, cost: solution.cost, rating };
    return true;
  }
}
