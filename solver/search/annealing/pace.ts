// How far a search has come, by iterations or by the clock.

/** The host's side of a search: its clock in milliseconds, and whether to stop now. */
export interface Control {
  now(): number;
  stopped(): boolean;
}

/** The fractions of the whole search between which one annealing runs, and its progress from hot to cold at each. */
export interface Span {
  from: number;
  to: number;
  firstProgress: number;
  lastProgress: number;
}

export const WHOLE_SEARCH: Span = { from: 0, to: 1, firstProgress: 0, lastProgress: 1 };

export type Allowance = Span &
  (
    | { by: 'iterations'; done: number; slice: number; total: number }
    /** With an `origin` the time runs from then on; without, it runs only while a slice does, and `doneMs` has passed. */
    | { by: 'time'; origin?: number; doneMs: number; sliceMs: number; totalMs: number }
  );

export function shareOfSlice(allowance: Allowance): number {
  return allowance.by === 'iterations'
    ? allowance.slice / allowance.total
    : allowance.sliceMs / allowance.totalMs;
}

/** A first plan gets this long even if the limit has passed, so that an answer is never quite empty. */
const FIRST_PLAN_GRACE_MS = 100;

export class Pace {
  iterations = 0;
  /** From 0 to 1 over the whole search, as of the last `proceed`. */
  fraction = 0;
  /** From 0 to 1 over this slice, which the end of its span may cut short. */
  sliceShare = 0;
  private readonly startedAt: number;
  /** In iterations or in milliseconds. */
  private readonly sliceLength: number = 1;

  constructor(
    private readonly allowance: Allowance,
    private readonly control: Control,
  ) {
    this.startedAt = control.now();
    this.proceed();
    const total = allowance.by === 'iterations' ? allowance.total : allowance.totalMs;
    this.sliceLength = Math.max(1, total * Math.min(shareOfSlice(allowance), allowance.to - this.fraction));
  }

  get progress(): number {
    const { from, to, firstProgress, lastProgress } = this.allowance;
    const done = this.fraction >= to ? 1 : Math.max(0, (this.fraction - from) / (to - from));
    return firstProgress + (lastProgress - firstProgress) * done;
  }

  /** Whether the slice goes on. */
  proceed(): boolean {
    const { allowance, control } = this;
    if (allowance.by === 'iterations') {
      this.fraction = (allowance.done + this.iterations) / allowance.total;
      this.sliceShare = this.iterations / this.sliceLength;
      return this.iterations < allowance.slice && this.fraction < allowance.to && !control.stopped();
    }
    const now = control.now();
    const spentMs =
      allowance.origin === undefined ? allowance.doneMs + now - this.startedAt : now - allowance.origin;
    this.fraction = Math.min(1, spentMs / allowance.totalMs);
    this.sliceShare = (now - this.startedAt) / this.sliceLength;
    return this.fraction < allowance.to && now - this.startedAt < allowance.sliceMs && !control.stopped();
  }

  /** Whether even a first plan has to end. Only a limit that the user set cuts one short. */
  isOver(): boolean {
    const { allowance, control } = this;
    if (control.stopped()) return true;
    if (allowance.by === 'iterations' || allowance.origin === undefined) return false;
    return (
      control.now() > Math.max(allowance.origin + allowance.totalMs, this.startedAt + FIRST_PLAN_GRACE_MS)
    );
  }
}
