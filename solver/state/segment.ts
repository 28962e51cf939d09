export const SEGMENT_SIZE = 4;

/**
 * A stretch of a route, summed up so that two can be joined in constant time (Vidal et al., 2013).
 * Where a window is missed the clock is turned back to its close, and the difference counts as `warpS`.
 */
export class Segment {
  /** The shortest that it can last, waits included. */
  durationS = 0;
  warpS = 0;
  /** The range of starts that give that duration and warp. */
  earliestS = 0;
  latestS = 0;

  set(durationS: number, warpS: number, earliestS: number, latestS: number): void {
    this.durationS = durationS;
    this.warpS = warpS;
    this.earliestS = earliestS;
    this.latestS = latestS;
  }

  load(from: Float64Array, at: number): void {
    this.set(from[at], from[at + 1], from[at + 2], from[at + 3]);
  }

  store(into: Float64Array, at: number): void {
    into[at] = this.durationS;
    into[at + 1] = this.warpS;
    into[at + 2] = this.earliestS;
    into[at + 3] = this.latestS;
  }

  append(legS: number, durationS: number, warpS: number, earliestS: number, latestS: number): void {
    const reachS = this.durationS - this.warpS + legS;
    const opens = earliestS - reachS;
    const closes = latestS - reachS;
    this.durationS += legS + durationS;
    this.warpS += warpS;
    if (opens > this.latestS) {
      this.durationS += opens - this.latestS;
      this.earliestS = this.latestS;
    } else if (closes < this.earliestS) {
      this.warpS += this.earliestS - closes;
      this.latestS = this.earliestS;
    } else {
      if (opens > this.earliestS) this.earliestS = opens;
      if (closes < this.latestS) this.latestS = closes;
    }
  }

  appendStored(legS: number, from: Float64Array, at: number): void {
    this.append(legS, from[at], from[at + 1], from[at + 2], from[at + 3]);
  }
}
