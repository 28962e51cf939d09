import { NONE } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { drawOrder } from '../construction/orders.ts';
import { Bidders } from './bidders.ts';
import { exchangeTails, swapDays, swapEmployees } from './exchanges.ts';
import { Placer } from './placer.ts';
import {
  closeTerritory,
  type Easel,
  removeCluster,
  removeDay,
  removeDistrict,
  removeStrings,
  type SketchMove,
} from './removals.ts';
import type { Site } from './site.ts';
import type { Sketch } from './sketch.ts';

/** Each with the share of steps that it gets; strings get the rest. */
const RARER_MOVES: { move: SketchMove; share: number }[] = [
  { move: removeCluster, share: 0.15 },
  { move: exchangeTails, share: 0.15 },
  { move: swapDays, share: 0.02 },
  { move: removeDistrict, share: 0.01 },
  { move: removeDay, share: 0.002 },
  { move: closeTerritory, share: 0.002 },
  { move: swapEmployees, share: 0.001 },
];

/** Shares of the steps: further swaps of days while the weeks are steady, and those in which visits keep their employees. */
const STEADY_SWAPS = 0.1;
const KEEPING_EMPLOYEES = 0.4;
/** In these steps the first site sees at most half the price of an empty day. */
const OPENING_DAYS = 0.2;
const HIGHEST_OPENING_SHARE = 0.5;

/** Proposes changes to a sketch, as `Stepper` does to a solution. */
export class SketchStepper {
  readonly easel: Easel;
  /** Each free site, as often as it has visits. */
  private readonly seeds: Site[];
  private readonly queue: Int32Array;
  private readonly keys: Float64Array;

  constructor(sketch: Sketch, random: Random) {
    const bidders = new Bidders(sketch, random);
    this.easel = { sketch, random, bidders, placer: new Placer(sketch, bidders, random) };
    this.seeds = sketch.sites.flatMap((site) =>
      new Array<Site>(site.isFree ? site.visitCount : 0).fill(site),
    );
    this.queue = new Int32Array(sketch.sites.length);
    this.keys = new Float64Array(sketch.sites.length);
  }

  /** Leaves a change to be committed or rolled back, and says whether it adds less than the threshold. */
  propose(threshold: number): boolean {
    const { easel, seeds, queue } = this;
    const { sketch, bidders, placer, random } = easel;
    bidders.banned = NONE;
    bidders.keepsEmployees = random.chance(KEEPING_EMPLOYEES);
    const seed = seeds[random.below(seeds.length)];
    this.drawMove()(easel, seed, seed.firstVisit + random.below(seed.visitCount));
    sketch.reprice();
    const count = this.fillQueue();
    placer.openingShare = random.chance(OPENING_DAYS) ? HIGHEST_OPENING_SHARE * (1 - random.fraction()) : 1;
    for (let slot = 0; slot < count; slot++) {
      if (!(sketch.change < threshold) || !placer.place(sketch.sites[queue[slot]], threshold - sketch.change))
        return false;
      placer.openingShare = 1;
    }
    return sketch.change < threshold && sketch.hiredCount <= sketch.mostHired;
  }

  private drawMove(): SketchMove {
    const { placer, random } = this.easel;
    if (placer.steadyWeekdays && random.chance(STEADY_SWAPS)) return swapDays;
    let draw = random.fraction();
    for (const { move, share } of RARER_MOVES) {
      draw -= share;
      if (draw < 0) return move;
    }
    return removeStrings;
  }

  /** Lines up the sites that lack a visit, and returns their number. */
  private fillQueue(): number {
    const { queue, keys } = this;
    const { sketch, random } = this.easel;
    const { touchedNodes, problem } = sketch;
    const order = drawOrder(random);
    let count = 0;
    for (let touched = 0; touched < touchedNodes.size; touched++) {
      const { node, location, remoteness } = sketch.sites[touchedNodes.items[touched]];
      if (sketch.missing[node] === 0) continue;
      const key = order(problem, location, remoteness, random.fraction());
      let slot = count++;
      for (; slot > 0 && keys[slot - 1] > key; slot--) {
        queue[slot] = queue[slot - 1];
        keys[slot] = keys[slot - 1];
      }
      queue[slot] = node;
      keys[slot] = key;
    }
    return count;
  }
}
