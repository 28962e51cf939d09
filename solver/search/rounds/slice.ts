// One stretch of one search. It needs nothing but its arguments, so any thread can run the next.

import { type Plan, UNTRIED } from '../../model/plan.ts';
import { Pin, type Problem } from '../../model/problem.ts';
import { Random } from '../../model/random.ts';
import { adoptPlan, loadPlan, planOf } from '../../solution/loading.ts';
import { type PenaltyWeights, STRICT, TINY_PROBLEM } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Scope } from '../../state/scope.ts';
import { anneal, shedExcess } from '../annealing/annealer.ts';
import { BestPlan, type RatedPlan, rateExactly } from '../annealing/best-plan.ts';
import { meanLegPrice } from '../annealing/cooling.ts';
import { type Allowance, type Control, Pace } from '../annealing/pace.ts';
import { firstWeights, restoreWeightFactors, weightFactorsOf } from '../annealing/penalty-weights.ts';
import { buildFirstPlan, employIdleDays, isReplanning } from '../construction/first-plan.ts';
import { isTooSmall, mayShrink, shrinkTeam } from '../construction/staffing.ts';
import { mendLocations, unfoldPlan } from '../construction/unfold.ts';
import { hiredIn, type Region, scopeOfRegion } from './regions.ts';

/** A plan that is dearer than the best by this share is not worth an exact price. */
const MOST_OVERPRICED = 0.02;

/** Where a search stands between slices. */
export interface SearchState {
  /** May hold routes in excess, which `weights` and `weightFactors` price. */
  current: Plan;
  weights: PenaltyWeights;
  weightFactors: Float32Array;
  /** The size of an ordinary move, which temperatures follow. */
  legPrice: number;
  /** The size of the team, once a smaller one has proved cheaper. */
  mostHired: number;
  best: RatedPlan;
}

/** A plan that need not be valid or complete, for the first slice. */
export interface Start {
  plan: Plan;
  ofCycle?: boolean;
}

export interface Slice {
  seed: number;
  round: number;
  allowance: Allowance;
  /** It searches the problem's cycle. */
  onCycle?: boolean;
  from: SearchState | Start;
  /** It begins by trying a smaller team. */
  shrinksTeam?: boolean;
  /** Only this part of the plan is searched, and only it comes back. */
  region?: Region;
  /** The slice ends early after this many steps without a new best plan. */
  patience: number;
}

export interface SliceOutcome {
  state: SearchState;
  /** What the search minimises, for `state.current`. */
  penalisedCost: number;
  iterations: number;
  /** Of the whole search, and of its span. */
  fraction: number;
  progress: number;
  /** What the team's size may need. */
  staffing?: 'smaller' | 'larger';
  /** There is no point in going on. */
  settled: boolean;
}

export function searchSlice(whole: Problem, slice: Slice, control: Control): SliceOutcome {
  const problem = (slice.onCycle && whole.cycle?.problem) || whole;
  const random = new Random(slice.seed, slice.round);
  const pace = new Pace(slice.allowance, control);
  const state = 'plan' in slice.from ? begin(problem, slice.from, random, pace) : slice.from;
  if (state.best.plan.routes.includes(UNTRIED))
    return {
      state,
      penalisedCost: state.best.cost,
      iterations: 0,
      fraction: 1,
      progress: 1,

      settled: true,
    };

  const scope = slice.region && scopeOfRegion(problem, state.current, state.weights, slice.region);
  const solution = loadPlan(problem, state.current, { scope, weights: state.weights });
  restoreWeightFactors(solution, state.weightFactors);
  // The vacancies, if there are any, go to the first region.
  const vacancies = state.mostHired - hiredIn(problem, state.current);
  solution.mostHired =
    solution.roster.hiredCount + (slice.region?.index && vacancies < Infinity ? 0 : vacancies);
  if (slice.shrinksTeam) shrinkTeam(solution, random);
  const best = new BestPlan(solution);
  const { legPrice } = state;
  const annealing = { solution, best, random, legPrice };
  const settled = anneal(annealing, pace, slice.patience, slice.shrinksTeam);

  const { pricer, roster, cost } = solution;
  const next = {
    current: planOf(solution),
    weights: slice.shrinksTeam ? state.weights : { ...pricer.weights },
    weightFactors: slice.shrinksTeam ? state.weightFactors : weightFactorsOf(solution),
    legPrice,
    mostHired: scope ? state.mostHired : solution.mostHired,
  };
  const penalisedCost = roster.routes.reduce(
    (total, route) => total + (route ? pricer.excessPrice(route) : 0),
    cost,
  );
  const staffing = staffingOf(solution, penalisedCost - cost);
  // The search goes on from where it stands, but a plan to show or to save must be valid.
  if (!solution.isValid) shedExcess(annealing);
  return {
    state: { ...next, best: bestAfter(problem, state.best, best.best, scope) },
    penalisedCost,
    iterations: pace.iterations,
    fraction: pace.fraction,
    progress: pace.progress,
    staffing,
    settled,
  };
}

function staffingOf(solution: Solution, excessPrice: number): SliceOutcome['staffing'] {
  if (solution.pricer.isStrict) return undefined;
  if (isTooSmall(solution, excessPrice)) return 'larger';
  return mayShrink(solution) ? 'smaller' : undefined;
}

/** The best plan so far has other borders than a region, which therefore answers with its own. */
function bestAfter(problem: Problem, before: RatedPlan, found: RatedPlan, scope?: Scope): RatedPlan {
  if (found.rating === Infinity) return scope ? found : before;
  if (!scope && found.rating - MOST_OVERPRICED * Math.abs(found.rating) > before.rating) return before;
  const exact = rateExactly(problem, found.plan, scope);
  return scope || exact.rating < before.rating ? exact : before;
}

function begin(problem: Problem, { plan, ofCycle }: Start, random: Random, pace: Pace): SearchState {
  const cycle = ofCycle ? problem.cycle?.problem : undefined;
  const solution = adoptPlan(problem, cycle ? unfoldPlan(problem, cycle, plan) : plan);
  const adopted = rateExactly(problem, planOf(solution));
  const untried = buildFirstPlan(solution, random, () => pace.isOver());
  if (cycle) mendLocations(solution, random, () => pace.isOver());
  const built = rateExactly(problem, planOf(solution));
  const best = adopted.rating < built.rating ? adopted : built;
  const { firstVisit } = problem.locations;
  for (const location of untried) {
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      if (best.plan.routes[visit] < 0) best.plan.routes[visit] = UNTRIED;
    }
  }
  if (!cycle && !isReplanning(problem) && problem.visitCount > TINY_PROBLEM)
    employIdleDays(solution, random, () => pace.isOver());
  const legPrice = meanLegPrice(solution);
  const weights = toleratesExcess(solution) && !problem.cycle ? firstWeights(solution, legPrice) : STRICT;
  return {
    current: planOf(solution),
    weights,
    weightFactors: weightFactorsOf(solution),
    legPrice,
    mostHired: Infinity,
    best,
  };
}

/** Shedding an excess drops visits for a while, which pins and priorities do not allow. */
function toleratesExcess(solution: Solution): boolean {
  const { visits, rankCount, visitCount } = solution.problem;
  const pinned = visits.pins.some((pins, visit) => pins & Pin.undroppable && solution.isMovable(visit));
  return !pinned && rankCount < 2 && visitCount > TINY_PROBLEM;
}
