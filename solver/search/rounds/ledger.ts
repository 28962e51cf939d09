import { countDropped, type Plan } from '../../model/plan.ts';
import { bestOf, type RatedPlan } from '../annealing/best-plan.ts';

export interface RoundProgress {
  fraction: number;
  iterations: number;
  cost: number;
  dropped: number;
  /** The best valid plan so far. */
  plan: Plan;
}

export interface SearchSummary {
  seed: number;
  iterations: number;
  cost: number;
}

/** What all the searches have done so far, as it is shown and saved. */
export class Ledger {
  readonly summaries: SearchSummary[];
  best: RatedPlan | undefined;
  private fraction = 0;

  constructor(
    private readonly seeds: number[],
    private readonly onRound?: (progress: RoundProgress) => void,
  ) {
    this.summaries = seeds.map((seed) => ({ seed, iterations: 0, cost: Infinity }));
  }

  /** `cost` is that of a whole plan which the search found by itself. */
  credit(seed: number, iterations: number, cost = Infinity): void {
    const summary = this.summaries[this.seeds.indexOf(seed)];
    summary.iterations += iterations;
    summary.cost = Math.min(summary.cost, cost);
  }

  report(fraction: number, found: RatedPlan | undefined): void {
    this.fraction = Math.max(this.fraction, fraction);
    if (found) this.best = bestOf([this.best ?? found, found]);
    if (!this.best) return;
    const { plan, cost } = this.best;
    const iterations = this.summaries.reduce((total, search) => total + search.iterations, 0);
    this.onRound?.({ fraction: this.fraction, iterations, cost, dropped: countDropped(plan), plan });
  }
}
