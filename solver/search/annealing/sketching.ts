// Anneals a solution by way of sketches, whose steps are several times as quick as its own.
import type { Solution } from '../../solution/solution.ts';
import { drawDistricts } from '../sketch/districts.ts';
import { drawSketch } from '../sketch/draw.ts';
import { MOST_UNSEEN, unseenShare } from '../sketch/sight.ts';
import type { Sketch } from '../sketch/sketch.ts';
import { SketchStepper } from '../sketch/stepper.ts';
import { Tracing } from '../sketch/tracing.ts';
import type { Annealing } from './best-plan.ts';
import type { Cooling } from './cooling.ts';
import type { Pace } from './pace.ts';
import type { WeightControl } from './penalty-weights.ts';

/** From this progress on, the solution itself settles what the sketch does not see, such as a soft window worth missing. */
const SKETCH_UNTIL = 0.96;
/** The share of a slice that the solution itself gets, even if the sketch sees all of it. */
const LEAST_UNSKETCHED = 0.02;

export interface Climate {
  cooling: Cooling;
  weights: WeightControl;
  keepsWeights: boolean;
}

/** The share of a slice after which sketches take over. At 1 or more they never do. */
export function sketchingFrom(solution: Solution): number {
  return LEAST_UNSKETCHED + unseenShare(solution) / MOST_UNSEEN;
}

/** Uses the rest of the slice, which each district shares by its visits. */
export function annealSketches(annealing: Annealing, pace: Pace, climate: Climate): void {
  const { solution, random } = annealing;
  if (pace.progress >= SKETCH_UNTIL) return;
  let visitsLeft = solution.visitCount;
  for (const district of drawDistricts(solution, random)) {
    const sketch =
      pace.proceed() && pace.progress < SKETCH_UNTIL ? drawSketch(solution, district) : undefined;
    if (!sketch) continue;
    const until = pace.sliceShare + ((1 - pace.sliceShare) * sketch.visitCount) / visitsLeft;
    visitsLeft -= sketch.visitCount;
    annealSketch(sketch, annealing, pace, until, climate);
  }
}

function annealSketch(
  sketch: Sketch,
  annealing: Annealing,
  pace: Pace,
  until: number,
  climate: Climate,
): void {
  const { cooling, weights, keepsWeights } = climate;
  const { solution, random } = annealing;
  const stepper = new SketchStepper(sketch, random);
  const tracing = new Tracing(sketch);
  const followsWeights = !keepsWeights && !solution.pricer.isStrict;
  while (pace.proceed() && pace.sliceShare < until && pace.progress < SKETCH_UNTIL) {
    const { progress } = pace;
    stepper.easel.placer.steadyWeekdays = progress < cooling.steadyUntil;
    const temperature = weights.heat(progress) * cooling.temperatureAt(progress);
    if (stepper.propose(-temperature * Math.log(1 - random.fraction()))) tracing.commit();
    else sketch.rollBack();
    if (followsWeights && weights.observe(progress, sketch, sketch.tours)) sketch.reweigh();
    pace.iterations++;
  }
  adopt(tracing, annealing);
  tracing.trace();
  adopt(tracing, annealing);
}

/** The solution has the last word: it keeps its own routes if the sketch's break a rule that only it knows. */
function adopt(tracing: Tracing, { solution, best }: Annealing): void {
  tracing.ink(solution);
  if (solution.settle() < Infinity) best.commit();
  else solution.rollBack();
}
