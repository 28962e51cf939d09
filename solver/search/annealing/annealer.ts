// Simulated annealing: the search from top to bottom.

import { STRICT } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import { Rebuilder } from '../construction/rebuild.ts';
import { Inserter } from '../insertion/inserter.ts';
import type { Annealing } from './best-plan.ts';
import { Cooling } from './cooling.ts';
import type { Pace } from './pace.ts';
import { WeightControl } from './penalty-weights.ts';
import { annealSketches, sketchingFrom } from './sketching.ts';
import { Stepper } from './steps.ts';

/** Points of progress. */
const RESTART_FROM = 0.6;
const MAY_STALL_FROM = 0.7;
const POST_OPTIMIZATION_FROM = 0.9;
const STRICT_FROM = 0.97;

/** Returns true if it stalled: `patience` steps found no new best plan, or there is nothing to move. */
export function anneal(annealing: Annealing, pace: Pace, patience: number, keepsWeights = false): boolean {
  const { solution, best, random, legPrice } = annealing;
  const cooling = new Cooling(solution.problem, legPrice);
  const weights = new WeightControl(solution, legPrice, pace.progress);
  const stepper = new Stepper(solution, random);
  let lastBest = 0;
  if (!stepper.hasWork) return true;

  let sketchesFrom = sketchingFrom(solution);
  while (pace.proceed()) {
    const { progress } = pace;
    if (pace.sliceShare >= sketchesFrom) {
      annealSketches(annealing, pace, { cooling, weights, keepsWeights });
      sketchesFrom = Infinity;
      lastBest = pace.iterations;
      continue;
    }
    if (progress >= STRICT_FROM && !solution.pricer.isStrict) shedExcess(annealing);
    stepper.context.policy.steadyWeekdays = progress < cooling.steadyUntil;
    const temperature = weights.heat(progress) * cooling.temperatureAt(steer(solution, stepper, progress));

    if (!stepper.propose(-temperature * Math.log(1 - random.fraction()))) solution.rollBack();
    else if (best.commit()) lastBest = pace.iterations;

    if (!solution.pricer.isStrict && !keepsWeights)
      weights.observe(progress, solution, solution.roster.routes);
    const mayStall = solution.pricer.isStrict || progress >= MAY_STALL_FROM;
    if (++pace.iterations - lastBest > patience && mayStall) return true;
  }
  return false;
}

/** Applies the request's steering options, and returns the progress that the temperature is to follow. */
function steer(solution: Solution, stepper: Stepper, progress: number): number {
  const { lateDaysIncrement, postOptimization, restartOnDrop } = solution.problem.steering;
  const restarted = restartOnDrop && solution.incomplete.size > 0 && progress >= RESTART_FROM;
  solution.lateDayPrice = lateDaysIncrement * (1 - progress);
  solution.spanning.cosmetics = !postOptimization || progress < POST_OPTIMIZATION_FROM;
  stepper.revisitsDropped = !restarted;
  return restarted ? 1 - (1 - progress) * 2 : progress;
}

/** Forbids all excess from now on, and moves the visits that no longer fit. */
export function shedExcess({ solution, best, random }: Annealing): void {
  const { weights } = solution.pricer;
  const relaxed = { ...weights };
  Object.assign(weights, STRICT);
  solution.mostHired = Infinity;
  for (const route of solution.roster.routes) {
    if (route && route.excessLoad + route.excessS > 0) solution.edit(route.workday.route);
  }
  solution.reprice();
  const inserter = new Inserter(solution, random);
  const rebuilder = new Rebuilder(solution, inserter, random);
  for (const asksEveryone of [false, true]) {
    inserter.policy.asksEveryone = asksEveryone;
    rebuilder.rebuild(Infinity);
  }
  if (solution.settle() < Infinity) best.commit();
  else {
    solution.rollBack();
    Object.assign(weights, relaxed);
  }
}
