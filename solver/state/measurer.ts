// Sums a route up: its totals, its segments, and what it costs by its visitor's rates.
import { type Problem, surchargeOf } from '../model/problem.ts';
import { NEGLIGIBLE_S, Route, warpOfDay } from './route.ts';
import { latestStart } from './slot.ts';
import { Walk } from './walk.ts';

/** A shorter wait is not worth a second walk from a later start. */
const NOTABLE_WAIT_S = 300;

export class Measurer {
  private readonly walk: Walk;

  constructor(private readonly problem: Problem) {
    this.walk = new Walk(problem);
  }

  measure(route: Route): void {
    const { workday } = route;
    const { visitor, roomS } = workday;
    const surcharges = this.addUp(route);
    route.restS = route.breaks = route.lastChoice = 0;
    if (workday.segmented) {
      if (workday.hasChoices) this.walkBest(route);
      else this.sumForwards(route);
      this.sumBackwards(route);
    } else {
      route.startS = workday.startOpens;
      route.waitS = 0;
      route.warpS = route.busyS > roomS ? route.busyS - roomS : 0;
    }
    route.endS = route.startS + route.busyS + route.waitS + route.restS - route.warpS;
    route.slackCost = workday.slackCost(route.waitS, route.busyS + route.restS);
    route.estimate =
      workday.cost +
      (surcharges < Infinity ? surcharges : 0) +
      visitor.runRate * route.runs +
      visitor.visitRate * route.length +
      visitor.metreRate * route.metres +
      visitor.secondRate * route.busyS +
      route.slackCost;
  }

  /** Returns the surcharges of its visits. */
  private addUp(route: Route): number {
    const { problem } = this;
    const { visits } = problem;
    const { workday } = route;
    const { visitor } = workday;
    let metres = route.metresTo(route.length + 1);
    let travelS = route.secondsTo(route.length + 1);
    let serviceS = 0;
    let surcharges = 0;
    let irregular = 0;
    let runs = 1;
    for (let position = 1; position <= route.length; position++) {
      const visit = route.visitAt(position);
      const place = route.placeAt(position);
      metres += route.metresTo(position);
      travelS += route.secondsTo(position);
      runs += route.opensRunAt(position);
      serviceS += visits.serviceS[visit];
      surcharges += surchargeOf(problem, place, visitor.employee);
      irregular |= visits.irregular[visit];
    }
    route.metres = metres;
    route.runs = runs;
    route.irregular = irregular === 1;
    route.onSiteS = serviceS * visitor.serviceMultiplier;
    route.busyS = travelS + route.onSiteS + workday.startServiceS + workday.finishServiceS;
    return surcharges;
  }

  private sumForwards(route: Route): void {
    const { segments, workday } = route;
    const { visitor } = workday;
    const { segment } = this.walk;
    const { serviceS, opens, closes } = this.problem.visits;
    const share = this.problem.penalizeLateService ? 1 : 0;
    segment.set(workday.startServiceS, 0, workday.startOpens, workday.startCloses);
    segment.store(segments, Route.upTo(0));
    for (let position = 1; position <= route.length; position++) {
      const visit = route.visitAt(position);
      const durationS = serviceS[visit] * visitor.serviceMultiplier;
      const latestS = latestStart(opens[visit], closes[visit], durationS * share);
      route.setWindow(position, opens[visit], latestS);
      segment.append(route.secondsTo(position), durationS, 0, opens[visit], latestS);
      segment.store(segments, Route.upTo(position));
    }
    const legS = route.secondsTo(route.length + 1);
    segment.append(legS, workday.finishServiceS, 0, workday.finishOpens, workday.finishCloses);
    this.readDay(route);
  }

  /** The earliest start leaves the most time. A later one may save waits, by other windows or an earlier break. */
  private walkBest(route: Route): void {
    const { startOpens, startCloses, pauses } = route.workday;
    this.walkFrom(route, startOpens);
    const { waitS, warpS, startS } = route;
    if (waitS < NOTABLE_WAIT_S || warpS > NEGLIGIBLE_S || route.lastChoice + route.restS === 0) return;
    let bestS = this.walkBetter(route, startOpens, Math.min(startCloses, startS + waitS));
    for (const { close } of pauses) {
      if (route.waitS >= NOTABLE_WAIT_S && close > route.startS && close <= startCloses)
        bestS = this.walkBetter(route, bestS, close);
    }
  }

  /** Leaves the route walked from the better of the start that it has and another, and returns that start. */
  private walkBetter(route: Route, presentS: number, otherS: number): number {
    const { waitS } = route;
    this.walkFrom(route, otherS);
    if (route.warpS <= NEGLIGIBLE_S && route.waitS <= waitS) return otherS;
    this.walkFrom(route, presentS);
    return presentS;
  }

  private walkFrom(route: Route, startS: number): void {
    const { workday, busyS } = route;
    this.walkWith(route, startS, workday.breaksDue(startS, busyS));
    // Waits count as work, and so may make a break due.
    const breaks = route.breaks | workday.breaksDue(route.startS, busyS + route.waitS);
    if (breaks !== route.breaks) this.walkWith(route, startS, breaks);
  }

  private walkWith(route: Route, startS: number, breaks: number): void {
    const { walk } = this;
    const { length } = route;
    walk.begin(route.workday, route.busyS, breaks, startS);
    route.breaks = breaks;
    route.lastChoice = 0;
    route.storeWalk(0, walk);
    for (let position = 1; position <= length; position++) {
      walk.visit(route.secondsTo(position), route.visitAt(position), position === length);
      route.setWindow(position, walk.slot.opens, walk.slot.latestS);
      route.storeWalk(position, walk);
      if (walk.slot.mayDefer) route.lastChoice = position;
    }
    walk.finish(route.secondsTo(length + 1));
    route.storeWalk(length + 1, walk);
    route.restS = walk.restS;
    this.readDay(route);
  }

  private readDay(route: Route): void {
    const { segment } = this.walk;
    route.startS = segment.earliestS;
    route.waitS = segment.durationS - route.busyS - route.restS;
    route.warpS = warpOfDay(segment, route.workday);
  }

  /** With the windows that were taken on the way forwards, and no breaks. */
  private sumBackwards(route: Route): void {
    const { segments, workday } = route;
    const { visitor } = workday;
    const { segment } = this.walk;
    const { serviceS } = this.problem.visits;
    segment.set(workday.finishServiceS, 0, workday.finishOpens, workday.finishCloses);
    segment.store(segments, Route.onFrom(route.length + 1));
    for (let position = route.length; position > 0; position--) {
      const durationS = serviceS[route.visitAt(position)] * visitor.serviceMultiplier;
      segment.set(durationS, 0, route.opensAt(position), route.latestAt(position));
      segment.appendStored(route.secondsTo(position + 1), segments, Route.onFrom(position + 1));
      segment.store(segments, Route.onFrom(position));
    }
  }
}
