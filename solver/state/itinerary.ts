import { NONE, NodeKind, type Problem } from '../model/problem.ts';
import { type Interruptions, interruptedBy, UNINTERRUPTED } from './interruptions.ts';
import type { Route } from './route.ts';
import type { Workday } from './workday.ts';

export class Call {
  kind: number = NodeKind.visit;
  /** The visit, the base's location or the index of one of the workday's rests. */
  subject = NONE;
  /** NONE for a break. */
  place = NONE;
  run = 0;
  /** The leg that leads here, and where from. */
  from = NONE;
  metres = 0;
  legS = 0;
  /** With the breaks that interrupt it. */
  serviceS = 0;
  interruptions = UNINTERRUPTED;
  /** A visit straight after another at the same address. */
  joinsStop = false;
  /** NaN unless it is fixed or past, and the time was given. */
  givenStartS = Number.NaN;
  /** A hard bound on its start, where it is the first after `now`. */
  soonestS = 0;
  startS = 0;
  waitS = 0;

  /** The part of its service that is worked. */
  get workS(): number {
    return this.kind === NodeKind.break ? 0 : this.serviceS - this.interruptions.durationS;
  }

  setInterruptions(interruptions: Interruptions): void {
    this.serviceS = this.workS + interruptions.durationS;
    this.interruptions = interruptions;
  }
}

/** A day spelt out call by call, with the bases of every run and the breaks: what rules price exactly. */
export class Itinerary {
  /** The first `size` are in use. */
  readonly calls: Call[] = [];
  size = 0;
  workday!: Workday;
  runs = 0;
  blocked = false;
  /** Bounds by which the day keeps clear of a break's window. */
  notBeforeS = 0;
  notAfterS = Infinity;
  givenStartS = Number.NaN;
  startS = 0;
  endS = 0;
  /** Where it sets out from after a night away, else NONE. */
  origin = NONE;

  constructor(readonly problem: Problem) {}

  layOut(route: Route): void {
    const { visitor, start, finish, startsAway } = route.workday;
    this.workday = route.workday;
    this.origin = startsAway ? route.placeAt(0) : NONE;
    this.size = 0;
    this.runs = 0;
    this.blocked = false;
    this.notBeforeS = 0;
    this.notAfterS = Infinity;
    this.givenStartS = Number.NaN;
    for (let position = 1; position <= route.length; position++) {
      if (position === 1 || route.opensRunAt(position)) {
        this.runs++;
        this.addBase(position === 1 ? start : visitor.start, visitor.startServiceS);
      }
      this.addVisit(route, position);
      if (position === route.length || route.opensRunAt(position + 1)) {
        this.addBase(position === route.length ? finish : visitor.finish, visitor.finishServiceS);
      }
    }
  }

  /** Puts a break before the call at `index`, and so before the leg to it. */
  insertBreak(index: number, rest: number): void {
    const call = this.append(NodeKind.break, rest, NONE, this.workday.rests[rest].durationS);
    const { calls } = this;
    for (let slot = this.size - 1; slot > index; slot--) calls[slot] = calls[slot - 1];
    calls[index] = call;
    call.run = calls[index - 1].run;
    calls[index + 1].joinsStop = false;
  }

  /** What the call at `index` would have with one more break inside it, if that may interrupt it. */
  interruptionsWith(index: number, rest: number): Interruptions | undefined {
    const { kind, interruptions, workS } = this.calls[index];
    return kind === NodeKind.visit
      ? interruptedBy(interruptions, this.workday.rests, rest, workS)
      : undefined;
  }

  removeBreak(index: number): void {
    const { calls } = this;
    const call = calls[index];
    this.size--;
    for (let slot = index; slot < this.size; slot++) calls[slot] = calls[slot + 1];
    calls[this.size] = call;
    this.markStop(index);
  }

  /** The first call of a run that is a visit, or with `step` -1 the last. */
  outerVisit(run: number, step: 1 | -1): Call {
    let index = step === 1 ? 0 : this.size - 1;
    while (this.calls[index].run !== run || this.calls[index].kind !== NodeKind.visit) index += step;
    return this.calls[index];
  }

  private addBase(base: number, serviceS: number): void {
    if (base === NONE) return;
    const call = this.append(NodeKind.base, base, base, serviceS);
    const { legs } = this.workday.visitor;
    const metres = legs.metres(call.from, base);
    this.setLeg(call, metres, legs.seconds(call.from, base, metres));
  }

  private addVisit(route: Route, position: number): void {
    const { legs, serviceMultiplier } = this.workday.visitor;
    const visit = route.visitAt(position);
    const serviceS = this.problem.visits.serviceS[visit] * serviceMultiplier;
    const call = this.append(NodeKind.visit, visit, route.placeAt(position), serviceS);
    if (route.opensRunAt(position)) {
      const metres = legs.metres(call.from, call.place);
      this.setLeg(call, metres, legs.seconds(call.from, call.place, metres));
    } else this.setLeg(call, route.metresTo(position), route.secondsTo(position));
    this.markStop(this.size - 1);
  }

  private setLeg(call: Call, metres: number, seconds: number): void {
    call.metres = metres;
    call.legS = seconds;
    if (metres + seconds < Infinity) return;
    const { legs } = this.workday.visitor;
    const standIn = legs.measure(call.from, call.place);
    this.blocked = true;
    call.metres = standIn.metres;
    call.legS = standIn.seconds + legs.parkingSeconds(call.from, call.place);
  }

  private markStop(index: number): void {
    const { address } = this.problem.locations;
    const call = this.calls[index];
    call.joinsStop =
      index > 0 &&
      call.kind === NodeKind.visit &&
      this.calls[index - 1].kind === NodeKind.visit &&
      address[call.from] === address[call.place];
  }

  private append(kind: number, subject: number, place: number, serviceS: number): Call {
    if (this.size === this.calls.length) this.calls.push(new Call());
    const call = this.calls[this.size];
    call.kind = kind;
    call.subject = subject;
    call.place = place;
    call.run = this.runs - 1;
    const from = this.size === 0 ? this.origin : this.calls[this.size - 1].place;
    call.from = place === NONE ? NONE : from;
    call.metres = 0;
    call.legS = 0;
    call.serviceS = serviceS;
    call.interruptions = UNINTERRUPTED;
    call.joinsStop = false;
    call.givenStartS = Number.NaN;
    call.soonestS = 0;
    this.size++;
    return call;
  }
}
