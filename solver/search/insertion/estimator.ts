import { type Problem, surchargeOf } from '../../model/problem.ts';
import { latestStart, NEGLIGIBLE_S, Route, warpOfDay } from '../../state/route.ts';
import { Segment } from '../../state/segment.ts';
import type { Workday } from '../../state/workday.ts';
import { breachFloor, mayBeatWaiting, type Pressure } from '../pricer.ts';
import type { Solution } from '../solution.ts';
import type { Mood } from './mood.ts';

/** The hot loop: prices each position of a route for one visit in constant time, from rates and segments. */
export class Estimator {
  /** Of the last `cheapest`: where, and whether the estimate is the exact price. */
  position = 0;
  exact = false;

  private readonly problem: Problem;
  private readonly pressure: Pressure;
  private readonly segment = new Segment();
  private readonly hasWindows: boolean;
  // The visit on the route at hand.
  private place = 0;
  private serviceS = 0;
  private opens = 0;
  private closes = 0;
  /** The part of the price that is the same at every position. */
  private common = 0;
  // The day that the last `priceAt` would give.
  private warpS = 0;
  private waitS = 0;

  constructor(
    private readonly solution: Solution,
    private readonly mood: Mood,
  ) {
    this.problem = solution.problem;
    this.pressure = solution.pricer.pressure;
    this.hasWindows = this.problem.windows.open.length > 0;
  }

  /** The least that the visit adds to the route, or Infinity if that is not under `ceiling`. */
  cheapest(visit: number, route: Route, ceiling: number): number {
    this.aim(visit, route);
    const { workday } = route;
    const { legs, metreRate, waitRate } = workday.visitor;
    const { place, serviceS } = this;
    // No position can do better than fill a wait, or make the day overrun by less than its sheer amount of work.
    const leastWarpS = Math.max(route.warpS, route.busyS + serviceS - workday.roomS);
    const floor =
      this.common + this.warpPrice(workday, leastWarpS) - waitRate * Math.min(route.waitS, serviceS);
    if (!(floor < ceiling)) return Infinity;

    let best = ceiling;
    let bestPosition = 0;
    let metresOut = legs.metres(route.placeAt(0), place);
    for (let position = 1; position <= route.length + 1; position++) {
      const metresIn = legs.symmetric ? metresOut : legs.metres(route.placeAt(position - 1), place);
      metresOut = legs.metres(place, route.placeAt(position));
      if (!(floor + metreRate * (metresIn + metresOut - route.metresTo(position)) < best)) continue;
      const price = this.priceAt(route, position, metresIn, metresOut);
      if (!(price < best) || this.mood.overlooksPosition()) continue;
      best = price;
      bestPosition = position;
      this.exact = this.isExact(route);
    }
    this.position = bestPosition;
    this.exact &&= this.problem.visits.irregular[visit] === 0;
    return bestPosition > 0 ? best : Infinity;
  }

  /** Writes the estimate of each position into `prices`. */
  everyPosition(visit: number, route: Route, prices: number[]): void {
    this.aim(visit, route);
    const { legs } = route.workday.visitor;
    for (let position = 1; position <= route.length + 1; position++) {
      const metresIn = legs.metres(route.placeAt(position - 1), this.place);
      const price = this.priceAt(route, position, metresIn, legs.metres(this.place, route.placeAt(position)));
      prices[position] = price < Infinity ? price : Infinity;
    }
  }

  private aim(visit: number, route: Route): void {
    const { problem, solution } = this;
    const { workday } = route;
    const { visitor } = workday;
    const place = problem.visits.location[visit];
    const serviceS = problem.visits.serviceS[visit] * visitor.serviceMultiplier;
    const addedExcess = route.load + problem.locations.units[place] - visitor.capacity - route.excessLoad;
    this.place = place;
    this.serviceS = serviceS;
    this.opens = problem.visits.opens[visit];
    this.closes = latestStart(
      this.opens,
      problem.visits.closes[visit],
      problem.penalizeLateService ? serviceS : 0,
    );

    let common =
      surchargeOf(problem, place, visitor.employee) + visitor.visitRate + visitor.secondRate * serviceS;
    if (addedExcess > 0) common += addedExcess * this.pressure.load;
    if (route.length === 0) common += route.estimate + solution.lateDayPrice * workday.day;
    else if (route.warpS > NEGLIGIBLE_S) common -= this.standingWarpPrice(route);
    if (solution.ledger.weighsInsertions) common += solution.ledger.hint(route, place, serviceS);
    this.common = common;
  }

  private priceAt(route: Route, position: number, metresIn: number, metresOut: number): number {
    const { workday } = route;
    const { legs, metreRate, secondRate, waitRate } = workday.visitor;
    const secondsIn = legs.seconds(route.placeAt(position - 1), this.place, metresIn);
    const secondsOut = legs.seconds(this.place, route.placeAt(position), metresOut);
    const detourS = secondsIn + secondsOut - route.secondsTo(position);
    const busyS = route.busyS + detourS + this.serviceS;
    if (this.hasWindows) {
      const { segment } = this;
      segment.load(route.segments, Route.upTo(position - 1));
      segment.append(secondsIn, this.serviceS, 0, this.opens, this.closes);
      segment.appendStored(secondsOut, route.segments, Route.onFrom(position));
      this.warpS = warpOfDay(segment, workday);
      this.waitS = segment.durationS - busyS;
    } else this.warpS = busyS - workday.roomS;
    return (
      this.common +
      metreRate * (metresIn + metresOut - route.metresTo(position)) +
      secondRate * detourS +
      waitRate * (this.waitS - route.waitS) +
      this.warpPrice(workday, this.warpS)
    );
  }

  /** An overrun is either tolerated under pressure or paid for in penalties, whichever looks cheaper. */
  private warpPrice(workday: Workday, warpS: number): number {
    if (warpS <= NEGLIGIBLE_S) return 0;
    const paid = breachFloor(workday, warpS);
    return workday.plain && warpS * this.pressure.time < paid ? warpS * this.pressure.time : paid;
  }

  /** Infinite only for a lawful day that the segments misjudge, and then nothing stands. */
  private standingWarpPrice(route: Route): number {
    const price = route.timed ? breachFloor(route.workday, route.warpS) : route.warpS * this.pressure.time;
    return price < Infinity ? price : 0;
  }

  private isExact(route: Route): boolean {
    const { workday } = route;
    if (!workday.plain || route.timed || this.solution.ledger.weighsInsertions) return false;
    if (this.warpS <= NEGLIGIBLE_S) return !mayBeatWaiting(workday, this.waitS);
    return this.warpS * this.pressure.time <= breachFloor(workday, this.warpS);
  }
}
