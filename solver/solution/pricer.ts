import { NONE, NodeKind, type Problem, surchargeOf } from '../model/problem.ts';
import type { DropCode } from '../model/schedule.ts';
import { TOLERANCE } from '../model/tariff.ts';
import { priceShiftTimes } from '../rules/day/shift-times.ts';
import { priceWindows } from '../rules/day/windows.ts';
import { weighCargo } from '../state/cargo.ts';
import { Itinerary } from '../state/itinerary.ts';
import { Measurer } from '../state/measurer.ts';
import { NEGLIGIBLE_S, type Route } from '../state/route.ts';
import type { Workday } from '../state/workday.ts';
import { takeBreaks } from '../timing/breaks.ts';
import { insertWalkedBreaks, serveEarliest } from '../timing/by-segments.ts';
import { applyGivenTimes } from '../timing/given-times.ts';
import { PenaltyWalk } from '../timing/penalty-walk.ts';
import { Timetable } from '../timing/timetable.ts';
import { keepsPast, resumeDay } from '../timing/underway.ts';

/** What the search charges for a unit of load and a second over the limits. Infinity forbids them. */
export interface PenaltyWeights {
  load: number;
  time: number;
}

export const STRICT: Readonly<PenaltyWeights> = { load: Infinity, time: Infinity };

/** Up to this many visits, steps are so cheap that they can afford to be exact and to wander. */
export const TINY_PROBLEM = 12;

/** A guess, on the low side, at the penalties for a day that overruns by `warpS`. */
export function breachFloor({ cheapestBreach }: Workday, warpS: number): number {
  return cheapestBreach.fixed + cheapestBreach.perUnit * warpS;
}

/** What the search charges for letting a day overrun. */
export function toleratedPrice(workday: Workday, warpS: number, weights: PenaltyWeights): number {
  if (warpS <= NEGLIGIBLE_S) return 0;
  return workday.simple && warpS <= workday.mostWarpS
    ? weights.time * workday.weightFactor * warpS
    : Infinity;
}

/** Whether breaking a soft limit could be cheaper than this wait, or than the price at which an overrun is `tolerated`. */
export function mayPay(workday: Workday, waitS: number, warpS: number, tolerated: number): boolean {
  if (warpS > NEGLIGIBLE_S) return breachFloor(workday, warpS) < tolerated;
  return waitS > NEGLIGIBLE_S && breachFloor(workday, waitS) < workday.visitor.waitRate * waitS;
}

/**
 * The one owner of a route's price. Segments give it for a day that keeps every limit, a penalty walk for one that
 * pays, and the exact timetable for the rest. The first two are lawful, but after a choice they may not be the cheapest.
 */
export class Pricer {
  readonly weights: PenaltyWeights = { ...STRICT };
  /** The day that was last timed. */
  readonly day: Itinerary;
  /** What forbade the last route that was priced at Infinity. */
  obstacle: DropCode = 'NO_TIME_LEFT';
  /** Whether every day that has choices, or pays, is timed exactly. */
  exact: boolean;
  private readonly timetable = new Timetable();
  private readonly measurer: Measurer;
  private readonly penaltyWalk: PenaltyWalk;

  constructor(private readonly problem: Problem) {
    this.day = new Itinerary(problem);
    this.measurer = new Measurer(problem);
    this.penaltyWalk = new PenaltyWalk(problem);
    this.exact = problem.visitCount <= TINY_PROBLEM;
  }

  get isStrict(): boolean {
    return this.weights.time === Infinity;
  }

