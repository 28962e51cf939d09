// Times a day that pays penalties, in a few passes over its nodes. The timetable is lawful, and seldom far from the cheapest.
import { NONE } from '../model/problem.ts';
import { chargeAt, TOLERANCE } from '../model/tariff.ts';
import { keepsHours } from '../rules/day/hours.ts';
import { endPrice, lengthPrice, startPrice } from '../rules/day/shift-times.ts';
import { hasWindows, windowPrice, windowsPrice } from '../rules/day/windows.ts';
import type { Rest } from '../state/rests.ts';
import type { Route } from '../state/route.ts';
import { Walk } from '../state/walk.ts';

/** A visit that is to be walked as if it were on the route. */
export interface Guest {
  visit: number;
  position: number;
  secondsIn: number;
  secondsOut: number;
}

const NO_GUEST: Guest = { visit: NONE, position: NONE, secondsIn: 0, secondsOut: 0 };

/** A walk whose clock is never turned back: a late visit pays, and an early one pays or waits, whichever is cheaper. */
export class PenaltyWalk extends Walk {
  /** Of the cheapest pass. */
  readonly best = { startS: 0, endS: 0, waitS: 0 };
  private cheapest = 0;
  private penalty = 0;
  /** A pass is given up at a late visit that brings its penalties to this. */
  private ceiling = Infinity;
  private waitS = 0;
  /** How much sooner than their windows the nodes were reached, and how much later the day could start at no cost. */
  private aheadS = 0;
  private slackS = 0;

  /** The price of the waits and breaches of a day with `busyS` of work that overruns by `warpS`; may be Infinity. */
  price(route: Route, busyS: number, warpS: number, guest = NO_GUEST, ceiling = Infinity): number {
    const { workday } = route;
    const { startOpens } = workday;
    this.cheapest = Infinity;
    this.ceiling = ceiling;
    this.pass(route, busyS, guest, startOpens);
    const delayS =
      this.penalty === Infinity ? 0 : Math.min(this.aheadS, this.slackS, workday.startCloses - this.startS);
    if (delayS > TOLERANCE) this.pass(route, busyS, guest, this.startS + delayS);
    const earlyStartS = Math.max(workday.earliestStartS, startOpens - warpS);
    if (
      earlyStartS < startOpens &&
      startPrice(workday, earlyStartS, Infinity) < Math.min(this.cheapest, ceiling)
    )
      this.pass(route, busyS, guest, earlyStartS);
    return this.cheapest;
  }

  private pass(route: Route, busyS: number, guest: Guest, soonestS: number): void {
    const { workday } = route;
    const breaks = workday.breaksDue(soonestS, busyS);
    this.walk(route, busyS, guest, soonestS, breaks);
    const withWaits = workday.breaksDue(soonestS, busyS + this.waitS);
    if (withWaits !== breaks) this.walk(route, busyS, guest, soonestS, withWaits);
    const { startS } = this;
    const lengthS = this.clockS - startS;
    const price =
      this.penalty +
      workday.slackCost(this.waitS, lengthS - this.waitS) +
      startPrice(workday, startS, Infinity) +
      endPrice(workday, this.clockS, Infinity) +
      (lengthS > workday.longestS ? lengthPrice(workday, lengthS, Infinity) : 0);
    if (!(price < this.cheapest)) return;
    this.cheapest = price;
    this.best.startS = startS;
    this.best.endS = this.clockS;
    this.best.waitS = this.waitS;
  }

  private walk(route: Route, busyS: number, guest: Guest, startS: number, breaks: number): void {
    const { length } = route;
    this.begin(route.workday, busyS, breaks, startS);
    this.penalty = this.waitS = this.aheadS = 0;
    this.slackS = Infinity;
    for (let position = 1; position <= length + 1 && this.penalty < Infinity; position++) {
      const hosts = position === guest.position;
      if (hosts) this.visit(guest.secondsIn, guest.visit, position > length);
      const legS = hosts ? guest.secondsOut : route.secondsTo(position);
      if (position > length) this.finish(legS);
      else this.visit(legS, route.visitAt(position), position === length && guest.position <= length);
    }
  }

  protected override serveVisit(legS: number, serviceS: number, place: number): void {
    const { problem } = this;
    const { window, opens, latestS, countedS, spanOpens, spanLatestS, missS } = this.slot;
    const arrivalS = this.clockS + legS;
    if (window === NONE && spanLatestS === Infinity && spanOpens === 0) {
      this.clockS = arrivalS + serviceS;
      return;
    }
    let startS = Math.max(arrivalS, opens);
    if (arrivalS < opens && window !== NONE) {
      const soonestS = Math.max(arrivalS, problem.windows.hardOpen[window], spanOpens);
      const earlyS = opens - soonestS;
      const servesEarly =
        chargeAt(problem.locations.early, place, earlyS) < this.workday.visitor.waitRate * earlyS;
      if (servesEarly && missS === 0) startS = soonestS;
    }
    if (startS > spanLatestS + TOLERANCE) this.penalty = Infinity;
    else if (window !== NONE && (startS < opens || startS > latestS || missS > 0))
      this.penalty += windowPrice(problem, place, window, startS, startS + countedS, Infinity);
    if (this.penalty >= this.ceiling && startS > latestS) this.penalty = Infinity;
    this.advance(arrivalS, startS, serviceS, opens, latestS);
  }

  protected override serveBreak({ open, close, durationS }: Rest): void {
    if (this.clockS > close + TOLERANCE) this.penalty = Infinity;
    this.advance(this.clockS, Math.max(this.clockS, open), durationS, open, close);
  }

  protected override serveFinish(legS: number): void {
    const { problem } = this;
    const { day, finish, finishServiceS, finishOpens, finishCloses } = this.workday;
    const arrivalS = this.clockS + legS;
    const startS = Math.max(arrivalS, finishOpens);
    this.advance(arrivalS, startS, finishServiceS, finishOpens, finishCloses);
    if (finish === NONE) return;
    if (!keepsHours(problem, finish, day, startS, finishServiceS)) this.penalty = Infinity;
    if (!hasWindows(problem, finish)) return;
    const measureS = problem.penalizeLateService ? this.clockS : startS;
    this.penalty += windowsPrice(problem, finish, startS, measureS, Infinity);
  }

  protected override overrun(): void {
    this.penalty = Infinity;
  }

  private advance(arrivalS: number, startS: number, serviceS: number, opens: number, latestS: number): void {
    this.waitS += startS - arrivalS;
    if (opens > arrivalS) this.aheadS += opens - arrivalS;
    this.slackS = Math.min(this.slackS, this.waitS + Math.max(0, latestS - startS));
    this.clockS = startS + serviceS;
  }
}
