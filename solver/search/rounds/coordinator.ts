// Runs the seeded searches in rounds of slices, and merges what they find.
import { countDropped, type Plan } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import type { RatedPlan } from '../annealing/best-plan.ts';
import { shareOfSlice } from '../annealing/pace.ts';
import { allowanceFor, type Budget, patienceFor } from './budget.ts';
import { bestOf, followLeader, joinRegions } from './merge.ts';
import { regionCountFor } from './regions.ts';
import type { SearchState, Slice, SliceOutcome } from './slice.ts';

export interface RoundProgress {
  fraction: number;
  iterations: number;
  cost: number;
  dropped: number;
  /** The best valid plan so far. */
  plan: Plan;
}

export interface SearchHost {
  /** Has some thread call `searchSlice`. */
  run(slice: Slice): Promise<SliceOutcome>;
  /** Milliseconds on a clock that all threads share. */
  now(): number;
  /** The time limit counts from here. */
  startedAt: number;
  stopped(): boolean;
  onRound?(progress: RoundProgress): void;
  /** From an earlier `onRound`, perhaps of another process. */
  resume?: { plan: Plan; fraction: number };
}

export interface SearchSummary {
  seed: number;
  iterations: number;
  cost: number;
}

export interface MergedSearches {
  plan: Plan;
  cost: number;
  searches: SearchSummary[];
}

export async function coordinateSearches(
  problem: Problem,
  budget: Budget,
  host: SearchHost,
): Promise<MergedSearches> {
  const searches = Array.from({ length: budget.searches }, (_, index) => ({
    seed: budget.seed + index,
    iterations: 0,
    cost: Infinity,
  }));
  const regionCount = regionCountFor(problem, budget.searches);
  const patience = patienceFor(problem, budget);
  const resumedAt = host.resume?.fraction ?? 0;
  let from: Slice['from'] = { plan: host.resume?.plan ?? problem.start };
  let best: RatedPlan = { plan: from.plan, cost: Infinity, rating: Infinity };
  let fraction = resumedAt;

  for (let round = 0; ; round++) {
    const allowance = allowanceFor(problem, budget, { fraction, resumedAt, startedAt: host.startedAt });
    // The first and the last round are always over the whole scenario.
    const split = regionCount > 1 && round > 0 && fraction + 1.5 * shareOfSlice(allowance) < 1;
    const outcomes: SliceOutcome[] = await Promise.all(
      searches.map(({ seed }, index) => {
        const region = split
          ? { index: index % regionCount, count: regionCount, seed: budget.seed * 1000 + round }
          : undefined;
        return host.run({ seed, round, allowance, from, region, patience });
      }),
    );
    fraction = Math.max(...outcomes.map((outcome) => outcome.progress));
    outcomes.forEach(({ iterations, state }, index) => {
      searches[index].iterations += iterations;
      if (!split) searches[index].cost = Math.min(searches[index].cost, state.best.cost);
    });

    const merged: SearchState = split ? joinRegions(outcomes, regionCount) : followLeader(outcomes);
    best = bestOf([best, merged.best]);
    from = { ...merged, best };

    const { plan, cost } = best;
    const iterations = searches.reduce((total, search) => total + search.iterations, 0);
    host.onRound?.({ fraction, iterations, cost, dropped: countDropped(plan), plan });
    if (fraction >= 1 || host.stopped() || outcomes.every(({ settled }) => settled))
      return { plan, cost, searches };
  }
}
