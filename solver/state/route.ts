import { NONE, type Problem, surchargeOf } from '../model/problem.ts';
import { SEGMENT_SIZE, Segment } from './segment.ts';
import type { Workday } from './workday.ts';

const VISIT = 0;
const OPENS_RUN = 1;
const NODE_SIZE = 2;
const LEG_SIZE = 2;
const SEGMENTS_SIZE = 2 * SEGMENT_SIZE;

/** Less warp than this is rounding. */
export const NEGLIGIBLE_S = 1e-4;

/** How an inserted visit sits among the runs: a sum of these. */
export const OPENS_OWN_RUN = 1;
export const OPENS_NEXT_RUN = 2;

const NO_INTEGERS = new Int32Array(0);
const NO_FLOATS = new Float64Array(0);
const LEAST_ROOM = 8;
const segment = new Segment();

/**
 * The visits of one workday, at positions 1 to `length`, between the bases at 0 and `length + 1`.
 * Its legs and segments read it as a single run.
 */
export class Route {
  length = 0;
  places: Int32Array = NO_INTEGERS;
  private nodes: Int32Array = NO_INTEGERS;
  private legs: Float64Array = NO_FLOATS;
  /** For each position, the segment up to it and the segment from it on. */
  segments: Float64Array = NO_FLOATS;

  // Set by `measure`.
  metres = 0;
  load = 0;
  /** Travel and service. */
  busyS = 0;
  waitS = 0;
  warpS = 0;
  startS = 0;
  endS = 0;
  irregular = false;
  /** By the visitor's rates, with no penalty; of an empty route, what opening it costs. */
  estimate = 0;

  // Set when it is priced.
  /** Infinity if it breaks a hard rule other than by `excessLoad` and `excessS`. */
  cost = 0;
  excessLoad = 0;
  excessS = 0;
  /** Whether it was laid out call by call to price it. */
  timed = false;
  workedS = 0;
  /** Only where `timed`. */
  readonly totals = { metres: 0, transitS: 0, serviceS: 0, waitS: 0, stops: 0, runs: 0 };
  /** The visits that come straight after a break. */
  readonly afterBreaks: number[] = [];

  constructor(public workday: Workday) {
    this.clear(workday);
  }

  visitAt(position: number): number {
    return this.nodes[position * NODE_SIZE + VISIT];
  }

  placeAt(position: number): number {
    return this.places[position];
  }

  opensRunAt(position: number): number {
    return this.nodes[position * NODE_SIZE + OPENS_RUN];
  }

  metresTo(position: number): number {
    return this.legs[position * LEG_SIZE];
  }

  secondsTo(position: number): number {
    return this.legs[position * LEG_SIZE + 1];
  }

  positionOf(visit: number): number {
    let position = this.length;
    while (position > 0 && this.visitAt(position) !== visit) position--;
    return position;
  }

  static upTo(position: number): number {
    return position * SEGMENTS_SIZE;
  }

  static onFrom(position: number): number {
    return position * SEGMENTS_SIZE + SEGMENT_SIZE;
  }

  clear(workday: Workday): void {
    this.workday = workday;
    this.length = 0;
    this.reserve(0);
    this.setNode(0, NONE, workday.visitor.start, 0);
    this.setNode(1, NONE, workday.visitor.finish, 0);
    this.measureLegTo(1);
  }

  /** Copies the visits only: the copy is made to be changed, and is then measured afresh. */
  copyVisitsFrom(other: Route): void {
    this.workday = other.workday;
    this.reserve(other.length);
    this.length = other.length;
    for (let position = other.length + 1; position >= 0; position--) this.copyNode(other, position, position);
  }

  insert(position: number, visit: number, place: number, runs: number): void {
    this.reserve(this.length + 1);
    for (let from = this.length + 1; from >= position; from--) this.copyNode(this, from, from + 1);
    this.length++;
    this.setNode(position, visit, place, position > 1 ? runs & OPENS_OWN_RUN : 0);
    this.nodes[(position + 1) * NODE_SIZE + OPENS_RUN] =
      position < this.length && runs & OPENS_NEXT_RUN ? 1 : 0;
    this.measureLegTo(position);
    this.measureLegTo(position + 1);
  }

  remove(position: number): void {
    const opensRun = this.opensRunAt(position) | this.opensRunAt(position + 1);
    for (let from = position + 1; from <= this.length + 1; from++) this.copyNode(this, from, from - 1);
    this.length--;
    this.nodes[position * NODE_SIZE + OPENS_RUN] = position > 1 && position <= this.length ? opensRun : 0;
    this.measureLegTo(position);
  }

