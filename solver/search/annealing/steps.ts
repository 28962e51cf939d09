import { isLongPeriod, NONE } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { TINY_PROBLEM } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import { Rebuilder } from '../construction/rebuild.ts';
import { Inserter } from '../insertion/inserter.ts';
import { swapDays, swapEmployees } from '../moves/exchanges.ts';
import type { Move, MoveContext } from '../moves/move.ts';
import { changeNights } from '../moves/nights.ts';
import {
  closeTerritory,
  removeCluster,
  removeDay,
  removeDistrict,
  removeStrings,
} from '../moves/removals.ts';
import { exchangeTails } from '../moves/tails.ts';

/** Each with the share of steps that it gets; strings get the rest. */
const RARER_MOVES: [Move, number][] = [
  [removeCluster, 0.15],
  [exchangeTails, 0.15],
  [removeDistrict, 0.02],
  [swapDays, 0.02],
  [removeDay, 0.005],
  [closeTerritory, 0.002],
  [swapEmployees, 0.001],
];

/** Shares of the steps. */
const WANDERING = 0.02;
const WANDERING_IF_TINY = 0.5;
const FORCING = 0.3;
const KEEPING_EMPLOYEE = 0.4;
const TRUSTING = 0.98;
const TRUSTING_IF_BLIND = 0.65;
const MARKING_UP = 0.9;
const MOST_MARKUP = 1;

const GIVING_UP_BLINDLY = 0.8;
const FROM_DROPPED = 0.2;
const FROM_DISTURBED = 0.8;
/** Further swaps of days while the weeks are steady: they change which days a frequent visit can pair. */
const STEADY_SWAPS = 0.06;

/** Disturbed days are planned afresh, while the rest of a repeated cycle is to stay as it is. */
const MENDING_HEAT = 6;

/** Where someone may spend nights away. */
const CHANGING_NIGHTS = 0.12;
const CHANGING_NIGHTS_IF_TINY = 0.4;
const TRIP_TO_DROPPED = 0.4;

const REACH_DAYS = 12;

const BLINK = 0.005;
const WANDERING_BLINK = 0.2;
const MOST_ROUTE_BLINK = 0.4;

/** Proposes changes to a solution: each step disturbs it with a move drawn at random, and rebuilds it. */
export class Stepper {
  /** While false, locations that lack a visit get no step of their own. */
  revisitsDropped = true;
  readonly context: MoveContext;
  private readonly rebuilder: Rebuilder;
  private readonly seeds: Int32Array;
  /** Those of a long period that lie near a holiday or the like. */
  private readonly disturbedSeeds: Int32Array;
  private readonly tiny: boolean;
  private readonly trust: number;

  constructor(
    private readonly solution: Solution,
    private readonly random: Random,
  ) {
    const { problem, scope, roster } = solution;
    const inserter = new Inserter(solution, random);
    this.context = { solution, random, policy: inserter.policy, firstDay: 0, lastDay: problem.dayCount - 1 };
    this.rebuilder = new Rebuilder(solution, inserter, random);
    this.seeds = Int32Array.from(problem.visits.location.keys()).filter(
      (visit) =>
        scope.locations[problem.visits.location[visit]] &&
        (solution.isMovable(visit) || roster.routeOf[visit] < 0),
    );
    const disturbed = isLongPeriod(problem) ? problem.cycle?.disturbed : undefined;
    this.disturbedSeeds = this.seeds.filter(
      (visit) => roster.routeOf[visit] >= 0 && disturbed?.[roster.dayOf[visit]],
    );
    this.tiny = problem.visitCount <= TINY_PROBLEM;
    this.trust = estimatesSeeAll(solution) ? TRUSTING : TRUSTING_IF_BLIND;
    inserter.policy.exhaustive = inserter.policy.asksEveryone = this.tiny;
  }

  get hasWork(): boolean {
    return this.seeds.length > 0;
  }

