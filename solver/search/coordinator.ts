// Runs the seeded searches in rounds of slices, and merges what they find.
import { countDropped, type Plan } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { allowanceFor, type Budget, patienceFor } from './budget.ts';
import type { SearchState, Slice, SliceOutcome } from './slice.ts';
import { TUNING } from './tuning.ts';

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
  const resumedAt = host.resume?.fraction ?? 0;
  let starts: Slice['from'][] = searches.map(() => ({ plan: host.resume?.plan ?? problem.start }));
  let fraction = resumedAt;

  for (let round = 0; ; round++) {
    const allowance = allowanceFor(problem, budget, { fraction, resumedAt, startedAt: host.startedAt });
    const patience = patienceFor(problem, budget);
    const outcomes = await Promise.all(
      searches.map(({ seed }, index) => host.run({ seed, round, allowance, from: starts[index], patience })),
    );
    outcomes.forEach(({ iterations, state }, index) => {
      searches[index].iterations += iterations;
      searches[index].cost = Math.min(searches[index].cost, state.best.cost);
    });
    const { best } = outcomes.reduce((a, b) => (b.state.best.rating < a.state.best.rating ? b : a)).state;
    fraction = Math.max(...outcomes.map((outcome) => outcome.progress));
    host.onRound?.({
      fraction,
      iterations: searches.reduce((total, search) => total + search.iterations, 0),
      cost: best.cost,
      dropped: countDropped(best.plan),
      plan: best.plan,
    });
    if (fraction >= 1 || host.stopped() || outcomes.every((outcome) => outcome.settled))
      return { plan: best.plan, cost: best.cost, searches };
    const leader = outcomes.reduce((a, b) => (b.burden < a.burden ? b : a));
    starts = outcomes.map((outcome) => (fraction >= TUNING.sync ? leader : outcome).state);
  }
}
