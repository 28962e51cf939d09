// One stretch of one search. It needs nothing but its arguments, so any thread can run the next.
import { type Plan, UNTRIED } from '../../model/plan.ts';
import { Pin, type Problem } from '../../model/problem.ts';
import { Random } from '../../model/random.ts';
import { adoptPlan, loadPlan, planOf } from '../../solution/loading.ts';
import { type PenaltyWeights, STRICT } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import { anneal, shedExcess } from '../annealing/annealer.ts';
import { BestPlan, type RatedPlan, rate } from '../annealing/best-plan.ts';
import { meanLegPrice } from '../annealing/cooling.ts';
import { type Allowance, type Control, Pace } from '../annealing/pace.ts';
import { firstWeights, restoreWeightFactors, weightFactorsOf } from '../annealing/penalty-weights.ts';
import { TINY_SCENARIO } from '../annealing/steps.ts';
import { buildFirstPlan } from '../construction/first-plan.ts';
import { type Region, scopeOfRegion } from './regions.ts';

/** Where a search stands between slices. */
export interface SearchState {
  /** May hold routes in excess, which `weights` and `weightFactors` price. */
  current: Plan;
  weights: PenaltyWeights;
  weightFactors: Float32Array;
  /** The size of an ordinary move, which temperatures follow. */
  legPrice: number;
  best: RatedPlan;
}

export interface Slice {
  seed: number;
  round: number;
  allowance: Allowance;
  /** A plan that need not be valid or complete, for the first slice. */
  from: SearchState | { plan: Plan };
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
  progress: number;
  /** There is no point in going on. */
  settled: boolean;
}

export function searchSlice(problem: Problem, slice: Slice, control: Control): SliceOutcome {
  const random = new Random(slice.seed, slice.round);
  const pace = new Pace(slice.allowance, control);
  const state = 'plan' in slice.from ? begin(problem, slice.from.plan, random, pace) : slice.from;
  if (state.best.plan.routes.includes(UNTRIED))
    return { state, penalisedCost: state.best.cost, iterations: 0, progress: 1, settled: true };

  const scope = slice.region && scopeOfRegion(problem, state.current, state.weights, slice.region);
  const solution = loadPlan(problem, state.current, scope, state.weights);
  restoreWeightFactors(solution, state.weightFactors);
  // The best plan so far has other borders, so a region starts with none.
  const best = new BestPlan(
    solution,
    scope ? { plan: state.current, cost: Infinity, rating: Infinity } : state.best,
  );
  best.consider();
  const { legPrice } = state;
  const annealing = { solution, best, random, legPrice };
  const settled = anneal(annealing, pace, slice.patience);

  const { pricer, roster, cost } = solution;
  const next = {
    current: planOf(solution),
    weights: { ...pricer.weights },
    weightFactors: weightFactorsOf(solution),
    legPrice,
  };
  const penalisedCost = roster.routes.reduce(
    (total, route) => total + (route ? pricer.excessPrice(route) : 0),
    cost,
  );
  // The search goes on from where it stands, but a plan to show or to save must be valid.
  if (!solution.isValid) shedExcess(annealing);
  return {
    state: { ...next, best: best.best },
    penalisedCost,
    iterations: pace.iterations,
    progress: pace.progress,
    settled,
  };
}

function begin(problem: Problem, start: Plan, random: Random, pace: Pace): SearchState {
  const solution = adoptPlan(problem, start);
  const adopted = rate(solution);
  const untried = buildFirstPlan(solution, random, () => pace.isOver());
  const built = rate(loadPlan(problem, planOf(solution)));
  const best = adopted.rating < built.rating ? adopted : built;
  const { firstVisit } = problem.locations;
  for (const location of untried) {
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      if (best.plan.routes[visit] < 0) best.plan.routes[visit] = UNTRIED;
    }
  }
  const legPrice = meanLegPrice(solution);
  const weights = toleratesExcess(solution) ? firstWeights(solution, legPrice) : STRICT;
  return { current: built.plan, weights, weightFactors: weightFactorsOf(solution), legPrice, best };
}

/** Shedding an excess drops visits for a while, which pins and priorities do not allow. */
function toleratesExcess(solution: Solution): boolean {
  const { visits, rankCount, visitCount } = solution.problem;
  const pinned = visits.pins.some((pins, visit) => pins & Pin.undroppable && solution.isMovable(visit));
  return !pinned && rankCount < 2 && visitCount > TINY_SCENARIO;
}
