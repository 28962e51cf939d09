// One way from hot to cold: the period's cycle first, if it has one, and then the period itself.
import type { Plan } from '../../model/plan.ts';
import { type Cycle, isLongPeriod, type Problem } from '../../model/problem.ts';
import { bestOf, type RatedPlan } from '../annealing/best-plan.ts';
import { type Allowance, type Span, WHOLE_SEARCH } from '../annealing/pace.ts';
import { SEEKING_UNTIL, weightsAt } from '../annealing/penalty-weights.ts';
import { findRoomPrice } from '../construction/shortfall.ts';
import { allowanceFor, type Budget, patienceFor, withoutSteps } from './budget.ts';
import type { Ledger, RoundProgress } from './ledger.ts';
import { hiredIn } from './regions.ts';
import type { Slice, SliceOutcome } from './slice.ts';
import { type Round, Stage } from './stage.ts';
import type { SearchState, Start } from './start.ts';

/** The share of the search that a cycle gets, and its progress when the period takes over. A long one's is for a full fit. */
const HANDOVER = { short: { share: 0.65, progress: 0.55 }, long: { share: 0.85, progress: 1 } };
/** A disturbed day takes this many times its share of the search, as long as the cycle keeps this much of its own. */
const MENDING_EFFORT = 3;
const LEAST_REGULARITY = 0.45;
/** A cycle's plan is repeated over the period, to be shown and saved, after rounds that lie ever so much further apart. */
const PREVIEW_SPACING = 4;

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

/** What all the courses of one solve share. */
export interface Venue {
  problem: Problem;
  budget: Budget;
  host: SearchHost;
  ledger: Ledger;
}

/** The part of the whole search that a course takes. */
export type Stretch = Pick<Span, 'from' | 'to'>;

export class Course {
  /** Of the whole search. */
  fraction: number;
  private best: RatedPlan | undefined;

  /** The searches of `seeds` run it together. Each further course of a seed needs an `attempt` of its own. */
  constructor(
    private readonly venue: Venue,
    private readonly seeds: number[],
    private readonly stretch: Stretch,
    private readonly attempt = 0,
  ) {
    this.fraction = Math.max(stretch.from, venue.host.resume?.fraction ?? 0);
  }

  /** From no plan at all, or from the one that is to be resumed. */
  async run(): Promise<SearchState> {
    const { problem, host } = this.venue;
    const { cycle } = problem;
    const start = { plan: host.resume?.plan ?? problem.start };
    if (!cycle) return this.searchPeriod(start, this.stretch.from, 0);

    const isLong = isLongPeriod(problem);
    const { progress, share } = isLong
      ? { ...HANDOVER.long, share: HANDOVER.long.share * regularityOf(cycle) }
      : HANDOVER.short;
    const handoverAfter = (from: number) => from + (this.stretch.to - from) * share;
    const firstProgress = isLong ? SEEKING_UNTIL : progress;
    const usual = handoverAfter(this.stretch.from);
    if (this.fraction >= usual) return this.searchPeriod(start, usual, firstProgress);
    // A saved plan does not hold the cycle, which is therefore searched afresh.
    if (host.resume) await this.preview(start);
    const span = {
      from: this.fraction,
      to: handoverAfter(this.fraction),
      firstProgress: 0,
      lastProgress: progress,
    };
    const searched = await this.searchCycle(cycle, span);
    return searched
      ? this.searchPeriod(searched, span.to, firstProgress)
      : this.searchPeriod(start, this.fraction, 0);
  }

  /** Anneals the best plan of an earlier course again, from this progress on. */
  reheat({ best, weights, legPrice, mostHired }: SearchState, progress: number): Promise<SearchState> {
    // A smaller team may have been on trial, and never have found a valid plan.
    const team = Math.max(mostHired, hiredIn(this.venue.problem, best.plan));
    const warm = { weights: weightsAt(progress, weights), legPrice, mostHired: team };
    this.best = best;
    return this.searchPeriod({ plan: best.plan, warm }, this.stretch.from, progress);
  }

  /** Makes a whole plan of a start, with no step. */
  async preview(from: Start): Promise<SliceOutcome> {
    const allowance = withoutSteps(this.allowance(WHOLE_SEARCH));
    const outcome = await this.venue.host.run({
      seed: this.seeds[0],
      round: 0,
      allowance,
      from,
      patience: 0,
    });
    this.keep(outcome.state.best);
    return outcome;
  }

  /** Gives up where a lack of room is to be shared out, since a cycle drops the same visit in every turn. */
  private async searchCycle({ problem }: Cycle, span: Span): Promise<Start | undefined> {
    const { host, ledger } = this.venue;
    const stage = this.stage(problem, { plan: problem.start });
    for (let rounds = 1, nextPreview = 1; ; rounds++) {
      const round = await stage.runRound(this.allowance(span));
      const { best, current, weights, legPrice, mostHired } = round.merged;
      const start = { plan: best.plan, ofCycle: true };
      const ends = this.endsWith(round, span, false);
      if (rounds === 1 && findRoomPrice(problem, best.plan) !== undefined) return undefined;
      if (ends)
        return span.lastProgress === 1 || host.stopped()
          ? start
          : { plan: current, ofCycle: true, warm: { weights, legPrice, mostHired } };
      // After a first attempt there is a better plan to show.
      if (rounds === nextPreview && this.attempt === 0) {
        await this.preview(start);
        nextPreview *= PREVIEW_SPACING;
      }
      ledger.report(this.fraction, this.best);
    }
  }

  private async searchPeriod(start: Start, from: number, firstProgress: number): Promise<SearchState> {
    const span = { from, to: this.stretch.to, firstProgress, lastProgress: 1 };
    const stage = this.stage(this.venue.problem, start);
    this.fraction = Math.max(this.fraction, from);
    for (;;) {
      const round = await stage.runRound(this.allowance(span));
      const ends = this.endsWith(round, span, !round.split);
      const best = this.keep(round.merged.best);
      this.venue.ledger.report(this.fraction, best);
      if (ends) return { ...round.merged, best };
    }
  }

  private stage(problem: Problem, start: Start): Stage {
    const { budget, host } = this.venue;
    const searches = { seeds: this.seeds, patience: patienceFor(problem, budget), run: host.run.bind(host) };
    return new Stage(problem, searches, start, this.attempt);
  }

  private keep(found: RatedPlan): RatedPlan {
    this.best = bestOf([this.best ?? found, found]);
    return this.best;
  }

  private allowance(span: Span): Allowance {
    const { problem, budget, host } = this.venue;
    const standing = {
      fraction: this.fraction,
      resumedAt: host.resume?.fraction ?? 0,
      startedAt: host.startedAt,
    };
    return allowanceFor(problem, budget, standing, span);
  }

  /** Counts the round, and says whether it was the last of its span. */
  private endsWith({ outcomes }: Round, { to }: Span, hasWholePlans: boolean): boolean {
    const { host, ledger } = this.venue;
    this.fraction = Math.max(...outcomes.map(({ fraction }) => fraction));
    for (const [index, { iterations, state }] of outcomes.entries())
      ledger.credit(this.seeds[index], iterations, hasWholePlans ? state.best.cost : Infinity);
    return this.fraction >= to || host.stopped() || outcomes.every(({ settled }) => settled);
  }
}

function regularityOf({ fit, disturbed }: Cycle): number {
  const disturbedShare = disturbed.reduce((count, day) => count + day, 0) / disturbed.length;
  return fit * Math.max(LEAST_REGULARITY, 1 - MENDING_EFFORT * disturbedShare);
}
