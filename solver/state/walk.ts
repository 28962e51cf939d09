// Makes the choices that segments cannot: which of its windows and spans a visit takes, and where a rest goes.
import { LONG_VISIT_S } from '../model/long-visits.ts';
import { hoursOn, NONE, type Problem } from '../model/problem.ts';
import { TOLERANCE } from '../model/tariff.ts';
import { interruptedBy, UNINTERRUPTED } from './interruptions.ts';
import type { Rest } from './rests.ts';
import { Segment } from './segment.ts';
import { Slot } from './slot.ts';
import type { Workday } from './workday.ts';

export const WALK_SIZE = 6;
/** The places of `takenBefore` and `takenInside` in a stored walk. */
export const TAKEN_BEFORE = 4;
export const TAKEN_INSIDE = 5;

/** A break is taken before it has to be where a wait covers this much of it. */
const COVERED_SHARE = 0.5;

/**
 * Goes through a day node by node, and sums it up in a segment. A visit takes the first slot that it can reach, and
 * a rest is put off until it fills a wait or must be taken. Those choices leave the most time for what follows.
 */
export class Walk {
  readonly segment = new Segment();
  /** Of the latest visit. */
  readonly slot: Slot;
  /** A bit for each of the workday's rests that is still to come. */
  pendingBreaks = 0;
  restS = 0;

  protected workday!: Workday;
  /** The times by which choices are made. The segment may still start earlier or later. */
  protected startS = 0;
  protected clockS = 0;
  /** A bit for each rest before the leg to the latest node, and for each inside it. */
  private takenBefore = 0;
  private takenInside = 0;
  private interruptions = UNINTERRUPTED;
  /** Travel and service: of the whole day, so far, and so far at the present stop. */
  private busyS = 0;
  private doneS = 0;
  private stopS = 0;
  private place = NONE;

  constructor(protected readonly problem: Problem) {
    this.slot = new Slot(problem);
  }

  begin(workday: Workday, busyS: number, breaks: number, startS: number): void {
    const { startServiceS } = workday;
    this.segment.set(startServiceS, 0, workday.partOpens(startS), workday.startCloses);
    this.workday = workday;
    this.busyS = busyS;
    this.pendingBreaks = breaks;
    this.startS = startS;
    this.clockS = startS + startServiceS;
    this.doneS = startServiceS;
    this.restS = this.stopS = this.takenBefore = this.takenInside = 0;
    this.place = NONE;
  }

  /** All but the segment, which has its own place. */
  store(into: Float64Array, at: number): void {
    into[at] = this.pendingBreaks;
    into[at + 1] = this.restS;
    into[at + 2] = this.doneS;
    into[at + 3] = this.stopS;
    into[at + TAKEN_BEFORE] = this.takenBefore;
    into[at + TAKEN_INSIDE] = this.takenInside;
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
    const { visitor, pauses } = this.workday;
    const place = visits.location[visit];
    const serviceS = visits.serviceS[visit] * visitor.serviceMultiplier;
    if (penalizeLateService || legS > 0 || locations.address[place] !== locations.address[this.place]) {
      this.stopS = 0;
    }
    this.takenBefore = this.takenInside = 0;
    this.chooseSlot(visit, serviceS, legS);
    if (this.place === NONE && pauses.length > 0) this.startAfterPauses(visit, serviceS, legS, isLast);
    while (this.pendingBreaks !== 0 && this.takesRest(legS, serviceS, isLast))
      this.chooseSlot(visit, serviceS, legS);
    const stayS = serviceS + this.interruptions.durationS;
    this.serveVisit(legS, stayS, place);
    this.interruptions = UNINTERRUPTED;
    this.doneS += legS + serviceS;
    this.stopS += stayS;
    this.place = place;
  }

  finish(legS: number): void {
    const { finish, finishServiceS, finishOpens, rests } = this.workday;
    this.takenBefore = this.takenInside = 0;
    while (this.pendingBreaks !== 0 && finish !== NONE) {
      const rest = rests[this.nextRest()];
      if (rest.pause?.splitsShift) break;
      if (!this.restsBefore(rest, legS, finishOpens, finishServiceS, rest.open)) break;
    }
    this.serveFinish(legS);
    for (let index = 0; this.pendingBreaks >> index !== 0; index++) {
      const overS = this.clockS - rests[index].open;
      if (this.pendingBreaks & (1 << index) && rests[index].pause && overS > TOLERANCE) this.overrun(overS);
    }
  }

  protected serveVisit(legS: number, serviceS: number, _place: number): void {
    const { opens, latestS, missS } = this.slot;
    this.serve(legS, serviceS, opens, latestS);
    this.segment.durationS += missS;
    this.segment.warpS += missS;
  }

  protected serveBreak({ open, close, durationS }: Rest): void {
    this.serve(0, durationS, open, close);
  }

