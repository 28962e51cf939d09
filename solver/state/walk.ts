// Makes the choices that segments cannot: which of its windows a visit takes, and where a break goes.
import { NONE, type Problem } from '../model/problem.ts';
import type { Break } from '../model/scenario.ts';
import { Segment } from './segment.ts';
import type { Workday } from './workday.ts';

export const WALK_SIZE = 4;

/** A break is taken before it has to be where a wait covers this much of it. */
const COVERED_SHARE = 0.5;

/**
 * Goes through a day node by node, and sums it up in a segment. A visit takes the first window that it can reach, and
 * a break is put off until it fills a wait or must be taken. Those choices leave the most time for what follows.
 */
export class Walk {
  readonly segment = new Segment();
  /** A bit for each break that is still to come. */
  pendingBreaks = 0;
  restS = 0;
  /** When the latest visit may start in the window that it took, and whether a delay would give it another. */
  opens = 0;
  latestS = 0;
  mayDefer = false;

  /** That window, or NONE, and the part of the service that must lie inside it. */
  protected window = NONE;
  protected countedS = 0;
  protected workday!: Workday;
  /** The time by which choices are made. The segment may still start earlier or later. */
  protected clockS = 0;
  /** Travel and service: of the whole day, so far, and so far at the present stop. */
  private busyS = 0;
  private doneS = 0;
  private stopS = 0;
  private place = NONE;

  constructor(protected readonly problem: Problem) {}

  begin(workday: Workday, busyS: number, breaks: number, startS: number): void {
    const { startServiceS } = workday.visitor;
    this.segment.set(startServiceS, 0, workday.startOpens, workday.startCloses);
    this.workday = workday;
    this.busyS = busyS;
    this.pendingBreaks = breaks;
    this.clockS = startS + startServiceS;
    this.doneS = startServiceS;
    this.restS = this.stopS = 0;
    this.place = NONE;
  }

  /** All but the segment, which has its own place. */
  store(into: Float64Array, at: number): void {
    into[at] = this.pendingBreaks;
    into[at + 1] = this.restS;
    into[at + 2] = this.doneS;
    into[at + 3] = this.stopS;
  }

  /** Goes on from a stored walk that ended at `place`, once its segment is loaded. */
  resume(from: Float64Array, at: number, place: number): void {
    const { segment } = this;
    this.pendingBreaks = from[at] | 0;
    this.restS = from[at + 1];
    this.doneS = from[at + 2];
    this.stopS = from[at + 3];
    this.place = place;
    this.clockS = segment.earliestS + segment.durationS - segment.warpS;
  }

  visit(legS: number, visit: number, isLast: boolean): void {
    const { visits, locations, penalizeLateService } = this.problem;
    const { visitor } = this.workday;
    const place = visits.location[visit];
    const serviceS = visits.serviceS[visit] * visitor.serviceMultiplier;
    if (penalizeLateService || legS > 0 || locations.address[place] !== locations.address[this.place]) {
      this.stopS = 0;
    }
    this.doneS += legS;
    this.chooseWindow(visit, place, serviceS, legS);
    // A break lies between two nodes.
    const mayRest = this.place !== NONE || visitor.start !== NONE;
    const endsDay = isLast && visitor.finish === NONE;
    while (this.pendingBreaks !== 0 && mayRest && this.restsBefore(legS, serviceS, endsDay)) {
      this.chooseWindow(visit, place, serviceS, legS);
    }
    this.serveVisit(legS, serviceS, place);
    this.doneS += serviceS;
    this.stopS += serviceS;
    this.place = place;
  }

  finish(legS: number): void {
    const { visitor, finishOpens } = this.workday;
    this.opens = finishOpens;
    let rested = visitor.finish !== NONE;
    while (rested && this.pendingBreaks !== 0) rested = this.restsBefore(legS, visitor.finishServiceS, true);
    this.serveFinish(legS);
  }

  protected serveVisit(legS: number, serviceS: number, _place: number): void {
    this.serve(legS, serviceS, this.opens, this.latestS);
  }

  protected serveBreak({ open, close, durationS }: Break): void {
    this.serve(0, durationS, open, close);
  }

  protected serveFinish(legS: number): void {
    const { visitor, finishOpens, finishCloses } = this.workday;
    this.serve(legS, visitor.finishServiceS, finishOpens, finishCloses);
  }

  private chooseWindow(visit: number, place: number, serviceS: number, legS: number): void {
    const { visits, locations, windows, penalizeLateService } = this.problem;
    // A whole stop is on time when its first service is, so a later one may start after its window.
    const countedS = penalizeLateService ? serviceS : -this.stopS;
    const first = locations.firstWindow[place];
    const end = locations.firstWindow[place + 1];
    this.countedS = countedS;
    this.window = first < end ? first : NONE;
    this.mayDefer = false;
    this.opens = visits.opens[visit];
    this.latestS = latestStart(this.opens, visits.closes[visit], countedS);
    if (end - first < 2 || visits.irregular[visit]) return;

    const arrivalS = this.clockS + legS;
    const lastUsefulS = Math.max(arrivalS, this.workday.endS - (this.busyS - this.doneS));
    this.latestS = -Infinity;
    for (let window = first; window < end; window++) {
      const opens = windows.open[window];
      const latestS = windows.close[window] - countedS;
      if (latestS < opens || latestS <= this.latestS) continue;
      if (opens > lastUsefulS && this.latestS > -Infinity) return;
      this.mayDefer = arrivalS <= this.latestS;
      if (this.mayDefer) return;
      this.window = window;
      this.opens = opens;
      this.latestS = latestS;
    }
  }

  /** Takes the next break if this is the time for it, and says so. A day that ends before it opens needs none. */
  private restsBefore(legS: number, serviceS: number, endsDay: boolean): boolean {
    const bit = this.pendingBreaks & -this.pendingBreaks;
    const rest = this.workday.visitor.terms.breaks[31 - Math.clz32(bit)];
    const startS = Math.max(this.clockS + legS, this.opens);
    const delayS = Math.max(this.clockS, rest.open) + rest.durationS + legS - startS;
    const isLastChance = startS + serviceS > (endsDay ? rest.open : rest.close);
    if (!isLastChance && delayS > (1 - COVERED_SHARE) * rest.durationS) return false;
    this.serveBreak(rest);
    this.pendingBreaks -= bit;
    this.restS += rest.durationS;
    this.stopS = 0;
    return true;
  }

  private serve(legS: number, serviceS: number, opens: number, latestS: number): void {
    const arrivalS = this.clockS + legS;
    this.segment.append(legS, serviceS, 0, opens, latestS);
    this.clockS = Math.max(opens, Math.min(arrivalS, latestS)) + serviceS;
  }
}

/** `countedS` is the part of the service that must lie inside the window. */
export function latestStart(opens: number, closes: number, countedS: number): number {
  return Math.max(opens, closes - countedS);
}
