import { NONE, type Problem, visitCountOf } from '../../model/problem.ts';
import {
  firstGapPrice,
  gapPrice,
  lastGapPrice,
  noVisitPrice,
  steadyGap,
  wrapGapPrice,
} from '../../rules/location/gaps.ts';
import type { Roster } from '../../state/roster.ts';
import type { InsertionPolicy } from './policy.ts';

/** What the choice of days needs to know about the visits that have no route yet. */
export interface DayPrices {
  /** What the visit adds on that day; may be Infinity where that is `ceiling` or more. */
  priceOn(visit: number, day: number): number;
  /** What leaving it out costs. */
  skipPrice(visit: number): number;
}

/** What a pattern may do for a price: nothing, leave visits out, or break the gaps as well. */
export const Leeway = { none: 0, skips: 1, gaps: 2 } as const;

const SKIPPED = -2;
/** When pruning, each later visit is taken to add at least this share of what the earlier ones did. */
export const LIKENESS = 0.45;

/**
 * Chooses the days of a location's missing visits by dynamic programming over (visit, day of the latest visit made).
 * Visits that are planned keep their days.
 */
export class DayPattern {
  /** By the visit's index within the location: its day, or NONE if it is left out. */
  readonly days: number[] = [];
  private readonly problem: Problem;
  /** A row for each visit. Column 0 is "none made yet", and column `day + 1` is that day. */
  private readonly width: number;
  private totals = new Float64Array(0);
  private origins = new Int32Array(0);
  /** By index: the days from which the later visits can still be reached. */
  private readonly earliest: number[] = [];
  private readonly latest: number[] = [];
  private location = NONE;
  private first = 0;
  private count = 0;
  private leeway: number = Leeway.none;
  /** The gaps that count as in range. */
  private minGap = 0;
  private maxGap = 0;
  /** The first and last day that the row before can hold. */
  private low = 0;
  private high = 0;

  constructor(
    private readonly roster: Roster,
    private readonly prices: DayPrices,
    private readonly policy: InsertionPolicy,
  ) {
    this.problem = roster.problem;
    this.width = this.problem.dayCount + 1;
  }

  /**
   * Returns the cheapest pattern's price, or Infinity if there is none under `ceiling`; each missing visit is taken
   * to add at least `floor`.
   */
  choose(location: number, leeway: number, ceiling: number, floor: number): number {
    const { problem, days } = this;
    this.location = location;
    this.first = problem.locations.firstVisit[location];
    this.count = visitCountOf(problem, location);
    this.leeway = leeway;
    this.setGaps();
    const price = this.search(NONE, ceiling, floor);
    if (price === Infinity || leeway !== Leeway.none) return price;
    if (wrapGapPrice(problem, location, days[0], days[this.count - 1]) === 0) return price;

    // The gap that closes a cycle ties its last day to its first, so each first day is tried in turn.
    let best = ceiling;
    for (let day = 0; day < Math.min(this.maxGap, problem.dayCount); day++) {
      best = Math.min(best, this.search(day, best, floor));
    }
    return best < ceiling ? best : Infinity;
  }

  /** Leaves `days` as they are unless it finds a pattern under `ceiling`. */
  private search(firstDay: number, ceiling: number, floor: number): number {
    const { first, count, roster } = this;
    this.prepare(firstDay);
    let missing = 0;
    for (let index = 0; index < count; index++) if (roster.routeOf[first + index] < 0) missing++;
    const spare = ceiling - floor * missing;
    for (let index = 0, done = 0; index < count; index++) {
      // A detour that was long for the first visits will hardly vanish for the rest.
      const share = this.policy.prunes && done > 0 ? done / (done + LIKENESS * (missing - done)) : 1;
      if (!this.fillRow(index, this.leeway === Leeway.none ? floor * done + spare * share : Infinity))
        return Infinity;
      if (roster.routeOf[first + index] < 0) done++;
    }
    return this.trace(count, ceiling);
  }

  private setGaps(): void {
    const { problem, location } = this;
    const gap =
      this.policy.steadyWeekdays && this.leeway === Leeway.none ? steadyGap(problem, location) : NONE;
    this.minGap = gap === NONE ? problem.locations.minGap[location] : gap;
    this.maxGap = gap === NONE ? problem.locations.maxGap[location] : gap;
  }