  protected serveFinish(legS: number): void {
    const { finishServiceS, finishOpens, finishCloses } = this.workday;
    this.serve(legS, finishServiceS, finishOpens, finishCloses);
  }

  /** The day ends this far into a pause, or beyond it, with no place for it. */
  protected overrun(overS: number): void {
    this.segment.warpS += overS;
  }

  private chooseSlot(visit: number, serviceS: number, legS: number): void {
    const { problem, workday, interruptions, slot } = this;
    // A whole stop is on time when its first service is, so a later one may start after its window.
    const countedS = problem.penalizeLateService ? serviceS + interruptions.durationS : -this.stopS;
    const arrivalS = this.clockS + legS;
    const lastUsefulS = Math.max(arrivalS, workday.endS - this.workAfter(legS));
    const place = problem.visits.location[visit];
    const list = workday.hasHours ? hoursOn(problem, place, workday.day) : NONE;
    if (list === NONE && this.takenInside === 0) slot.chooseWindow(visit, countedS, arrivalS, lastUsefulS);
    else slot.chooseSpan(place, list, serviceS, interruptions, countedS, arrivalS, lastUsefulS);
    // After a delay the break may come before the visit.
    if (this.takenInside !== 0) slot.mayDefer = true;
  }

  /** The travel and service that are left once the next leg is done. */
  private workAfter(legS: number): number {
    return this.busyS - (this.doneS + legS);
  }

  /** A day whose first visit cannot come before a pause starts when that is over. */
  private startAfterPauses(visit: number, serviceS: number, legS: number, isLast: boolean): void {
    const { workday } = this;
    for (const { open, close, splitsShift } of workday.pauses) {
      if (close <= this.startS) continue;
      const workS = isLast && splitsShift ? this.workAfter(legS) : serviceS;
      const endS = Math.max(this.clockS + legS, this.slot.opens) + workS;
      if (endS <= open || close > workday.startCloses) return;
      this.begin(workday, this.busyS, this.pendingBreaks & workday.breaksDue(close, Infinity), close);
      this.chooseSlot(visit, serviceS, legS);
    }
  }

  private nextRest(): number {
    return 31 - Math.clz32(this.pendingBreaks & -this.pendingBreaks);
  }

  /** Takes the next rest before a visit or inside it, if this is the time for it, and says so. */
  private takesRest(legS: number, serviceS: number, isLast: boolean): boolean {
    const { start, finish, rests } = this.workday;
    const rest = rests[this.nextRest()];
    // Outside a visit, a rest lies between two nodes.
    const mayPrecede = this.takenInside === 0 && (this.place !== NONE || start !== NONE);
    // A day that ends before a rest opens does not need it.
    const limitS = isLast && finish === NONE ? rest.open : rest.close;
    if (serviceS > LONG_VISIT_S && this.restsInside(rest, legS, serviceS, limitS, mayPrecede)) return true;
    // The way home belongs to the last visit's part of a split shift.
    const workS = isLast && rest.pause?.splitsShift ? this.workAfter(legS) : serviceS;
    return mayPrecede && this.restsBefore(rest, legS, this.slot.opens, workS, limitS);
  }

  /** A break that cannot wait for the visit's end interrupts it, unless it can come first with no loss. */
  private restsInside(
    rest: Rest,
    legS: number,
    serviceS: number,
    limitS: number,
    mayPrecede: boolean,
  ): boolean {
    const { slot, interruptions } = this;
    const startS = Math.max(this.clockS + legS, slot.opens);
    if (startS + serviceS + interruptions.durationS <= limitS) return false;
    const restedS = Math.max(this.clockS, rest.open) + rest.durationS + legS;
    if (mayPrecede && restedS <= Math.min(startS + rest.durationS, slot.latestS) + TOLERANCE) return false;
    const index = this.nextRest();
    const more = interruptedBy(interruptions, this.workday.rests, index, serviceS);
    if (!more || (mayPrecede && startS > more.latestS)) return false;
    this.interruptions = more;
    this.pendingBreaks -= 1 << index;
    this.takenInside |= 1 << index;
    this.restS += rest.durationS;
    return true;
  }

  /** Takes the next rest if it fills a wait, or if the work after the leg would end after `limitS`, and says so. */
  private restsBefore(rest: Rest, legS: number, opens: number, workS: number, limitS: number): boolean {
    const startS = Math.max(this.clockS + legS, opens);
    const delayS = Math.max(this.clockS, rest.open) + rest.durationS + legS - startS;
    if (startS + workS <= limitS && delayS > (1 - COVERED_SHARE) * rest.durationS) return false;
    const bit = this.pendingBreaks & -this.pendingBreaks;
    this.serveBreak(rest);
    this.pendingBreaks -= bit;
    this.takenBefore |= bit;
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
