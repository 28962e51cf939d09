import { type Problem, surchargeOf } from '../../model/problem.ts';
import { breachFloor, mayBeatWaiting, type PenaltyWeights } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import { latestStart, NEGLIGIBLE_S, Route, warpOfDay } from '../../state/route.ts';
import { Segment } from '../../state/segment.ts';
import type { Workday } from '../../state/workday.ts';
import type { InsertionPolicy } from './policy.ts';

/** The hot loop: prices each position of a route for one visit in constant time, from rates and segments. */
export class Estimator {
  /** Of the last `cheapest`: where, and whether the estimate is the exact price. */
  position = 0;
  exact = false;
  /** The estimate holds a guess at penalties for an overrun, which is often far too low. */
  paysPenalty = false;

  private readonly problem: Problem;
  private readonly weights: PenaltyWeights;
  private readonly segment = new Segment();
  // The visit on the route at hand.
  private place = 0;
  private timePrice = 0;
  private travelRate = 0;
  private serviceS = 0;
  private opens = 0;
  private closes = 0;
  /** The part of the price that is the same at every position. */
  private common = 0;
  // By position: the legs from there to the visit and back, and what the visit adds before it.
  private metresIn: Float64Array;
  private readonly ownMetresIn: Float64Array;
  private readonly metresOut: Float64Array;
  private readonly detours: Float64Array;
  // The day that the last `priceAt` would give.
  private warpS = 0;
  private waitS = 0;

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
  ) {
    this.problem = solution.problem;
    this.weights = solution.pricer.weights;
    // A route holds each location at most once.
    const positions = this.problem.locationCount + 2;
    this.metresIn = this.ownMetresIn = new Float64Array(positions);
    this.metresOut = new Float64Array(positions);
    this.detours = new Float64Array(positions);
  }

  /** The least that the visit adds to the route, or Infinity if that is not under `ceiling`. */
  cheapest(visit: number, route: Route, ceiling: number): number {
    this.aim(visit, route);
    const { workday } = route;
    const { metreRate, waitRate } = workday.visitor;
    const { serviceS } = this;
    // No position can do better than fill a wait, or make the day overrun by less than its sheer amount of work.
    const leastWarpS = Math.max(route.warpS, route.busyS + serviceS - workday.roomS);
    const floor =
      this.common + this.warpPrice(workday, leastWarpS) - waitRate * Math.min(route.waitS, serviceS);
    if (!(floor < ceiling)) return Infinity;

    const shortest = this.measureDetours(route);
    const { detours } = this;
    let best = ceiling;
    let bestPosition = 0;
    // The shortest detour goes first: if it fits, its price rules out nearly all the others.
    for (let turn = 0; turn <= route.length + 1; turn++) {
      const position = turn === 0 ? shortest : turn;
      if (!(floor + metreRate * detours[position] < best)) {
        if (turn === 0) return Infinity;
        continue;
      }
      if (turn === shortest) continue;
      const price = this.priceAt(route, position);
      if (!(price < best) || this.policy.overlooksPosition()) continue;
      best = price;
      bestPosition = position;
      this.paysPenalty =
        this.warpS > NEGLIGIBLE_S &&
        !(workday.simple && this.warpS * this.timePrice <= breachFloor(workday, this.warpS));
      this.exact = this.isExact(route);
    }
    this.position = bestPosition;
    this.exact &&= this.problem.visits.irregular[visit] === 0;
    return bestPosition > 0 ? best : Infinity;
  }

  /** Writes the estimate of each position into `prices`. */
  everyPosition(visit: number, route: Route, prices: number[]): void {
    this.aim(visit, route);
    this.measureDetours(route);
    for (let position = 1; position <= route.length + 1; position++) {
      const price = this.priceAt(route, position);
      prices[position] = Number.isNaN(price) ? Infinity : price;
    }
  }

  /** Returns the position with the shortest. */
  private measureDetours(route: Route): number {
    const { legs } = route.workday.visitor;
    const { place, detours, metresOut } = this;
    const { length, places } = route;
    legs.fillRow(place, places, length + 2, metresOut);
    const metresIn = legs.symmetric ? metresOut : this.ownMetresIn;
    if (!legs.symmetric)
      for (let position = 0; position <= length; position++)
        metresIn[position] = legs.metres(places[position], place);
    this.metresIn = metresIn;
    let shortest = 1;
    let shortestMetres = Infinity;
    for (let position = 1; position <= length + 1; position++) {
      const detour = metresIn[position - 1] + metresOut[position] - route.metresTo(position);
      detours[position] = detour;
      if (detour < shortestMetres) {
        shortestMetres = detour;
        shortest = position;
      }
    }
    return shortest;
  }

  private aim(visit: number, route: Route): void {
    const { problem, solution } = this;
    const { workday } = route;
    const { visitor } = workday;
    const place = problem.visits.location[visit];
    const serviceS = problem.visits.serviceS[visit] * visitor.serviceMultiplier;
    const addedExcess = route.load + problem.locations.units[place] - visitor.capacity - route.excessLoad;
    this.place = place;
    this.timePrice = this.weights.time * workday.weightFactor;
    this.serviceS = serviceS;
    this.opens = problem.visits.opens[visit];
    this.closes = latestStart(
      this.opens,
      problem.visits.closes[visit],
      problem.penalizeLateService ? serviceS : 0,
    );

    let common =
      surchargeOf(problem, place, visitor.employee) + visitor.visitRate + visitor.secondRate * serviceS;
    if (addedExcess > 0) common += addedExcess * this.weights.load * workday.weightFactor;
    if (route.length === 0) common += route.estimate + solution.lateDayPrice * workday.day;
    else if (route.warpS > NEGLIGIBLE_S) common -= this.standingWarpPrice(route);
    this.travelRate = visitor.secondRate;
    if (solution.spanning.weighsInsertions) {
      const secondPrice = solution.spanning.secondPrice(visitor.employee, route.workedS, serviceS);
      common += solution.spanning.hint(route, place) + secondPrice * serviceS;
      // Someone who lacks hours is to get them by visits, not by detours.
      this.travelRate = Math.max(0, visitor.secondRate + secondPrice);
    }
    this.common = common;
  }

  private priceAt(route: Route, position: number): number {
    const { workday } = route;
    const { legs, metreRate, waitRate } = workday.visitor;
    const secondsIn = legs.seconds(route.placeAt(position - 1), this.place, this.metresIn[position - 1]);
    const secondsOut = legs.seconds(this.place, route.placeAt(position), this.metresOut[position]);
    const detourS = secondsIn + secondsOut - route.secondsTo(position);
    const busyS = route.busyS + detourS + this.serviceS;
    if (workday.segmented) {
      const { segment } = this;
      segment.load(route.segments, Route.upTo(position - 1));
      segment.append(secondsIn, this.serviceS, 0, this.opens, this.closes);
      segment.appendStored(secondsOut, route.segments, Route.onFrom(position));
      this.warpS = warpOfDay(segment, workday);
      this.waitS = segment.durationS - busyS;
    } else {
      this.warpS = busyS - workday.roomS;
      this.waitS = 0;
    }
    return (
      this.common +
      metreRate * this.detours[position] +
      this.travelRate * detourS +
      waitRate * (this.waitS - route.waitS) +
      this.warpPrice(workday, this.warpS)
    );
  }

  /** An overrun is either tolerated at its penalty weight or paid for in penalties, whichever looks cheaper. */
  private warpPrice(workday: Workday, warpS: number): number {
    if (warpS <= NEGLIGIBLE_S) return 0;
    const paid = this.policy.keepsSoftLimits ? Infinity : breachFloor(workday, warpS);
    return workday.simple && warpS * this.timePrice < paid ? warpS * this.timePrice : paid;
  }

  /** Infinite only for a lawful day that the segments misjudge, and then nothing stands. */
  private standingWarpPrice(route: Route): number {
    const price =
      route.timed && route.excessS === 0
        ? breachFloor(route.workday, route.warpS)
        : route.warpS * this.timePrice;
    return price < Infinity ? price : 0;
  }

  private isExact(route: Route): boolean {
    const { workday } = route;
    if (!workday.plain || route.timed || this.solution.spanning.weighsInsertions) return false;
    return this.warpS > NEGLIGIBLE_S ? !this.paysPenalty : !mayBeatWaiting(workday, this.waitS);
  }
}
