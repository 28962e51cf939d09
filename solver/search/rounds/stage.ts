// One annealing from hot to cold, of the whole period or of its cycle, by all the searches in rounds.

import type { Problem } from '../../model/problem.ts';
import { bestOf } from '../annealing/best-plan.ts';
import { type Allowance, shareOfSlice } from '../annealing/pace.ts';
import { followLeader, joinRegions } from './merge.ts';
import { hiredIn, regionCountFor } from './regions.ts';
import type { Slice, SliceOutcome } from './slice.ts';
import type { SearchState, Start } from './start.ts';

/** Other sizes of team are tried until this progress. */
const STAFFING_UNTIL = 0.5;
/** More rounds than an annealing ever has. */
const ROUNDS_APART = 2 ** 20;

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
  private leader: SliceOutcome | undefined;
  /** The round of the next try at a smaller team. Each failure puts it further off. */
  private nextTrial = 1;
  private failedTrials = 0;

  constructor(
    private readonly problem: Problem,
    private readonly searches: Searches,
    private from: SearchState | Start,
    /** Annealings of one seed draw other numbers if this differs. */
    private readonly attempt = 0,
  ) {}

  async runRound(allowance: Allowance): Promise<Round> {
    const { problem, from, leader } = this;
    const { seeds, patience, run } = this.searches;
    const round = this.rounds++;
    const stream = round + ROUNDS_APART * this.attempt;
    const onCycle = problem.periodShare < 1;
    const triesTeam =
      leader?.staffing === 'smaller' && leader.progress < STAFFING_UNTIL && round >= this.nextTrial;
    // The first and the last round are always over the whole problem.
    const isInner =
      'current' in from && (leader?.fraction ?? 0) + 1.5 * shareOfSlice(allowance) < allowance.to;
    const count = isInner && !triesTeam ? regionCountFor(problem, from.current, seeds.length) : 1;
    const outcomes = await Promise.all(
      seeds.map((seed, index) => {
        const region = count > 1 ? { index: index % count, count, seed: seeds[0] * 1000 + round } : undefined;
        const shrinksTeam = triesTeam && index % 2 === (seeds.length - 1) % 2;
        return run({ seed, round: stream, allowance, onCycle, from, region, shrinksTeam, patience });
      }),
    );
    // A lone search measures its smaller team against where it stood before.
    const rivals = triesTeam && seeds.length === 1 ? [...outcomes, leader] : outcomes;
    const { fraction, progress } = outcomes.reduce((a, b) => (b.fraction > a.fraction ? b : a));
    this.leader = {
      ...(count > 1 ? joinRegions(outcomes, count) : followLeader(rivals)),
      fraction,
      progress,
    };
    const { state } = this.leader;
    const merged = { ...state, best: 'best' in from ? bestOf([from.best, state.best]) : state.best };
    if (triesTeam) this.scheduleTrial(round, state.mostHired < leader.state.mostHired);
    this.from = this.leader.staffing === 'larger' ? this.withLargerTeam(merged) : merged;
    return { outcomes, split: count > 1, merged: this.from };
  }

  private scheduleTrial(round: number, succeeded: boolean): void {
    this.failedTrials = succeeded ? 0 : this.failedTrials + 1;
    this.nextTrial = round + 2 ** (this.failedTrials + 1);
  }

  /** Goes back to the best plan, if that needed more employees than the team now has. */
  private withLargerTeam(state: SearchState): SearchState {
    const { plan } = state.best;
    if (hiredIn(this.problem, plan) <= state.mostHired) return state;
    this.nextTrial = Infinity;

    return { ...state, current: plan, mostHired: Infinity, weightFactors: state.weightFactors.map(() => 1) };
  }
}
