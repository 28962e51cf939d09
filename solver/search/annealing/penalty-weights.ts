// Lets routes exceed their capacity and time for a price, so that the search can pass between tight plans.
import type { PenaltyWeights } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Route } from '../../state/route.ts';

/** Prices are reviewed after this many steps, or sooner in a short search. */
const REVIEW_STEPS = 100;
const REVIEW_PROGRESS = 0.004;

/** At first the two common prices seek the level at which this share of the routes is in excess. */
const EXCESS_SHARE = 0.42;
export const SEEKING_UNTIL = 0.22;
const SEEKING_STEP = 1.05;
/** With this share of the routes in excess the team is overloaded, and the prices race to the level of a drop. */
const OVERLOAD_SHARE = 0.8;
const OVERLOAD_STEP = 1.4;
const HEAT_BY_SCARCITY = 0.04;
const FADING = 3;
const LOWEST_SHARE_OF_FIRST = 1 / 30;

/** Then they only rise, by this factor in all, and each route that stays in excess gets a factor of its own. */
const COMMON_RISE = 3;
const FACTOR_STEP = 1.15;
const STUBBORN_SHARE = 0.4;
const CLEAR_BY = 0.95;
const HIGHEST_FACTOR = 1e9;
/** A review moves a factor by the full step where there are no more routes than this to share the steps. */
const FULLY_REVIEWED_ROUTES = 100;

/** To start with, an excess as large as a visit costs a few legs. */
export function firstWeights({ problem, roster, visitCount }: Solution, legPrice: number): PenaltyWeights {
  let load = 0;
  let busyS = 0;
  for (const route of roster.routes) {
    if (!route?.length || route.workday.fixed) continue;
    for (let position = 1; position <= route.length; position++)
      load += problem.locations.bulk[route.placeAt(position)];
    if (route.busyS < Infinity) busyS += route.busyS;
  }
  const price = 3 * legPrice * Math.max(1, visitCount);
  return { load: price / Math.max(1, load), time: price / Math.max(1, busyS) };
}

type Strained = Pick<Solution, 'routeCount' | 'overloadedCount' | 'overrunCount'>;
type StrainedRoute = Pick<Route, 'workday' | 'excessLoad' | 'excessS'>;

/** One high price that cleared the last stubborn route would freeze all the others, so those get their own. */
export class WeightControl {
  private readonly first: PenaltyWeights;
  private steps = 0;
  private overloaded = 0;
  private overrun = 0;

  constructor(
    private readonly solution: Solution,
    legPrice: number,
    private reviewedAt: number,
  ) {
    this.first = firstWeights(solution, legPrice);
  }

  /** Counts a step, and says whether the weights have changed. */
  observe(progress: number, plan: Strained, routes: readonly (StrainedRoute | undefined)[]): boolean {
    this.steps++;
    this.overloaded += plan.overloadedCount;
    this.overrun += plan.overrunCount;
    if (this.steps < REVIEW_STEPS && progress - this.reviewedAt < REVIEW_PROGRESS) return false;
    this.raceIfOverloaded(plan.routeCount);
    if (progress < SEEKING_UNTIL) this.seekLevel(plan.routeCount);
    else this.weighRoutesApart(progress, plan.routeCount, routes);
    this.steps = this.overloaded = this.overrun = 0;
    this.reviewedAt = progress;
    return true;
  }

  /** What multiplies the temperature. Where visits are dropped for want of room, a leg is worth the room that it takes. */
  heat(progress: number): number {
    const { pricer, incomplete } = this.solution;
    if (incomplete.size === 0 || pricer.isStrict) return 1;
    const scarcity = Math.max(pricer.weights.time / this.first.time, pricer.weights.load / this.first.load);
    return Math.max(1, HEAT_BY_SCARCITY * scarcity) ** (1 - progress ** FADING);
  }

  private raceIfOverloaded(routeCount: number): void {
    const { pricer } = this.solution;
    const level = this.steps * OVERLOAD_SHARE * routeCount;
    const { weights } = pricer;
    if (this.overloaded > level && weights.load < this.first.load * HIGHEST_FACTOR)
      weights.load *= OVERLOAD_STEP;
    if (this.overrun > level && weights.time < this.first.time * HIGHEST_FACTOR)
      weights.time *= OVERLOAD_STEP;
  }

  private seekLevel(routeCount: number): void {
    const { weights } = this.solution.pricer;
    const target = this.steps * EXCESS_SHARE * routeCount;
    const adjust = (price: number, first: number, seen: number) =>
      seen > target ? price * SEEKING_STEP : Math.max(first * LOWEST_SHARE_OF_FIRST, price / SEEKING_STEP);
    // Bounded, as a plan that cannot fit would raise them without end.
    weights.load = Math.min(
      adjust(weights.load, this.first.load, this.overloaded),
      this.first.load * HIGHEST_FACTOR,
    );
    weights.time = Math.min(
      adjust(weights.time, this.first.time, this.overrun),
      this.first.time * HIGHEST_FACTOR,
    );
  }

  private weighRoutesApart(
    progress: number,
    routeCount: number,
    routes: readonly (StrainedRoute | undefined)[],
  ): void {
    const { pricer } = this.solution;
    const rise = COMMON_RISE ** ((progress - this.reviewedAt) / (1 - SEEKING_UNTIL));
    pricer.weights.load *= rise;
    pricer.weights.time *= rise;
    // The two steps balance when a route is in excess for `share` of the time.
    const share = STUBBORN_SHARE * Math.max(0, (CLEAR_BY - progress) / (CLEAR_BY - SEEKING_UNTIL));
    const up = FACTOR_STEP ** Math.min(1, FULLY_REVIEWED_ROUTES / routeCount);
    const down = up ** (share / (1 - share) + 0.02);
    for (const route of routes) {
      if (!route) continue;
      const { workday } = route;
      const inExcess = route.excessLoad + route.excessS > 0;
      workday.weightFactor = inExcess
        ? Math.min(HIGHEST_FACTOR, workday.weightFactor * up)
        : Math.max(1, workday.weightFactor / down);
    }
  }
}

/** The weights of a search that has ended, as they stood at an earlier progress. */
export function weightsAt(progress: number, { load, time }: PenaltyWeights): PenaltyWeights {
  const rise = COMMON_RISE ** ((1 - progress) / (1 - SEEKING_UNTIL));
  return { load: load / rise, time: time / rise };
}

/** By route. */
export function weightFactorsOf({ roster }: Solution): Float32Array {
  return Float32Array.from(roster.routes, (route) => route?.workday.weightFactor ?? 1);
}

export function restoreWeightFactors({ roster }: Solution, weightFactors: Float32Array): void {
  for (const route of roster.routes)
    if (route) route.workday.weightFactor = weightFactors[route.workday.route];
}
