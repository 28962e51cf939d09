// One stretch of one search. It needs nothing but its arguments, so any thread can run the next.

import { UNTRIED } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import { Random } from '../../model/random.ts';
import { loadPlan, planOf } from '../../solution/loading.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Scope } from '../../state/scope.ts';
import { anneal, shedExcess } from '../annealing/annealer.ts';
import { BestPlan, type RatedPlan, rateExactly } from '../annealing/best-plan.ts';
import { type Allowance, type Control, Pace } from '../annealing/pace.ts';
import { restoreWeightFactors, weightFactorsOf } from '../annealing/penalty-weights.ts';
import { isTooSmall, mayShrink, shrinkTeam } from '../construction/staffing.ts';
import { MOST_UNSEEN, unseenShare } from '../sketch/sight.ts';
import { hiredIn, type Region, scopeOfRegion } from './regions.ts';
import { begin, type SearchState, type Start } from './start.ts';

/** A plan that is dearer than the best by this share is not worth an exact price. */
const MOST_OVERPRICED = 0.02;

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
  /** Whether most of the plan can be searched as a sketch, whose steps are quick. */
  isSketched: boolean;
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
      isSketched: false,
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
  const isSketched = unseenShare(solution) < MOST_UNSEEN;
  const best = new BestPlan(solution);
  const { legPrice } = state;
  const annealing = { solution, best, random, legPrice };
  const settled = anneal(annealing, pace, slice.patience, slice.shrinksTeam);

  const { pricer, roster, cost } = solution;
  const next = {
    current: planOf(solution),
    weights: slice.shrinksTeam || pricer.isStrict ? state.weights : { ...pricer.weights },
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
    isSketched,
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
