// One annealing from hot to cold, of the whole period or of its cycle, by all the searches in rounds.
import type { Problem } from '../../model/problem.ts';
import { type Allowance, shareOfSlice } from '../annealing/pace.ts';
import { followLeader, joinRegions } from './merge.ts';
import { hiredIn, regionCountFor } from './regions.ts';
import type { SearchState, Slice, SliceOutcome, Start } from './slice.ts';

/** Other sizes of team are tried until this progress. */
const STAFFING_UNTIL = 0.5;

export interface Searches {
  seeds: number[];
  patience: number;
  run(slice: Slice): Promise<SliceOutcome>;
}

export interface Round {
  /** One for each search. */
  outcomes: SliceOutcome[];
  /** Whether each search had only a region. */
  split: boolean;
  merged: SearchState;
}

export class Stage {
  private rounds = 0;
  private progress = 0;
  /** The round of the next try at a smaller team. Each failure puts it further off. */
  private nextTrial = 1;
  private failedTrials = 0;
  private leader: SliceOutcome | undefined;

  constructor(
    private readonly problem: Problem,
    private readonly searches: Searches,
    private from: SearchState | Start,
  ) {}

  async runRound(allowance: Allowance): Promise<Round> {
    const { problem, from, leader } = this;
    const { seeds, patience, run } = this.searches;
    const round = this.rounds++;
    const onCycle = problem.periodShare < 1;
    const triesTeam =
      leader?.staffing === 'smaller' && this.progress < STAFFING_UNTIL && round >= this.nextTrial;
    // The first and the last round are always over the whole problem.
    const isInner = 'current' in from && this.progress + 1.5 * shareOfSlice(allowance) < 1;
    const count = isInner && !triesTeam ? regionCountFor(problem, from.current, seeds.length) : 1;
    const outcomes = await Promise.all(
      seeds.map((seed, index) => {
        const region = count > 1 ? { index: index % count, count, seed: seeds[0] * 1000 + round } : undefined;
        const shrinksTeam = triesTeam && index % 2 === (seeds.length - 1) % 2;
        return run({ seed, round, allowance, onCycle, from, region, shrinksTeam, patience });
      }),
    );
    this.progress = Math.max(...outcomes.map((outcome) => outcome.progress));
    // A lone search measures its smaller team against where it stood before.
    const rivals = triesTeam && seeds.length === 1 ? [...outcomes, leader] : outcomes;
    this.leader = count > 1 ? joinRegions(outcomes, count) : followLeader(rivals);
    const merged = this.leader.state;
    if (triesTeam) {
      this.failedTrials = merged.mostHired < leader.state.mostHired ? 0 : this.failedTrials + 1;
      this.nextTrial = round + 2 ** (this.failedTrials + 1);
    }
    const best = 'best' in from && from.best.rating <= merged.best.rating ? from.best : merged.best;
    this.from = { ...merged, best };
    if (this.leader.staffing === 'larger' && hiredIn(problem, best.plan) > merged.mostHired) {
      this.from = {
        ...this.from,
        current: best.plan,
        mostHired: Infinity,
        weightFactors: merged.weightFactors.map(() => 1),
      };
      this.nextTrial = Infinity;
    }
    return { outcomes, split: count > 1, merged: this.from };
  }
}
