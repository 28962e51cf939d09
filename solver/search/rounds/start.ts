// From a plan to the state in which a search begins.
import { type Plan, UNTRIED } from '../../model/plan.ts';
import { isLongPeriod, Pin, type Problem } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { adoptPlan, loadPlan, planOf } from '../../solution/loading.ts';
import { type PenaltyWeights, STRICT, TINY_PROBLEM } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import { bestOf, type RatedPlan, rateExactly } from '../annealing/best-plan.ts';
import { meanLegPrice } from '../annealing/cooling.ts';
import type { Pace } from '../annealing/pace.ts';
import { firstWeights, weightFactorsOf } from '../annealing/penalty-weights.ts';
import { buildFirstPlan, employIdleDays, isReplanning } from '../construction/first-plan.ts';
import { findRoomPrice, shareShortfall } from '../construction/shortfall.ts';
import { mendLocations, unfoldPlan } from '../construction/unfold.ts';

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
  /** Of a cycle that has not cooled yet. Its plan may hold routes in excess. */
  warm?: Pick<SearchState, 'weights' | 'legPrice' | 'mostHired'>;
}

export function begin(
  problem: Problem,
  { plan, ofCycle, warm }: Start,
  random: Random,
  pace: Pace,
): SearchState {
  const halted = () => pace.isOver();
  const cycle = ofCycle ? problem.cycle?.problem : undefined;
  const given = cycle ? unfoldPlan(problem, cycle, plan) : plan;
  const solution = warm ? loadPlan(problem, given, { weights: warm.weights }) : adoptPlan(problem, given);
  const adopted = cycle ? [] : [rateExactly(problem, planOf(solution))];
  solution.mostHired = warm?.mostHired ?? Infinity;
  const isFresh = solution.visitCount === 0;
  const untried = buildFirstPlan(solution, random, halted);
  if (cycle && !warm) mendLocations(solution, random, halted);
  const plans = [rateExactly(problem, planOf(solution)), ...adopted];
  const roomPrice = isFresh && !halted() ? findRoomPrice(problem, plans[0].plan) : undefined;
  if (roomPrice !== undefined) {
    shareShortfall(solution, roomPrice, random, halted);
    plans.push(rateExactly(problem, planOf(solution)));
  }
  const best = bestOf(plans);
  markUntried(problem, best.plan, untried);
  if (!cycle && !isReplanning(problem) && problem.visitCount > TINY_PROBLEM)
    employIdleDays(solution, random, halted);

  const legPrice = meanLegPrice(solution);
  const weights = toleratesExcess(solution) ? firstWeights(solution, legPrice) : STRICT;
  const weightFactors = weightFactorsOf(solution);
  return { current: planOf(solution), weights, weightFactors, legPrice, mostHired: Infinity, best, ...warm };
}

function markUntried({ locations: { firstVisit } }: Problem, plan: Plan, locations: number[]): void {
  for (const location of locations) {
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      if (plan.routes[visit] < 0) plan.routes[visit] = UNTRIED;
    }
  }
}

/** Shedding an excess drops visits for a while, which pins and priorities do not allow. */
function toleratesExcess(solution: Solution): boolean {
  const { visits, rankCount, visitCount } = solution.problem;
  const pinned = visits.pins.some((pins, visit) => pins & Pin.undroppable && solution.isMovable(visit));
  // A long period has too few steps left to clear an excess, which is worth the risk only to fit more in.
  const isSettled =
    solution.problem.cycle && isLongPeriod(solution.problem) && solution.incomplete.size === 0;
  return !pinned && !isSettled && rankCount < 2 && visitCount > TINY_PROBLEM;
}
