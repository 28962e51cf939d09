import type { Problem } from '../../model/problem.ts';
import { Route, warpOfDay } from '../../state/route.ts';
import { latestStart } from '../../state/slot.ts';
import { Walk } from '../../state/walk.ts';
import { type Guest, PenaltyWalk } from '../../timing/penalty-walk.ts';

/** Times a route as it would be with one more visit, without changing it. */
export class InsertionTimer {
  warpS = 0;
  waitS = 0;
  /** Travel, service and breaks. */
  filledS = 0;

  private readonly walk: Walk;
  private readonly penaltyWalk: PenaltyWalk;
  private readonly guest: Guest = { visit: 0, position: 0, secondsIn: 0, secondsOut: 0 };
  private visit = 0;
  private serviceS = 0;
  private opens = 0;
  private latestS = 0;

  constructor(private readonly problem: Problem) {
    this.walk = new Walk(problem);
    this.penaltyWalk = new PenaltyWalk(problem);
  }

  aim(visit: number, serviceS: number): void {
    const { visits, penalizeLateService } = this.problem;
    this.visit = visit;
    this.serviceS = serviceS;
    this.opens = visits.opens[visit];
    this.latestS = latestStart(this.opens, visits.closes[visit], penalizeLateService ? serviceS : 0);
  }

  /** No more than `time` would find, without a walk: breaks to come are left out, and so are the visits that may defer. */
  leastWarp(route: Route, position: number, secondsIn: number, secondsOut: number): number {
    const { segment } = this.walk;
    segment.load(route.segments, Route.upTo(position - 1));
    // At a shared stop a visit may start after its window.
    const latestS = secondsIn > 0 || this.problem.penalizeLateService ? this.latestS : Infinity;
    segment.append(secondsIn, this.serviceS, 0, this.opens, latestS);
    if (position > route.lastChoice) segment.appendStored(secondsOut, route.segments, Route.onFrom(position));
    return segment.warpS;
  }

  time(route: Route, position: number, secondsIn: number, secondsOut: number): void {
    const { workday } = route;
    const { segment } = this.walk;
    this.filledS = route.busyS + (secondsIn + secondsOut - route.secondsTo(position)) + this.serviceS;
    if (!workday.segmented) {
      this.warpS = this.filledS - workday.roomS;
      this.waitS = 0;
      return;
    }
    if (workday.hasChoices) this.walkThrough(route, position, secondsIn, secondsOut);
    else {
      segment.load(route.segments, Route.upTo(position - 1));
      segment.append(secondsIn, this.serviceS, 0, this.opens, this.latestS);
      segment.appendStored(secondsOut, route.segments, Route.onFrom(position));
    }
    this.warpS = warpOfDay(segment, workday);
    this.waitS = segment.durationS - this.filledS;
  }

  /** After `time`: the price of the waits and breaches if the day pays for them.  */
  pricePenalties(
    route: Route,
    position: number,
    secondsIn: number,
    secondsOut: number,
    ceiling: number,
  ): number {
    const { guest, visit } = this;

    guest.visit = visit;
    guest.position = position;
    guest.secondsIn = secondsIn;
    guest.secondsOut = secondsOut;
    const busyS = route.busyS + secondsIn + secondsOut - route.secondsTo(position) + this.serviceS;
    return this.penaltyWalk.price(route, busyS, this.warpS, guest, ceiling);
  }

  /** A delay can change only the choices that are still open, so the walk ends at the last of them. */
  private walkThrough(route: Route, position: number, secondsIn: number, secondsOut: number): void {
    const { walk } = this;
    const { workday, length } = route;
    const breaks = route.breaks | workday.breaksDue(workday.startOpens, this.filledS);
    walk.begin(workday, this.filledS, breaks, workday.startOpens);
    if (breaks === route.breaks && position > 1) route.resumeWalk(position - 1, walk);
    else
      for (let before = 1; before < position; before++)
        walk.visit(route.secondsTo(before), route.visitAt(before), false);

    walk.visit(secondsIn, this.visit, position > length);
    let next = position;
    let legS = secondsOut;
    while (next <= length && (walk.pendingBreaks !== 0 || next <= route.lastChoice)) {
      walk.visit(legS, route.visitAt(next), next === length);
      legS = route.secondsTo(++next);
    }
    if (next > length) walk.finish(legS);
    else walk.segment.appendStored(legS, route.segments, Route.onFrom(next));
    this.filledS += walk.restS;
  }
}
