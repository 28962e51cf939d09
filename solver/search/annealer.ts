import { NONE } from '../model/problem.ts';
import type { BestPlan } from './best-plan.ts';
import { Inserter } from './insertion/inserter.ts';
import { exchangeTails, swapDays, swapEmployees } from './moves/exchanges.ts';
import type { Move, Workbench } from './moves/move.ts';
import { closeTerritory, removeCluster, removeDay, removeDistrict, removeStrings } from './moves/removals.ts';
import type { Random } from './random.ts';
import { Rebuilder } from './rebuild.ts';
import type { Solution } from './solution.ts';
import { TUNING } from './tuning.ts';

/** Each with the share of steps that it gets; strings get the rest. */
const rareMoves = (): [Move, number][] => [
  [removeCluster, TUNING.wCluster],
  [removeDay, TUNING.wRoute],
  [swapDays, TUNING.wSwap],
  [removeDistrict, TUNING.wDistrict ?? 0],
  [exchangeTails, TUNING.wTail],
  [swapEmployees, TUNING.wHand],
  [closeTerritory, TUNING.wClose ?? 0.002],
];

/** Up to this many visits, steps are so cheap that they can afford to be exact and to wander. */
const TINY_TASK = 12;
const DROPPED_SEED_SHARE = 0.2;
export const STATS: Record<string, number[]> = {};

/** Simulated annealing over steps that disturb a plan and rebuild it. */
export class Annealer {
  /** While false, locations that lack a visit get no step of their own. */
  revisitsDropped = true;
  progress = 0;
  legPrice = 1;
  private readonly moves = rareMoves();
  private readonly bench: Workbench;
  private readonly rebuilder: Rebuilder;
  private readonly seeds: Int32Array;

  constructor(
    private readonly solution: Solution,
    private readonly best: BestPlan,
    private readonly random: Random,
  ) {
    const { problem, scope } = solution;
    const inserter = new Inserter(solution, random);
    this.bench = { solution, random, mood: inserter.mood };
    this.rebuilder = new Rebuilder(solution, inserter, random);
    this.seeds = Int32Array.from(problem.visits.location.keys()).filter(
      (visit) =>
        scope.locations[problem.visits.location[visit]] &&
        (solution.isMovable(visit) || solution.roster.routeOf[visit] < 0),
    );
  }

  get hasWork(): boolean {
    return this.seeds.length > 0;
  }

  /** Returns whether it found a new best plan. */
  step(temperature: number): boolean {
    const { solution, random } = this;
    const limit = -temperature * Math.log(1 - random.fraction());
    const mayGiveUp = this.drawMood();
    const move = this.drawMove();
    move(this.bench, this.drawSeed());
    solution.reprice();
    const stats = TUNING.stats ? (STATS[move.name] ??= [0, 0, 0]) : undefined;
    if (stats) stats[0]++;
    if (this.rebuilder.rebuild(mayGiveUp ? limit : Infinity)) {
      const change = solution.settle();
      if (stats && change < limit && Math.abs(change) > 1e-6) {
        stats[1]++;
        if (change < 0) stats[2] -= change;
      }
      if (change < limit) return this.best.commit();
    }
    solution.rollBack();
    return false;
  }

  /** Returns whether the mood is an ordinary one, in which a step that looks lost is given up. */
  private drawMood(): boolean {
    const { solution, random } = this;
    const { mood } = this.bench;
    const tiny = solution.problem.visitCount <= TINY_TASK;
    const lacking = solution.incomplete.size > 0;
    const wanders = random.chance(tiny ? 0.5 : 0.02);
    mood.banned = NONE;
    if (mood.shunned.length > 0) mood.shunned.length = 0;
    mood.steady = solution.problem.dayCount > 7 && this.progress < TUNING.steady;
    mood.alpha = lacking ? 0 : TUNING.alpha;
    mood.beam = lacking ? Infinity : TUNING.beam * this.legPrice;
    mood.stays = !lacking && !tiny && solution.problem.dayCount > 1 && random.chance(TUNING.stay);
    mood.thorough = tiny;
    mood.wide = tiny;
    mood.eager = (lacking || wanders) && random.chance(0.3);
    mood.freeHiring = wanders && random.chance(0.5);
    mood.blink = wanders && tiny ? 0.2 : TUNING.blink;
    mood.routeBlink = wanders || random.chance(TUNING.noisy ?? 0) ? 0.4 * random.fraction() : (TUNING.routeBlink ?? 0);
    return TUNING.abort === 1 && !tiny && !lacking && !wanders && !solution.ledger.weighsInsertions;
  }

  private drawMove(): Move {
    let draw = this.random.fraction();
    for (const [move, share] of this.moves) {
      draw -= share;
      if (draw < 0) return move;
    }
    return removeStrings;
  }

  private drawSeed(): number {
    const { solution, random } = this;
    const { incomplete, problem } = solution;
    if (incomplete.size === 0 || !this.revisitsDropped || !random.chance(DROPPED_SEED_SHARE)) {
      return this.seeds[random.below(this.seeds.length)];
    }
    const location = incomplete.items[random.below(incomplete.size)];
    solution.touchedLocations.add(location);
    // Half the time the room is made elsewhere: the visit may not fit near its neighbours at all.
    return random.chance(0.5)
      ? problem.locations.firstVisit[location]
      : this.seeds[random.below(this.seeds.length)];
  }
}