  /** Leaves a change to be committed or rolled back, and says whether it adds less than the threshold. */
  propose(threshold: number): boolean {
    const { solution, context, disturbedSeeds, random } = this;
    const mends = disturbedSeeds.length > 0 && random.chance(FROM_DISTURBED);
    const limit = mends ? MENDING_HEAT * threshold : threshold;
    context.policy.banned = context.policy.leading = NONE;
    solution.insistsOnTrips = false;
    context.policy.keepsEmployee =
      !this.tiny && solution.problem.dayCount > 1 && this.random.chance(KEEPING_EMPLOYEE);
    const move = this.drawMove();
    const seed = mends ? disturbedSeeds[random.below(disturbedSeeds.length)] : this.drawSeed();
    this.drawDays(seed);
    (this.triesTripTo(seed) ? changeNights : move)(context, seed);
    solution.reprice();
    this.drawPolicy();

    // The bound by which a step gives up leaves out what rules that span routes may gain.
    const mayGiveUp =
      context.policy.prunes && (!solution.spanning.weighsInsertions || this.random.chance(GIVING_UP_BLINDLY));
    return this.rebuilder.rebuild(mayGiveUp ? limit : Infinity) && solution.settle() < limit;
  }

  /** A step over a whole long period costs as much as many over a few weeks, so it is drawn as much more seldom. */
  private drawDays(seed: number): void {
    const { context, random } = this;
    const { problem, roster } = this.solution;
    const share = (2 * REACH_DAYS) / problem.dayCount;
    const isWhole =
      problem.dayCount <= 3 * REACH_DAYS ||
      context.policy.steadyWeekdays ||
      roster.routeOf[seed] < 0 ||
      random.chance(share / 2);
    context.firstDay = isWhole ? 0 : Math.max(0, roster.dayOf[seed] - REACH_DAYS);
    context.lastDay = Math.min(problem.dayCount - 1, isWhole ? Infinity : roster.dayOf[seed] + REACH_DAYS);
  }

  private drawPolicy(): void {
    const { random, tiny } = this;
    const { policy } = this.context;
    const lacking = this.touchesDropped();
    const wanders = random.chance(tiny ? WANDERING_IF_TINY : WANDERING);
    policy.forcesVisits =
      (wanders || (lacking && (tiny || this.solution.problem.rankCount > 1))) && random.chance(FORCING);
    policy.dropMarkup = lacking && random.chance(MARKING_UP) ? MOST_MARKUP * random.fraction() : 0;
    policy.prunes = !tiny && !wanders && !policy.forcesVisits;
    policy.trustsEstimates = !tiny && !wanders && random.chance(this.trust);
    policy.hiresFreely = wanders && random.chance(0.5);
    policy.blink = wanders && tiny ? WANDERING_BLINK : BLINK;
    policy.routeBlink = wanders ? MOST_ROUTE_BLINK * random.fraction() : 0;
  }

  private touchesDropped(): boolean {
    const { incomplete, touchedLocations } = this.solution;
    for (let slot = 0; incomplete.size > 0 && slot < touchedLocations.size; slot++) {
      if (incomplete.has(touchedLocations.items[slot])) return true;
    }
    return false;
  }

  private drawMove(): Move {
    const forNights = this.tiny ? CHANGING_NIGHTS_IF_TINY : CHANGING_NIGHTS;
    if (this.solution.problem.hasNightsAway && this.random.chance(forNights)) return changeNights;
    if (this.context.policy.steadyWeekdays && this.random.chance(STEADY_SWAPS)) return swapDays;
    let draw = this.random.fraction();
    for (const [move, share] of RARER_MOVES) {
      draw -= share;
      if (draw < 0) return move;
    }
    return removeStrings;
  }

  /** No other move can help a visit that lies beyond a day trip. */
  private triesTripTo(seed: number): boolean {
    const { problem, roster } = this.solution;
    return problem.hasNightsAway && roster.routeOf[seed] < 0 && this.random.chance(TRIP_TO_DROPPED);
  }

  private drawSeed(): number {
    const { random, seeds } = this;
    const { incomplete, problem, touchedLocations } = this.solution;
    if (incomplete.size > 0 && this.revisitsDropped && random.chance(FROM_DROPPED)) {
      const location = incomplete.items[random.below(incomplete.size)];
      touchedLocations.add(location);
      // Otherwise the room is made elsewhere: the visit may not fit near its neighbours at all.
      if (random.chance(0.5)) return problem.locations.firstVisit[location];
    }
    return seeds[random.below(seeds.length)];
  }
}

/** Whether every rule in use shows in the estimates, at least roughly. */
function estimatesSeeAll({ roster, spanning }: Solution): boolean {
  return (
    spanning.fullyHinted &&
    roster.routes.every(
      (route) => !route?.length || route.workday.fixed || route.workday.rules.every((rule) => rule.estimated),
    )
  );
}
