// Runs the seeded searches in rounds of slices, and merges what they find.

import { countDropped, type Plan } from '../../model/plan.ts';
import { type Cycle, isLongPeriod, type Problem } from '../../model/problem.ts';
import { bestOf, type RatedPlan } from '../annealing/best-plan.ts';
import { type Allowance, type Span, WHOLE_SEARCH } from '../annealing/pace.ts';
import { SEEKING_UNTIL } from '../annealing/penalty-weights.ts';
import { findRoomPrice } from '../construction/shortfall.ts';
import { allowanceFor, type Budget, patienceFor, withoutSteps } from './budget.ts';
import type { Slice, SliceOutcome } from './slice.ts';
import { type Round, type Searches, Stage } from './stage.ts';
import type { Start } from './start.ts';

/** The share of the search that a cycle gets, and its progress when the period takes over. A long one's is for a full fit. */
const HANDOVER = { short: { share: 0.45, progress: 0.6 }, long: { share: 0.85, progress: 1 } };
/** A disturbed day takes this many times its share of the search, as long as the cycle keeps this much of its own. */
const MENDING_EFFORT = 3;
const LEAST_REGULARITY = 0.45;
/** A cycle's plan is repeated over the period, to be shown and saved, after rounds that lie ever so much further apart. */
const PREVIEW_SPACING = 4;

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
  const coordinator = new Coordinator(problem, budget, host);
  const { cycle } = problem;
  const { resume } = host;
  const start = { plan: resume?.plan ?? problem.start };
  if (!cycle) return coordinator.searchPeriod(start, WHOLE_SEARCH);

  const isLong = isLongPeriod(problem);
  const { progress, share } = isLong
    ? { ...HANDOVER.long, share: HANDOVER.long.share * regularityOf(cycle) }
    : HANDOVER.short;
  const rest = (from: number): Span => ({
    ...WHOLE_SEARCH,
    from,
    firstProgress: isLong ? SEEKING_UNTIL : progress,
  });
  const from = resume?.fraction ?? 0;
  if (from >= share) return coordinator.searchPeriod(start, rest(share));
  // A saved plan does not hold the cycle, which is therefore searched afresh.
  if (resume) await coordinator.preview(start);
  const to = from + (1 - from) * share;
  const searched = await coordinator.searchCycle(cycle, {
    from,
    to,
    firstProgress: 0,
    lastProgress: progress,
  });
  if (searched) return coordinator.searchPeriod(searched, rest(to));
  return coordinator.searchPeriod(start, { ...WHOLE_SEARCH, from: coordinator.fraction });
}

function regularityOf({ fit, disturbed }: Cycle): number {
  const disturbedShare = disturbed.reduce((count, day) => count + day, 0) / disturbed.length;
  return fit * Math.max(LEAST_REGULARITY, 1 - MENDING_EFFORT * disturbedShare);
}

class Coordinator {
  private readonly summaries: SearchSummary[];
  private readonly searches: Searches;
  private best: RatedPlan;
  fraction: number;

  constructor(
    private readonly problem: Problem,
    private readonly budget: Budget,
    private readonly host: SearchHost,
  ) {
    const seeds = Array.from({ length: budget.searches }, (_, index) => budget.seed + index);
    this.summaries = seeds.map((seed) => ({ seed, iterations: 0, cost: Infinity }));
    this.searches = { seeds, patience: patienceFor(problem, budget), run: (slice) => host.run(slice) };
    this.best = { plan: host.resume?.plan ?? problem.start, cost: Infinity, rating: Infinity };
    this.fraction = host.resume?.fraction ?? 0;
  }

  /** Gives up where a lack of room is to be shared out, since a cycle drops the same visit in every turn. */
  async searchCycle({ problem }: Cycle, span: Span): Promise<Start | undefined> {
    const patience = patienceFor(problem, this.budget);
    const stage = new Stage(problem, { ...this.searches, patience }, { plan: problem.start });
    for (let rounds = 1, nextPreview = 1; ; rounds++) {
      const round = await stage.runRound(this.allowance(span));
      const { best, current, weights, legPrice, mostHired } = round.merged;
      const start = { plan: best.plan, ofCycle: true };
      const ends = this.endsWith(round, span);
      if (rounds === 1 && findRoomPrice(problem, best.plan) !== undefined) return undefined;
      if (ends)
        return span.lastProgress === 1 || this.host.stopped()
          ? start
          : { plan: current, ofCycle: true, warm: { weights, legPrice, mostHired } };
      if (rounds === nextPreview) {
        await this.preview(start);
        nextPreview *= PREVIEW_SPACING;
      }
      this.report();
    }
  }

  async searchPeriod(start: Start, span: Span): Promise<MergedSearches> {
    const stage = new Stage(this.problem, this.searches, start);
    this.fraction = Math.max(this.fraction, span.from);
    for (;;) {
      const round = await stage.runRound(this.allowance(span));
      const ends = this.endsWith(round, span);
      this.best = bestOf([this.best, round.merged.best]);
      for (const [index, summary] of round.split ? [] : this.summaries.entries())
        summary.cost = Math.min(summary.cost, round.outcomes[index].state.best.cost);
      this.report();
      if (ends) return { plan: this.best.plan, cost: this.best.cost, searches: this.summaries };
    }
  }

  async preview(from: Start): Promise<void> {
    const allowance = withoutSteps(this.allowance(WHOLE_SEARCH));
    const { state } = await this.host.run({ seed: this.budget.seed, round: 0, allowance, from, patience: 0 });
    this.best = bestOf([this.best, state.best]);
  }

  private allowance(span: Span): Allowance {
    const { startedAt, resume } = this.host;
    const standing = { fraction: this.fraction, resumedAt: resume?.fraction ?? 0, startedAt };
    return allowanceFor(this.problem, this.budget, standing, span);
  }

  /** Counts the round, and says whether it was the last of its span. */
  private endsWith({ outcomes }: Round, { to }: Span): boolean {
    this.fraction = Math.max(...outcomes.map(({ fraction }) => fraction));
    for (const [index, { iterations }] of outcomes.entries()) this.summaries[index].iterations += iterations;
    return this.fraction >= to || this.host.stopped() || outcomes.every(({ settled }) => settled);
  }

  private report(): void {
    const { plan, cost } = this.best;
    const iterations = this.summaries.reduce((total, search) => total + search.iterations, 0);
    this.host.onRound?.({ fraction: this.fraction, iterations, cost, dropped: countDropped(plan), plan });
  }
}