  measure(problem: Problem): void {
    const { visits, locations } = problem;
    const { visitor, shift, roomS } = this.workday;
    let metres = this.metresTo(this.length + 1);
    let travelS = this.secondsTo(this.length + 1);
    let serviceS = 0;
    let load = 0;
    let surcharges = 0;
    let irregular = 0;
    for (let position = 1; position <= this.length; position++) {
      const visit = this.visitAt(position);
      const place = this.placeAt(position);
      metres += this.metresTo(position);
      travelS += this.secondsTo(position);
      serviceS += visits.serviceS[visit];
      load += locations.units[place];
      surcharges += surchargeOf(problem, place, visitor.employee);
      irregular |= visits.irregular[visit];
    }
    this.metres = metres;
    this.load = load;
    this.irregular = irregular === 1;
    this.busyS =
      travelS + serviceS * visitor.serviceMultiplier + visitor.startServiceS + visitor.finishServiceS;
    if (this.workday.segmented) this.measureSegments(problem);
    else {
      this.startS = this.workday.startOpens;
      this.waitS = 0;
      this.warpS = this.busyS > roomS ? this.busyS - roomS : 0;
    }
    this.endS = this.startS + this.busyS + this.waitS - this.warpS;
    this.estimate =
      shift.cost +
      (surcharges < Infinity ? surcharges : 0) +
      visitor.runRate +
      visitor.visitRate * this.length +
      visitor.metreRate * metres +
      visitor.secondRate * this.busyS +
      visitor.waitRate * this.waitS;
  }

  private measureSegments(problem: Problem): void {
    const { segments, workday } = this;
    const { visitor } = workday;
    const { serviceS, opens, closes } = problem.visits;
    const last = this.length + 1;
    const share = problem.penalizeLateService ? 1 : 0;

    segment.set(visitor.finishServiceS, 0, workday.finishOpens, workday.finishCloses);
    segment.store(segments, Route.onFrom(last));
    segment.set(visitor.startServiceS, 0, workday.startOpens, workday.startCloses);
    segment.store(segments, Route.upTo(0));
    for (let position = 1; position < last; position++) {
      const visit = this.visitAt(position);
      const durationS = serviceS[visit] * visitor.serviceMultiplier;
      const latestS = latestStart(opens[visit], closes[visit], durationS * share);
      segment.append(this.secondsTo(position), durationS, 0, opens[visit], latestS);
      segment.store(segments, Route.upTo(position));
    }
    segment.appendStored(this.secondsTo(last), segments, Route.onFrom(last));
    this.startS = segment.earliestS;
    this.waitS = segment.durationS - this.busyS;
    this.warpS = warpOfDay(segment, workday);

    for (let position = last - 1; position > 0; position--) {
      const visit = this.visitAt(position);
      const durationS = serviceS[visit] * visitor.serviceMultiplier;
      segment.set(durationS, 0, opens[visit], latestStart(opens[visit], closes[visit], durationS * share));
      segment.appendStored(this.secondsTo(position + 1), segments, Route.onFrom(position + 1));
      segment.store(segments, Route.onFrom(position));
    }
  }

  private measureLegTo(position: number): void {
    const { legs } = this.workday.visitor;
    // Nobody travels from base to base on a day with no visit.
    const from = this.length === 0 ? NONE : this.placeAt(position - 1);
    const to = this.placeAt(position);
    const metres = legs.metres(from, to);
    this.legs[position * LEG_SIZE] = metres;
    this.legs[position * LEG_SIZE + 1] = legs.seconds(from, to, metres);
  }

  private setNode(position: number, visit: number, place: number, opensRun: number): void {
    this.nodes[position * NODE_SIZE + VISIT] = visit;
    this.places[position] = place;
    this.nodes[position * NODE_SIZE + OPENS_RUN] = opensRun;
  }

  private copyNode(source: Route, from: number, to: number): void {
    this.setNode(to, source.visitAt(from), source.placeAt(from), source.opensRunAt(from));
    this.legs[to * LEG_SIZE] = source.metresTo(from);
    this.legs[to * LEG_SIZE + 1] = source.secondsTo(from);
  }

  private reserve(length: number): void {
    if (length + 2 > this.places.length) this.grow(2 * Math.max(LEAST_ROOM, length) + 2);
  }

  private grow(size: number): void {
    const { places, nodes, legs } = this;
    // One buffer, as each costs far more to allocate than a view does.
    const floats = new Float64Array(size * (LEG_SIZE + SEGMENTS_SIZE + 2));
    const integers = new Int32Array(
      floats.buffer,
      size * (LEG_SIZE + SEGMENTS_SIZE) * floats.BYTES_PER_ELEMENT,
    );
    this.legs = floats.subarray(0, size * LEG_SIZE);
    this.segments = floats.subarray(size * LEG_SIZE, size * (LEG_SIZE + SEGMENTS_SIZE));
    this.places = integers.subarray(0, size);
    this.nodes = integers.subarray(size);
    this.places.set(places);
    this.nodes.set(nodes.subarray(0, places.length * NODE_SIZE));
    this.legs.set(legs);
  }
}

/** `countedS` is the part of the service that must lie inside the window. */
export function latestStart(opens: number, closes: number, countedS: number): number {
  return Math.max(opens, closes - countedS);
}

export function warpOfDay(day: Segment, workday: Workday): number {
  const overS = day.durationS - day.warpS - workday.longestS;
  return overS > 0 ? day.warpS + overS : day.warpS;
}
