// What a search carries from slice to slice, and how it comes by the first of it.
import { type Plan, UNTRIED } from '../model/plan.ts';
import { Pin, type Problem } from '../model/problem.ts';
import { type RatedPlan, rate } from './best-plan.ts';
import { meanLegPrice } from './cooling.ts';
import { buildFirstPlan } from './first-plan.ts';
import { adoptPlan, loadPlan, planOf } from './loading.ts';
import type { Pace } from './pace.ts';
import { firstPressure, strainsOf } from './pressure.ts';
import { type Pressure, STRICT } from './pricer.ts';
import type { Random } from './random.ts';
import type { Solution } from './solution.ts';
import { TINY_TASK } from './steps.ts';

export interface SearchState {
  /** May hold routes in excess, which `pressure` and `strains` price. */
  current: Plan;
  pressure: Pressure;
  strains: Float32Array;
  /** The size of an ordinary move, which temperatures follow. */
  legPrice: number;
  best: RatedPlan;
}

/** What an annealing starts from. The plan need not be valid or complete. */
export interface Opening {
  plan: Plan;
  /** By default, that of the completed plan. */
  legPrice?: number;
}

export function firstState(problem: Problem, opening: Opening, random: Random, pace: Pace): SearchState {
  const solution = adoptPlan(problem, opening.plan);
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
  const legPrice = opening.legPrice ?? meanLegPrice(solution);
  const pressure = openingPressure(solution, legPrice);
  return { current: built.plan, pressure, strains: strainsOf(solution), legPrice, best };
}

export const openingPressure = (solution: Solution, legPrice: number): Pressure =>
  toleratesExcess(solution) ? firstPressure(solution, legPrice) : STRICT;

/** Shedding an excess drops visits for a while, which pins and priorities do not allow. */
function toleratesExcess(solution: Solution): boolean {
  const { visits, rankCount, visitCount } = solution.problem;
  const pinned = visits.pins.some((pins, visit) => pins & Pin.undroppable && solution.isMovable(visit));
  return !pinned && rankCount < 2 && visitCount > TINY_TASK;
}
