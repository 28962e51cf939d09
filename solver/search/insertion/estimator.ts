import { type Problem, surchargeOf } from '../../model/problem.ts';
import { firstFreePosition } from '../../model/underway.ts';
import { breachFloor, mayPay, type PenaltyWeights, toleratedPrice } from '../../solution/pricer.ts';
import type { Solution } from '../../solution/solution.ts';
import { emptyDayCredit, morningPrice } from '../../solution/trips.ts';
import { excessAddedAt, excessOf } from '../../state/cargo.ts';
import { NEGLIGIBLE_S, OPENS_NEXT_RUN, OPENS_OWN_RUN, type Route } from '../../state/route.ts';
import type { Workday } from '../../state/workday.ts';
import { Detours } from './detours.ts';
import type { InsertionPolicy } from './policy.ts';
import { InsertionTimer } from './timer.ts';

/** The hot loop: prices each position of a route for one visit from rates and segments, without changing the route. */
export class Estimator {
  /** Of the last `cheapest`: where, and whether the estimate is the exact price. */
  position = 0;
  runs = 0;
  exact = false;
  /** The estimate holds a mere guess at penalties, which is often far too low. */
  guessed = false;
  /** While false, it leaves out the limits on a week's work. */
  limitsWork: boolean;

  private readonly problem: Problem;
  private readonly weights: PenaltyWeights;
  private readonly detours: Detours;
  private readonly timer: InsertionTimer;
  // The visit on the route at hand.
  private place = 0;
  private irregular = false;
  private timePrice = 0;
  private loadPrice = 0;
  private mostWorkS = Infinity;
  private travelRate = 0;
  private serviceS = 0;
  /** The part of the price that is the same at every position. */
  private common = 0;
  /** What the last position adds to the next day, on a route that ends away. */
  private morning = 0;
  /** What the route's waits, breaches and overrun cost as it is. */
  private standing = 0;
  private best = 0;
  /** No place by way of the bases costs less than this, besides its distance, its run and its load. */
  private floor = 0;
  // Of the position that was priced last.
  private mayPay = false;
  private isGuess = false;

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
  ) {
    this.problem = solution.problem;
    this.limitsWork = solution.spanning.limitsWork;
    this.weights = solution.pricer.weights;
    this.detours = new Detours(this.problem);
    this.timer = new InsertionTimer(this.problem);
  }

  /** The least that the visit adds to the route, or Infinity if that is not under `ceiling`. */
  cheapest(visit: number, route: Route, ceiling: number): number {
    this.aim(visit, route);
    const { workday } = route;
    const { serviceS, detours } = this;
    // No position can do better than fill idle time, or make the day overrun by less than its sheer amount of work.
    const leastFilledS = route.busyS + route.restS + serviceS;
    const leastWarpS = Math.max(route.warpS, leastFilledS - workday.roomS);
    const floor =
      this.common +
      Math.max(0, this.leastWarpPrice(route, leastWarpS, leastFilledS) - (this.standing - route.slackCost)) -
      Math.min(route.slackCost, workday.visitor.waitRate * serviceS);
    if (!(floor < ceiling) || route.busyS + serviceS > this.mostWorkS) return Infinity;

    const shortest = detours.measure(route, this.place, this.travelRate, serviceS, this.loadPrice);
    const { floors } = detours;
    floors[route.length + 1] += this.morning;
    this.best = ceiling;
    this.position = 0;
    // The shortest detour goes first: if it fits, its price rules out nearly all the others.
    if (floor + floors[shortest] < ceiling || workday.endsAway) {
      if (floors[shortest] < Infinity) this.consider(route, shortest, 0, this.priceAt(route, shortest));
      for (let position = 1; position <= route.length + 1; position++) {
        if (position !== shortest && floor + floors[position] < this.best)
          this.consider(route, position, 0, this.priceAt(route, position));
      }
    }
    if (workday.maxRuns > 1 && route.length > 0) this.considerRunEnds(route, floor);
    this.exact &&= !this.irregular && !(workday.endsAway && this.position > route.length);
    return this.position > 0 ? this.best : Infinity;
  }

  /** Writes the estimate of each position within a run into `prices`. */
  everyPosition(visit: number, route: Route, prices: number[]): void {
    this.aim(visit, route);
    this.best = Infinity;
    this.detours.measure(route, this.place, this.travelRate, this.serviceS, this.loadPrice);
    for (let position = 1; position <= route.length + 1; position++) {
      const price = this.detours.floors[position] < Infinity ? this.priceAt(route, position) : Infinity;
      prices[position] = Number.isNaN(price) ? Infinity : price;
    }
  }

  private consider(route: Route, position: number, runs: number, price: number): void {
    if (!(price < this.best) || this.policy.overlooksPosition()) return;
    this.best = price;
    this.position = position;
    this.runs = runs;
    this.guessed = this.isGuess;
    this.exact =
      route.workday.plain && !route.timed && !this.mayPay && !this.solution.spanning.weighsInsertions;
  }

  /** Between two runs a visit may end the one or begin the other. It may also make a run of its own. */
  private considerRunEnds(route: Route, floor: number): void {
    const { visitor, rules, maxRuns, underway } = route.workday;
    const { barred } = this.detours;
    this.floor = visitor.reloads ? floor : -Infinity;
    const mayAddRun =
      route.runs < maxRuns &&
      (visitor.runRate < 0 || rules.length > 0 || visitor.reloads || underway?.isBack);
    if (mayAddRun) {
      this.considerViaBases(route, 1, OPENS_NEXT_RUN, visitor.runRate);
      this.considerViaBases(route, route.length + 1, OPENS_OWN_RUN, visitor.runRate);
    }
    for (let position = 2, run = 1; run < route.runs; position++) {
      if (!route.opensRunAt(position)) continue;
      if (!barred[run - 1]) this.considerViaBases(route, position, OPENS_NEXT_RUN, 0);
      if (!barred[run]) this.considerViaBases(route, position, OPENS_OWN_RUN, 0);
      if (mayAddRun) this.considerViaBases(route, position, OPENS_OWN_RUN | OPENS_NEXT_RUN, visitor.runRate);
      if (visitor.reloads && visitor.terms.incompatible.length === 0)
        this.considerViaBases(route, position, 0, -visitor.runRate);
      run++;
    }
    if (visitor.reloads && mayAddRun) this.considerSplits(route);
  }

  /** A run that the visit would overload may be cut in two, just before the visit or just after it. */
  private considerSplits(route: Route): void {
    const { runRate } = route.workday.visitor;
    for (let run = 0; run < route.runs; run++) {
      const position = this.detours.splits[run];
      if (position < 2 || position > route.length) continue;
      this.considerViaBases(route, position, OPENS_OWN_RUN, runRate);
      this.considerViaBases(route, position, OPENS_NEXT_RUN, runRate);
    }
  }

  private considerViaBases(route: Route, position: number, runs: number, runCost: number): void {
    const { visitor, underway } = route.workday;
    if (underway && position < firstFreePosition(underway, (runs & OPENS_OWN_RUN) !== 0)) return;
    const { place } = this;
    const addedExcess = visitor.reloads ? excessAddedAt(this.problem, route, place, position, runs) : 0;
    const extra = runCost + (addedExcess === 0 ? 0 : addedExcess * this.loadPrice);
    if (extra === Infinity) return;
    const from = route.placeAt(position - 1);
    const to = route.placeAt(position);
    const opensOwn = (runs & OPENS_OWN_RUN) !== 0;
    const opensNext = (runs & OPENS_NEXT_RUN) !== 0;
    const metresIn = opensOwn ? visitor.metresViaBases(from, place) : visitor.legs.metres(from, place);
    const metresOut = opensNext ? visitor.metresViaBases(place, to) : visitor.legs.metres(place, to);
    const distanceCost = visitor.metreRate * (metresIn + metresOut - route.metresTo(position));
    if (this.floor + distanceCost + extra >= this.best) return;
    const secondsIn = opensOwn
      ? visitor.secondsViaBases(from, place)
      : visitor.legs.seconds(from, place, metresIn);
    const secondsOut = opensNext
      ? visitor.secondsViaBases(place, to)
      : visitor.legs.seconds(place, to, metresOut);
    const price = this.priceWithLegs(route, position, metresIn + metresOut, secondsIn, secondsOut);
    this.consider(route, position, runs, price + extra);
  }

  private aim(visit: number, route: Route): void {
    const { problem, solution } = this;
    const { workday } = route;
    const { visitor } = workday;
    const place = problem.visits.location[visit];
    const serviceS = problem.visits.serviceS[visit] * visitor.serviceMultiplier;
    this.place = place;
    this.irregular = problem.visits.irregular[visit] === 1;
    this.timePrice = this.weights.time * workday.weightFactor;
    this.loadPrice = this.weights.load * workday.weightFactor;
    this.mostWorkS = this.limitsWork ? solution.spanning.mostWorkS(route) : Infinity;
    this.serviceS = serviceS;
    this.timer.aim(visit, serviceS);

    let common =
      surchargeOf(problem, place, visitor.employee) + visitor.visitRate + visitor.secondRate * serviceS;
    if (problem.measureCount > 0 && !visitor.reloads) {
      const addedExcess = excessOf(problem, route, 1, route.length, place) - route.excessLoad;
      if (addedExcess > 0) common += addedExcess * this.weights.load * workday.weightFactor;
    }
    if (route.length === 0)
      common += route.estimate + solution.lateDayPrice * workday.day - emptyDayCredit(solution, route);
    this.morning = workday.endsAway ? morningPrice(solution, route, place) : 0;
    this.standing =
      route.slackCost + route.penalty + (route.excessS > 0 ? route.excessS * this.timePrice : 0);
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
    const { legs, reloads } = route.workday.visitor;
    const metresIn = this.detours.metresIn[position - 1];
    const metresOut = this.detours.metresOut[position];
    const secondsIn = legs.seconds(route.placeAt(position - 1), this.place, metresIn);
    const secondsOut = legs.seconds(this.place, route.placeAt(position), metresOut);
    const price = this.priceWithLegs(route, position, metresIn + metresOut, secondsIn, secondsOut);
    return reloads ? price + this.detours.overloads[position] : price;
  }

  private priceWithLegs(
    route: Route,
    position: number,
    metres: number,
    secondsIn: number,
    secondsOut: number,
  ): number {
    const { workday } = route;
    const { timer } = this;
    const detourS = secondsIn + secondsOut - route.secondsTo(position);
    const untimed =
      (position > route.length ? this.common + this.morning : this.common) +
      workday.visitor.metreRate * (metres - route.metresTo(position)) +
      this.travelRate * detourS -
      this.standing;
    if (workday.hasChoices) {
      const filledS = route.busyS + route.restS + detourS + this.serviceS;
      const leastWarpS = Math.max(
        filledS - workday.roomS,
        timer.leastWarp(route, position, secondsIn, secondsOut),
      );
      if (!(untimed + this.leastWarpPrice(route, leastWarpS, filledS) < this.best)) return Infinity;
    }
    timer.time(route, position, secondsIn, secondsOut);
    const { waitS, warpS } = timer;
    if (route.busyS + detourS + this.serviceS + waitS > this.mostWorkS) return Infinity;
    const slackCost = workday.slackCost(waitS, timer.filledS);
    const tolerated = toleratedPrice(workday, warpS, this.weights);
    this.isGuess = false;
    this.mayPay = this.mayBreach(workday, timer.filledS) && mayPay(workday, waitS, warpS, tolerated);
    if (!this.mayPay) return untimed + slackCost + tolerated;

    const onTime = untimed + slackCost + tolerated;
    const least = this.leastPenalty(route, warpS);
    const ceiling = Math.min(this.best, onTime) - untimed;
    if (!(least < ceiling)) return onTime;
    if (workday.simple && !route.irregular && !this.irregular)
      return Math.min(
        onTime,
        untimed + timer.pricePenalties(route, position, secondsIn, secondsOut, ceiling),
      );
    this.isGuess = warpS > NEGLIGIBLE_S;
    return untimed + slackCost + least;
  }

  /** A further visit is taken never to lower the penalties that a day pays. */
  private leastPenalty({ workday, penalty, warpS: formerWarpS }: Route, warpS: number): number {
    if (warpS <= NEGLIGIBLE_S) return 0;
    const more =
      penalty > 0 && warpS > formerWarpS ? workday.cheapestBreach.perUnit * (warpS - formerWarpS) : 0;
    return Math.max(breachFloor(workday, warpS), penalty + more);
  }

  private mayBreach(workday: Workday, filledS: number): boolean {
    return !this.policy.keepsSoftLimits && filledS <= workday.hardRoomS + NEGLIGIBLE_S;
  }

  /** An overrun is either tolerated at its penalty weight or paid for in penalties. */
  private leastWarpPrice(route: Route, warpS: number, filledS: number): number {
    const { workday } = route;
    if (warpS <= NEGLIGIBLE_S) return 0;
    const paid = this.mayBreach(workday, filledS) ? this.leastPenalty(route, warpS) : Infinity;
    return Math.min(paid, toleratedPrice(workday, warpS, this.weights));
  }
}