  private prepare(firstDay: number): void {
    const { roster, earliest, latest, first, count } = this;
    const { dayCount, locations } = this.problem;
    const cells = (count + 1) * this.width;
    if (this.totals.length < cells) {
      this.totals = new Float64Array(cells);
      this.origins = new Int32Array(cells);
    }
    this.totals[0] = 0;
    this.low = dayCount;
    this.high = NONE;
    const strict = this.leeway === Leeway.none;
    const minGap = strict ? this.minGap : 0;
    const maxGap = strict ? this.maxGap : Infinity;
    const wraps = strict && locations.wraps[this.location] === 1;
    let from = wraps ? Math.max(0, Math.max(0, firstDay) + dayCount - maxGap) | 0 : 0;
    let to = firstDay === NONE ? dayCount - 1 : Math.min(dayCount - 1, firstDay + dayCount - minGap) | 0;
    for (let index = count - 1; index >= 0; index--) {
      if (roster.routeOf[first + index] >= 0) from = to = roster.dayOf[first + index];
      earliest[index] = from;
      latest[index] = to;
      from = Math.max(0, from - maxGap) | 0;
      to = Math.max(NONE, to - minGap) | 0;
    }
    if (!wraps) return;
    earliest[0] = Math.max(earliest[0], firstDay);
    latest[0] = Math.min(latest[0], firstDay === NONE ? maxGap - 1 : firstDay) | 0;
  }

  /** Whether any state of the row is reached. No day is priced from a state that costs `bound` already. */
  private fillRow(index: number, bound: number): boolean {
    const { totals, origins, location, low, high, minGap, maxGap } = this;
    const { locations } = this.problem;
    const visit = this.first + index;
    // Both point at day 0.
    const above = index * this.width + 1;
    const row = above + this.width;
    const planned = this.roster.routeOf[visit] >= 0;
    const skips = this.leeway !== Leeway.none;
    const breaksGaps = this.leeway === Leeway.gaps;
    const skipPrice = skips && !planned ? this.prices.skipPrice(visit) : Infinity;
    // Gaps from `farGap` on are priced by one straight line, so the best of them is a running minimum.
    const farGap = Math.min(maxGap < Infinity ? Math.max(minGap, maxGap + 1) : minGap, this.width) | 0;
    const nearGap = breaksGaps ? 1 : Math.min(minGap, this.width) | 0;
    const slope = maxGap < Infinity ? locations.tooLate.perUnit[location] : 0;
    const farCounts = breaksGaps || maxGap === Infinity;
    const fromNone = totals[above - 1];
    const earliest = this.earliest[index];
    const firstDay = fromNone < Infinity ? Math.min(low, earliest) : skips ? low : low + nearGap;
    const lastDay = Math.min(
      this.latest[index],
      fromNone < Infinity || farCounts ? this.width : high + farGap - 1,
    );
    let far = NONE;

    totals[row - 1] = fromNone + skipPrice;
    origins[row - 1] = SKIPPED;
    this.low = this.problem.dayCount;
    this.high = NONE;
    for (let day = firstDay; day <= lastDay; day++) {
      const entering = day - farGap;
      if (farCounts && entering >= low && entering <= high) {
        if (far === NONE || totals[above + entering] - slope * entering < totals[above + far] - slope * far)
          far = entering;
      }
      let reach = Infinity;
      let origin = NONE;
      if (day >= earliest) {
        if (fromNone < Infinity) reach = fromNone + firstGapPrice(locations, location, day);
        for (let from = Math.max(low, entering + 1); from <= high && from <= day - nearGap; from++) {
          const total = breaksGaps
            ? totals[above + from] + gapPrice(locations, location, day - from)
            : totals[above + from];
          if (total >= reach) continue;
          reach = total;
          origin = from;
        }
        const fromFar =
          far === NONE ? Infinity : totals[above + far] + gapPrice(locations, location, day - far);
        if (fromFar < reach) {
          reach = fromFar;
          origin = far;
        }
        if (!planned) reach = reach < bound ? reach + this.prices.priceOn(visit, day) : Infinity;
      }
      if (skipPrice < Infinity && day >= low && day <= high && totals[above + day] + skipPrice < reach) {
        reach = totals[above + day] + skipPrice;
        origin = SKIPPED;
      }
      totals[row + day] = reach;
      origins[row + day] = origin;
      if (reach === Infinity) continue;
      if (day < this.low) this.low = day;
      this.high = day;
    }
    return this.high !== NONE || totals[row - 1] < Infinity;
  }

  private trace(count: number, ceiling: number): number {
    const { totals, origins, width } = this;
    const row = count * width + 1;
    let best = totals[row - 1] + noVisitPrice(this.problem, this.location);
    let day = NONE;
    for (let last = this.low; last <= this.high; last++) {
      const total = totals[row + last] + lastGapPrice(this.problem, this.location, last);
      if (total >= best) continue;
      best = total;
      day = last;
    }
    if (!(best < ceiling)) return Infinity;
    for (let index = count - 1; index >= 0; index--) {
      const origin = origins[(index + 1) * width + 1 + day];
      this.days[index] = origin === SKIPPED ? NONE : day;
      if (origin !== SKIPPED) day = origin;
    }
    return best;
  }
}
