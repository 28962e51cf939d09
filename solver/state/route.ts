import { NONE } from '../model/problem.ts';
import { SEGMENT_SIZE, type Segment } from './segment.ts';
import { TAKEN_BEFORE, TAKEN_INSIDE, WALK_SIZE, type Walk } from './walk.ts';
import type { Workday } from './workday.ts';

const VISIT = 0;
const OPENS_RUN = 1;
const NODE_SIZE = 2;
const LEG_SIZE = 2;
const WINDOW_SIZE = 2;
const SEGMENTS_SIZE = 2 * SEGMENT_SIZE;

/** Less warp than this is rounding. */
export const NEGLIGIBLE_S = 1e-4;

/** How an inserted visit sits among the runs: a sum of these. */
export const OPENS_OWN_RUN = 1;
export const OPENS_NEXT_RUN = 2;

const NO_INTEGERS = new Int32Array(0);
const NO_FLOATS = new Float64Array(0);
const LEAST_ROOM = 8;

/**
 * The visits of one workday, at positions 1 to `length`, between the bases at 0 and `length + 1`.
 * After a night away, position 0 is where that was spent.
 * The leg to a visit that opens a later run goes by way of the bases, and holds the service there.
 */
export class Route {
  length = 0;
  places: Int32Array = NO_INTEGERS;
  private nodes: Int32Array = NO_INTEGERS;
  private legs: Float64Array = NO_FLOATS;
  /** For each position, the segment up to it and the segment from it on. */
  segments: Float64Array = NO_FLOATS;
  /** For each position, the window that it takes and, where the day has choices, the walk up to it. */
  private windows: Float64Array = NO_FLOATS;
  private walks: Float64Array = NO_FLOATS;

  // Set when it is measured.
  runs = 1;
  metres = 0;
  /** Travel and service. */
  busyS = 0;
  /** The service of its visits. */
  onSiteS = 0;
  waitS = 0;
  warpS = 0;
  restS = 0;
  /** A bit for each break that a day of its length may need. */
  breaks = 0;
  /** The last position whose visit would take a later window if it were delayed, or 0. */
  lastChoice = 0;
  /** The part of `estimate` that is for waits, and for a day that is too short. */
  slackCost = 0;
  startS = 0;
  endS = 0;
  irregular = false;
  /** By the visitor's rates, with no penalty; of an empty route, what opening it costs. */
  estimate = 0;

  // Set when it is priced.
  /** For each position, the amount of each measure up to it. */
  carried: Float64Array = NO_FLOATS;
  /** Infinity if it breaks a hard rule other than by `excessLoad` and `excessS`. */
  cost = 0;
  excessLoad = 0;
  excessS = 0;
  /** What its timetable costs beyond `slackCost`: the penalties, less the waits that they save. */
  penalty = 0;
  /** Whether it was laid out call by call to price it. */
  timed = false;
  workedS = 0;
  /** That, less the waits. */
  activeS = 0;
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

  opensAt(position: number): number {
    return this.windows[position * WINDOW_SIZE];
  }

  latestAt(position: number): number {
    return this.windows[position * WINDOW_SIZE + 1];
  }

  setWindow(position: number, opens: number, latestS: number): void {
    this.windows[position * WINDOW_SIZE] = opens;
    this.windows[position * WINDOW_SIZE + 1] = latestS;
  }

  storeWalk(position: number, walk: Walk): void {
    walk.segment.store(this.segments, Route.upTo(position));
    walk.store(this.walks, position * WALK_SIZE);
  }

  resumeWalk(position: number, walk: Walk): void {
    walk.segment.load(this.segments, Route.upTo(position));
    walk.resume(this.walks, position * WALK_SIZE, this.places[position]);
  }

  /** A bit for each break that is taken before the leg to the position. */
  breaksBefore(position: number): number {
    return this.restS === 0 ? 0 : this.walks[position * WALK_SIZE + TAKEN_BEFORE];
  }

  /** Counts afresh, as `runs` is out of date while the route is edited. */
  hasRunLeft(): boolean {
    let runs = 1;
    for (let position = 2; position <= this.length; position++) runs += this.opensRunAt(position);
    return runs < this.workday.maxRuns;
  }

  /** A bit for each break that interrupts the visit at the position. */
  breaksInside(position: number): number {
    return this.restS === 0 ? 0 : this.walks[position * WALK_SIZE + TAKEN_INSIDE];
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
    this.setNode(0, NONE, workday.start, 0);
    this.setNode(1, NONE, workday.finish, 0);
    this.measureLegTo(1);
  }

  /** Gives it another form of its day. `origin` counts only if that starts away. */
  setEnds(workday: Workday, origin: number): void {
    this.workday = workday;
    this.places[0] = workday.startsAway ? origin : workday.start;
    this.places[this.length + 1] = workday.finish;
    this.measureLegTo(1);
    this.measureLegTo(this.length + 1);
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

  private measureLegTo(position: number): void {
    const { visitor } = this.workday;
    // Nobody travels from base to base on a day with no visit.
    const from = this.length === 0 ? NONE : this.placeAt(position - 1);
    const to = this.placeAt(position);
    const viaBases = this.opensRunAt(position) === 1;
    const metres = viaBases ? visitor.metresViaBases(from, to) : visitor.legs.metres(from, to);
    this.legs[position * LEG_SIZE] = metres;
    this.legs[position * LEG_SIZE + 1] = viaBases
      ? visitor.secondsViaBases(from, to)
      : visitor.legs.seconds(from, to, metres);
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
    const floats = new Float64Array(size * (LEG_SIZE + SEGMENTS_SIZE + WINDOW_SIZE + WALK_SIZE + 2));
    let used = 0;
    const take = (width: number) => {
      used += size * width;
      return floats.subarray(used - size * width, used);
    };
    this.legs = take(LEG_SIZE);
    this.segments = take(SEGMENTS_SIZE);
    this.windows = take(WINDOW_SIZE);
    this.walks = take(WALK_SIZE);
    const integers = new Int32Array(floats.buffer, used * floats.BYTES_PER_ELEMENT);
    this.places = integers.subarray(0, size);
    this.nodes = integers.subarray(size);
    this.places.set(places);
    this.nodes.set(nodes.subarray(0, places.length * NODE_SIZE));
    this.legs.set(legs);
  }
}

export function warpOfDay(day: Segment, workday: Workday): number {
  const overS = day.durationS - day.warpS - workday.longestS;
  return overS > 0 ? day.warpS + overS : day.warpS;
}
