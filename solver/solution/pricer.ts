import { NodeKind, type Problem, surchargeOf } from '../model/problem.ts';
import type { DropCode } from '../model/schedule.ts';
import { priceShiftTimes } from '../rules/day/shift-times.ts';
import { priceWindows } from '../rules/day/windows.ts';
import { Itinerary } from '../state/itinerary.ts';
import { NEGLIGIBLE_S, type Route } from '../state/route.ts';
import type { Workday } from '../state/workday.ts';
import { takeBreaks } from '../timing/breaks.ts';
import { fitBreak, serveEarliest } from '../timing/by-segments.ts';
import { applyGivenTimes } from '../timing/given-times.ts';
import { Timetable } from '../timing/timetable.ts';

/** What the search charges for a unit of load and a second over the limits. Infinity forbids them. */
export interface PenaltyWeights {
  load: number;
  time: number;
}

export const STRICT: Readonly<PenaltyWeights> = { load: Infinity, time: Infinity };

/** A guess, on the low side, at the penalties for a day that overruns by `warpS`. */
export function breachFloor({ cheapestBreach }: Workday, warpS: number): number {
  return cheapestBreach.fixed + cheapestBreach.perUnit * warpS;
}

/** Whether breaking a soft limit could be cheaper than waiting this long. */
export function mayBeatWaiting(workday: Workday, waitS: number): boolean {
  return waitS > NEGLIGIBLE_S && breachFloor(workday, waitS) < workday.visitor.waitRate * waitS;
}

/** The one owner of a route's price: from its segments where they tell all, else from an exact timetable. */
export class Pricer {
  readonly weights: PenaltyWeights = { ...STRICT };
  /** The day that was last timed. */
  readonly day: Itinerary;
  /** What forbade the last route that was priced at Infinity. */
  obstacle: DropCode = 'NO_TIME_LEFT';
  private readonly timetable = new Timetable();

  constructor(private readonly problem: Problem) {
    this.day = new Itinerary(problem);
  }

  get isStrict(): boolean {
    return this.weights.time === Infinity;
  }

  price(route: Route): void {
    const { workday } = route;
    route.measure(this.problem);
    route.timed = false;
    route.excessS = 0;
    route.excessLoad =
      workday.fixed || route.load <= workday.visitor.capacity ? 0 : route.load - workday.visitor.capacity;
    route.workedS = route.length === 0 ? 0 : route.busyS + route.waitS;
    if (route.length === 0) route.cost = 0;
    else if (route.excessLoad > 0 && this.weights.load === Infinity)
      route.cost = this.forbid('NO_CAPACITY_LEFT');
    else if (workday.simple && !route.irregular && route.estimate < Infinity)
      route.cost = this.priceBySegments(route);
    else route.cost = this.priceExactly(route);
  }

  /** What the search adds to a route's cost for its excess. */
  excessPrice({ excessLoad, excessS, workday }: Route): number {
    return (
      workday.weightFactor *
      ((excessLoad > 0 ? excessLoad * this.weights.load : 0) +
        (excessS > 0 ? excessS * this.weights.time : 0))
    );
  }

  private priceBySegments(route: Route): number {
    const { workday } = route;
    const rests = workday.visitor.terms.breaks.length > 0;
    // Segments may miss a cheaper way to meet a break, which matters only once prices are final.
    if (rests && (this.isStrict || route.length === 1)) return this.priceExactly(route);
    const { warpS, waitS } = rests ? fitBreak(route) : route;
    if (warpS <= NEGLIGIBLE_S)
      return mayBeatWaiting(workday, waitS) ? this.priceExactly(route) : this.priceOnTime(route, waitS);

    const tolerated = this.weights.time * workday.weightFactor * warpS;
    if (breachFloor(workday, warpS) < tolerated) {
      const exact = this.priceExactly(route);
      if (exact <= route.estimate + tolerated || tolerated === Infinity) return exact;
    }
    if (tolerated === Infinity) return this.forbid('NO_TIME_LEFT');
    route.excessS = warpS;
    return this.priceOnTime(route, waitS);
  }

  /** As if no window or limit were broken. */
  private priceOnTime(route: Route, waitS: number): number {
    const { workday } = route;
    if (workday.rules.length === 0) {
      route.timed = false;
      route.workedS = route.busyS + waitS;
      return route.estimate + workday.visitor.waitRate * (waitS - route.waitS);
    }
    this.day.layOut(route);
    const obstacle = this.obstacleInOrder();
    if (obstacle) return this.forbid(obstacle);
    serveEarliest(this.day, route.startS);
    return this.sumUp(route) + this.priceRules(route);
  }

  /** Leaves the route's timetable in `day`. */
  priceExactly(route: Route): number {
    const { day } = this;
    const { workday } = route;
    day.layOut(route);
    const obstacle = workday.fixed ? undefined : this.obstacleInOrder();
    if (obstacle) return this.forbid(obstacle);

    if (workday.fixed) applyGivenTimes(day);
    const timing = this.timetable.plan(day);
    if (timing === Infinity) return this.forbid('NO_TIME_LEFT');
    const rested = workday.visitor.terms.breaks.length === 0 || takeBreaks(day, this.timetable, timing);
    if (!rested && !workday.fixed) return this.forbid('NO_ROOM_FOR_BREAK');

    return (
      this.sumUp(route) +
      priceWindows(day) +
      priceShiftTimes(workday, day.startS, day.endS) +
      this.priceRules(route)
    );
  }

  private priceRules(route: Route): number {
    let total = 0;
    for (const rule of route.workday.rules) total += rule.price?.(this.day, route) ?? 0;
    return total;
  }

  private obstacleInOrder(): DropCode | undefined {
    const { day } = this;
    if (day.blocked) return 'UNREACHABLE';
    if (day.runs > day.workday.visitor.terms.maxRuns) return 'INCOMPATIBLE_WITH_ROUTES';
    for (const rule of day.workday.rules) {
      const obstacle = rule.obstacle?.(day);
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  /** Puts the timed day's totals on the route, and returns their cost. */
  private sumUp(route: Route): number {
    const { calls, size, runs, startS, endS } = this.day;
    const { visitor, shift } = route.workday;
    const { totals, afterBreaks } = route;
    totals.metres = totals.transitS = totals.serviceS = totals.waitS = totals.stops = 0;
    totals.runs = runs;
    afterBreaks.length = 0;
    let cost = shift.cost;
    for (let index = 0; index < size; index++) {
      const call = calls[index];
      totals.metres += call.metres;
      totals.transitS += call.legS;
      totals.waitS += call.waitS;
      if (call.kind !== NodeKind.break) totals.serviceS += call.serviceS;
      if (call.kind !== NodeKind.visit) continue;
      if (!call.joinsStop) totals.stops++;
      if (index > 0 && calls[index - 1].kind === NodeKind.break) afterBreaks.push(call.subject);
      const surcharge = surchargeOf(this.problem, call.place, visitor.employee);
      if (surcharge < Infinity) cost += surcharge;
    }
    route.timed = true;
    route.startS = startS;
    route.endS = endS;
    route.workedS = totals.transitS + totals.serviceS + totals.waitS;
    if (visitor.terms.costFormulas) return cost;
    return (
      cost +
      visitor.runRate * runs +
      visitor.visitRate * route.length +
      visitor.metreRate * totals.metres +
      visitor.secondRate * (totals.transitS + totals.serviceS) +
      visitor.waitRate * totals.waitS
    );
  }

  private forbid(obstacle: DropCode): number {
    this.obstacle = obstacle;
    return Infinity;
  }
}
