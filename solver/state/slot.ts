import { latestStartIn, NONE, type Problem } from '../model/problem.ts';
import { TOLERANCE } from '../model/tariff.ts';
import { DAY_S } from '../model/time.ts';
import type { Interruptions } from './interruptions.ts';

/** The miss of a visit that no span of its day can hold. */
const CLOSED_S = DAY_S;

/** When a visit may start: in one of its windows and, where it has hours, in one of that day's spans. */
export class Slot {
  opens = 0;
  latestS = 0;
  /** Whether a delay may give it another slot. */
  mayDefer = false;
  /** The window, or NONE, and the part of the service that must lie inside it. */
  window = NONE;
  countedS = 0;
  /** The starts that the span, and the breaks inside the visit, allow. */
  spanOpens = 0;
  spanLatestS = Infinity;
  /** By how much the window and the span fail to meet. The slot is then the span's nearest instant. */
  missS = 0;
  /** How badly the best pair so far is missed. */
  private leastOverS = 0;

  constructor(private readonly problem: Problem) {}

  /** Takes the first window that can be reached, but none that opens after `lastUsefulS`. */
  chooseWindow(visit: number, countedS: number, arrivalS: number, lastUsefulS: number): void {
    const { visits, locations, windows } = this.problem;
    const place = visits.location[visit];
    const first = locations.firstWindow[place];
    const end = locations.firstWindow[place + 1];
    this.countedS = countedS;
    this.window = first < end ? first : NONE;
    this.mayDefer = false;
    this.missS = this.spanOpens = 0;
    this.spanLatestS = Infinity;
    this.opens = visits.opens[visit];
    this.latestS = latestStart(this.opens, visits.closes[visit], countedS);
    if (end - first < 2 || visits.irregular[visit]) return;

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

  /**
   * Takes the first pair of a span and a window that can be kept, or else the one that is missed by least.
   * With no `list`, the whole day is one span.
   */
  chooseSpan(
    place: number,
    list: number,
    serviceS: number,
    { opens, latestS, durationS }: Interruptions,
    countedS: number,
    arrivalS: number,
    lastUsefulS: number,
  ): void {
    const { hours } = this.problem;
    this.open(countedS);
    if (list === NONE) {
      this.weighSpan(place, opens, latestS, arrivalS, lastUsefulS);
      return;
    }
    for (let span = hours.firstSpan[list]; span < hours.firstSpan[list + 1]; span++) {
      const spanOpens = Math.max(opens, hours.open[span]);
      const spanLatestS = Math.min(latestS, latestStartIn(hours, span, serviceS + durationS));
      if (this.weighSpan(place, spanOpens, spanLatestS, arrivalS, lastUsefulS)) return;
    }
  }

  private open(countedS: number): void {
    this.countedS = countedS;
    this.window = NONE;
    this.opens = this.spanOpens = 0;
    this.latestS = this.leastOverS = Infinity;
    this.spanLatestS = -Infinity;
    this.missS = CLOSED_S;
    this.mayDefer = true;
  }

  /** Returns true once there is nothing more to learn from later spans. */
  private weighSpan(
    place: number,
    spanOpens: number,
    spanLatestS: number,
    arrivalS: number,
    lastUsefulS: number,
  ): boolean {
    if (spanLatestS < spanOpens - TOLERANCE) return false;
    const { locations, windows } = this.problem;
    const first = locations.firstWindow[place];
    const end = locations.firstWindow[place + 1];
    const isFree = first === end;
    for (let window = first; window < end || window === first; window++) {
      const opens = isFree ? spanOpens : Math.max(spanOpens, windows.open[window]);
      const latestS = isFree ? spanLatestS : Math.min(spanLatestS, windows.close[window] - this.countedS);
      if (this.leastOverS === 0) {
        this.mayDefer = opens <= latestS && opens <= lastUsefulS;
        if (this.mayDefer) return true;
        continue;
      }
      const startS = Math.max(arrivalS, opens);
      const isLawful =
        arrivalS <= spanLatestS + TOLERANCE &&
        (isFree ||
          (windows.hardOpen[window] <= spanLatestS &&
            startS + this.countedS <= windows.hardClose[window] + TOLERANCE));
      const overS = Math.max(0, startS - latestS, opens - lastUsefulS) + (isLawful ? 0 : CLOSED_S);
      if (overS >= this.leastOverS) continue;
      this.leastOverS = overS;
      this.window = isFree ? NONE : window;
      this.spanOpens = spanOpens;
      this.spanLatestS = spanLatestS;
      this.opens = Math.min(opens, spanLatestS);
      this.latestS = Math.max(this.opens, latestS);
      this.missS = Math.max(0, opens - latestS);
      this.mayDefer = this.missS > 0;
    }
    return false;
  }
}

/** `countedS` is the part of the service that must lie inside the window. */
export function latestStart(opens: number, closes: number, countedS: number): number {
  return Math.max(opens, closes - countedS);
}