  price(route: Route): void {
    const { workday } = route;
    this.measurer.measure(route);
    route.timed = false;
    route.excessS = route.penalty = 0;
    const excessLoad = weighCargo(this.problem, route);
    route.excessLoad = workday.fixed ? 0 : excessLoad;
    route.activeS = route.busyS;
    route.workedS = route.length === 0 ? 0 : route.busyS + route.waitS;
    if (route.length === 0) route.cost = 0;
    else if (route.excessLoad > 0 && this.weights.load === Infinity)
      route.cost = this.forbid('NO_CAPACITY_LEFT');
    else if (this.segmentsSuffice(route)) route.cost = this.priceBySegments(route);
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

  private segmentsSuffice(route: Route): boolean {
    const { simple, hasChoices, shift, visitor, startOpens, segmented } = route.workday;
    if (!simple || route.irregular || !(route.estimate < Infinity)) return false;
    if (route.runs > route.workday.maxRuns) return false;
    if (this.exact) return !hasChoices && shift.minDurationS === 0;
    // A lone visit may leave no place for a break, and with no base to wait at, a window may cut the day short.
    if (route.length === 1 && route.breaks !== 0 && visitor.terms.breaks.length > 0) return false;
    return (
      route.workday.finish !== NONE ||
      !segmented ||
      shift.minDurationS === 0 ||
      route.latestAt(route.length) - startOpens >= shift.minDurationS
    );
  }

  private priceBySegments(route: Route): number {
    const { workday, warpS, waitS } = route;
    const overruns = warpS > NEGLIGIBLE_S;
    const tolerated = toleratedPrice(workday, warpS, this.weights);
    if (route.busyS <= workday.hardRoomS + TOLERANCE && mayPay(workday, waitS, warpS, tolerated)) {
      // A limit on the week must see the waits that the result will show.
      if (this.exact || workday.rules.length > 0 || workday.visitor.terms.maxWeekS < Infinity) {
        const exact = this.priceExactly(route);
        if (!overruns || route.penalty <= tolerated || tolerated === Infinity) return exact;
      } else if (this.paysLess(route, tolerated)) return route.estimate + route.penalty;
      else if (tolerated === Infinity) return this.priceExactly(route);
    }
    // Other choices may avoid the overrun, and a lawful day is never forbidden.
    if (tolerated === Infinity)
      return workday.hasChoices && route.busyS <= workday.workRoomS
        ? this.priceExactly(route)
        : this.forbid('NO_TIME_LEFT');
    route.penalty = 0;
    route.excessS = overruns ? warpS : 0;
    return this.priceOnTime(route);
  }

  /** If so, the route takes the times of the penalty walk. */
  private paysLess(route: Route, tolerated: number): boolean {
    const penalty = this.penaltyWalk.price(route, route.busyS, route.warpS) - route.slackCost;
    if (!(penalty < tolerated)) return false;
    const { startS, endS, waitS } = this.penaltyWalk.best;
    route.penalty = penalty;
    route.startS = startS;
    route.endS = endS;
    route.workedS = route.busyS + waitS;
    return true;
  }

  /** As if no window or limit were broken. */
  private priceOnTime(route: Route): number {
    const { workday } = route;
    if (workday.rules.length === 0) {
      route.timed = false;
      route.workedS = route.busyS + route.waitS;
      return route.estimate;
    }
    this.day.layOut(route);
    const obstacle = this.obstacleInOrder();
    if (obstacle) return this.forbid(obstacle);
    if (route.restS > 0) insertWalkedBreaks(this.day, route);
    serveEarliest(this.day, route);
    const shortfallCost = route.slackCost - workday.visitor.waitRate * route.waitS;
    return this.sumUp(route) + shortfallCost + this.priceRules(route);
  }

  /** Leaves the cheapest timetable that is found for the route in `day`. */
  timeExactly(route: Route): void {
    const { exact } = this;
    this.exact = true;
    this.measurer.measure(route);
    this.priceExactly(route);
    this.exact = exact;
  }

  private priceExactly(route: Route): number {
    const { day } = this;
    const { workday } = route;
    route.penalty = Infinity;
    day.layOut(route);
    const obstacle = workday.fixed ? undefined : this.obstacleInOrder();
    if (obstacle) return this.forbid(obstacle);

    const walked = route.restS + workday.pauses.length > 0 && !workday.fixed && !workday.underway;
    const asWalked = walked ? this.planBreaks(route, true) : Infinity;
    const mayImprove = this.exact || (asWalked === Infinity && this.isStrict);
    if (!walked || mayImprove) {
      const afresh = this.planBreaks(route, false);
      if (asWalked < afresh - TOLERANCE) this.planBreaks(route, true);
      else if (afresh === Infinity && !workday.fixed) return Infinity;
    } else if (asWalked === Infinity) return Infinity;

    const cost = this.sumUp(route);
    const breaches = priceWindows(day) + priceShiftTimes(workday, day.startS, day.endS);
    route.penalty = breaches + workday.visitor.waitRate * route.totals.waitS - route.slackCost;
    return cost + breaches + this.priceRules(route);
  }

  /** Times the day, with its breaks where its walk put them or else each in its best place in turn. */
  private planBreaks(route: Route, asWalked: boolean): number {
    const { day, timetable } = this;
    const { workday } = route;
    if (route.restS + workday.pauses.length > 0) day.layOut(route);
    if (workday.fixed || workday.underway) applyGivenTimes(day);
    if (workday.underway) resumeDay(day, workday.underway);
    if (asWalked) insertWalkedBreaks(day, route);
    const timing = timetable.plan(day);
    if (timing === Infinity) return this.forbid('NO_TIME_LEFT');
    const rested = workday.rests.length === 0 ? timing : takeBreaks(day, timetable, timing);
    if (rested < Infinity) return rested;
    return this.forbid(workday.visitor.terms.breaks.length > 0 ? 'NO_ROOM_FOR_BREAK' : 'NO_TIME_LEFT');
  }

  private priceRules(route: Route): number {
    let total = 0;
    for (const rule of route.workday.rules) total += rule.price?.(this.day, route) ?? 0;
    return total;
  }

  private obstacleInOrder(): DropCode | undefined {
    const { day } = this;
    if (day.blocked) return 'UNREACHABLE';
    if (day.runs > day.workday.maxRuns) return 'INCOMPATIBLE_WITH_ROUTES';
    if (day.workday.underway && !keepsPast(day, day.workday.underway)) return 'NO_TIME_LEFT';
    for (const rule of day.workday.rules) {
      const obstacle = rule.obstacle?.(day);
      if (obstacle) return obstacle;
    }
    return undefined;
  }

  /** Puts the timed day's totals on the route, and returns their cost. */
  private sumUp(route: Route): number {
    const { calls, size, runs, startS, endS } = this.day;
    const { visitor } = route.workday;
    const { totals, afterBreaks } = route;
    totals.metres = totals.transitS = totals.serviceS = totals.waitS = totals.stops = 0;
    totals.runs = runs;
    afterBreaks.length = 0;
    let { cost } = route.workday;
    for (let index = 0; index < size; index++) {
      const call = calls[index];
      totals.metres += call.metres;
      totals.transitS += call.legS;
      totals.waitS += call.waitS;
      totals.serviceS += call.workS;
      if (call.kind !== NodeKind.visit) continue;
      if (!call.joinsStop) totals.stops++;
      if (index > 0 && calls[index - 1].kind === NodeKind.break) afterBreaks.push(call.subject);
      const surcharge = surchargeOf(this.problem, call.place, visitor.employee);
      if (surcharge < Infinity) cost += surcharge;
    }
    route.timed = true;
    route.startS = startS;
    route.endS = endS;
    route.activeS = totals.transitS + totals.serviceS;
    route.workedS = route.activeS + totals.waitS;
    return cost + visitor.dayCost(totals, route.length);
  }

  private forbid(obstacle: DropCode): number {
    this.obstacle = obstacle;
    return Infinity;
  }
}
