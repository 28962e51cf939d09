import { estimateMetres, estimateSeconds, PACES, type Pace } from '../model/estimate.ts';
import type { Problem } from '../model/problem.ts';
import { type Leg, measureLeg, type RoutingMode, type Travel, type Traveller } from '../model/travel.ts';

const ESTIMATE = 0;
const TABLE = 1;
const MIXED = 2;
/** For one traveller; fewer for each of several. */
const MOST_CACHED_LEGS = 2 ** 15;
const GOLDEN_RATIO = 0x9e3779b1;
const NO_CELLS = new Float64Array(0);

/** For each place, the estimated leg to it that was last asked for. Travellers of one mode share it. */
class RecentLegs {
  readonly origins: Int32Array;
  readonly metres: Float64Array;

  constructor(locationCount: number) {
    this.origins = new Int32Array(locationCount).fill(-1);
    this.metres = new Float64Array(locationCount);
  }
}

/** Legs that take long to work out, each in a slot of its own until another needs it. */
class LegCache {
  /** By slot: the pair of places, the metres and the seconds. */
  readonly cells: Float64Array;
  /** By slot. */
  readonly legs: Leg[];
  private readonly shift: number;

  constructor(
    private readonly travel: Travel,
    private readonly traveller: Traveller,
    slots: number,
  ) {
    this.shift = Math.clz32(Math.max(2, slots) - 1);
    this.cells = new Float64Array(3 * 2 ** (32 - this.shift)).fill(-1);
    this.legs = new Array(this.cells.length / 3);
  }

  /** Where the leg is in `cells`. */
  find(from: number, to: number): number {
    const { cells } = this;
    const pair = from * this.travel.locationCount + to;
    const at = 3 * (Math.imul(pair, GOLDEN_RATIO) >>> this.shift);
    if (cells[at] === pair) return at;
    const leg = measureLeg(this.travel, this.traveller, from, to);
    this.legs[at / 3] = leg;
    cells[at] = pair;
    cells[at + 1] = leg.blocked ? Infinity : leg.metres;
    cells[at + 2] = leg.seconds;
    return at;
  }
}

/** Those who travel alike share their legs. */
export function legsByTerms(problem: Problem): Legs[] {
  const recent = new Map<RoutingMode, RecentLegs>();
  const alike = new Map<string, Legs>();
  return problem.terms.map(({ mode, travelMultiplier, canWalk }) => {
    const key = `${mode} ${travelMultiplier} ${canWalk}`;
    const ofMode = recent.get(mode) ?? new RecentLegs(problem.locationCount);
    const legs = alike.get(key) ?? new Legs(problem, { mode, travelMultiplier, canWalk }, ofMode);
    recent.set(mode, ofMode);
    alike.set(key, legs);
    return legs;
  });
}

/** One traveller's legs, without allocation where the source allows. A blocked leg is infinite. */
export class Legs {
  readonly symmetric: boolean;
  private readonly source: number;
  private readonly travel: Travel;
  private readonly vectors: Float64Array;
  private readonly pace: Pace;
  private readonly size: number;
  private readonly cache: LegCache;
  private readonly multiplier: number;
  private readonly metresTable: Float64Array;
  private readonly secondsTable: Float64Array;
  private readonly parks: boolean;
  private readonly parkingS: Float64Array;
  private readonly address: Int32Array;

  constructor(
    problem: Problem,
    private readonly traveller: Traveller,
    private readonly recent: RecentLegs,
  ) {
    const { mode } = traveller;
    const table = problem.travel.tables[mode];
    const mixed = mode === 'transit' || table?.kind === 'sparse';
    this.source = mixed ? MIXED : table ? TABLE : ESTIMATE;
    const reversible = (each: RoutingMode) =>
      !problem.travel.tables[each] || problem.symmetricTables.includes(each);
    this.symmetric = reversible(mode) && (mode !== 'transit' || reversible('walking'));
    this.travel = problem.travel;
    const slots = Math.min(problem.locationCount ** 2, MOST_CACHED_LEGS / Math.sqrt(problem.terms.length));
    this.cache = new LegCache(problem.travel, traveller, mixed ? slots : 0);
    this.vectors = problem.travel.vectors;
    this.pace = PACES[mode];
    this.size = problem.locationCount;
    this.multiplier = traveller.travelMultiplier;
    this.metresTable = table?.metres ?? NO_CELLS;
    this.secondsTable = table?.seconds ?? NO_CELLS;
    this.parks = problem.hasParking;
    this.parkingS = problem.locations.parkingS;
    this.address = problem.locations.address;
  }

  /** An end that is NONE, as in an open route, has no leg. */
  metres(from: number, to: number): number {
    if ((from | to) < 0 || from === to) return 0;
    if (this.source === ESTIMATE) return estimateMetres(this.pace, this.vectors, from, to);
    if (this.source === TABLE) return this.metresTable[from * this.size + to];
    return this.cache.cells[this.cache.find(from, to) + 1];
  }

  /** Writes the metres from one place to each of the first `count` of `places` into `row`. */
  fillRow(from: number, places: Int32Array, count: number, row: Float64Array): void {
    if (this.source === ESTIMATE) {
      // One location is weighed against the same few others day after day.
      const { pace, vectors } = this;
      const { origins, metres } = this.recent;
      for (let index = 0; index < count; index++) {
        const to = places[index];
        if (to >= 0 && origins[to] !== from) {
          origins[to] = from;
          metres[to] = estimateMetres(pace, vectors, from, to);
        }
        row[index] = to < 0 ? 0 : metres[to];
      }
    } else if (this.source === TABLE) {
      const { metresTable } = this;
      const first = from * this.size;
      for (let index = 0; index < count; index++)
        row[index] = places[index] < 0 ? 0 : metresTable[first + places[index]];
    } else for (let index = 0; index < count; index++) row[index] = this.metres(from, places[index]);
  }

  /** From door to door, so with parking. Takes the leg's `metres`, from which the estimate follows. */
  seconds(from: number, to: number, metres: number): number {
    const seconds = this.travelSeconds(from, to, metres);
    return this.parks ? seconds + this.parkingSeconds(from, to) : seconds;
  }

  /** Also at the first stop of a day with no base. */
  parkingSeconds(from: number, to: number): number {
    return to < 0 || (from >= 0 && this.address[from] === this.address[to]) ? 0 : this.parkingS[to];
  }

  travelSeconds(from: number, to: number, metres: number): number {
    if (this.source === ESTIMATE) return estimateSeconds(this.pace, metres) * this.multiplier;
    if ((from | to) < 0 || from === to) return 0;
    if (this.source === TABLE) return this.secondsTable[from * this.size + to] * this.multiplier;
    return this.cache.cells[this.cache.find(from, to) + 2];
  }

  secondsBetween(from: number, to: number): number {
    return this.seconds(from, to, this.metres(from, to));
  }

  /** All about a leg but its parking. It is finite even where it is blocked. */
  measure(from: number, to: number, mode: RoutingMode = this.traveller.mode): Leg {
    const isCached = this.source === MIXED && mode === this.traveller.mode && (from | to) >= 0;
    if (isCached) return this.cache.legs[this.cache.find(from, to) / 3];
    return measureLeg(this.travel, this.traveller, from, to, mode);
  }
}
