import { estimateMetres, estimateSeconds, PACES, type Pace } from '../model/estimate.ts';
import type { Problem } from '../model/problem.ts';
import { type Leg, measureLeg, type RoutingMode, type Travel, type Traveller } from '../model/travel.ts';

const ESTIMATE = 0;
const TABLE = 1;
const MIXED = 2;
const NO_CELLS = new Float64Array(0);

/** For each place, the estimated leg to it that was last asked for. Travellers of one mode share it. */
export class RecentLegs {
  readonly origins: Int32Array;
  readonly metres: Float64Array;

  constructor(locationCount: number) {
    this.origins = new Int32Array(locationCount).fill(-1);
    this.metres = new Float64Array(locationCount);
  }
}

/** One traveller's legs, without allocation where the source allows. A blocked leg is infinite. */
export class Legs {
  readonly symmetric: boolean;
  private readonly source: number;
  private readonly travel: Travel;
  private readonly vectors: Float64Array;
  private readonly pace: Pace;
  private readonly size: number;
  private readonly multiplier: number;
  private readonly metresTable: Float64Array;
  private readonly secondsTable: Float64Array;

  constructor(
    problem: Problem,
    private readonly traveller: Traveller,
    private readonly recent: RecentLegs,
  ) {
    const { mode } = traveller;
    const table = problem.travel.tables[mode];
    const mixed = mode === 'transit' || table?.kind === 'sparse';
    this.source = mixed ? MIXED : table ? TABLE : ESTIMATE;
    this.symmetric = !mixed && (!table || problem.symmetricTables.includes(mode));
    this.travel = problem.travel;
    this.vectors = problem.travel.vectors;
    this.pace = PACES[mode];
    this.size = problem.locationCount;
    this.multiplier = traveller.travelMultiplier;
    this.metresTable = table?.metres ?? NO_CELLS;
    this.secondsTable = table?.seconds ?? NO_CELLS;
  }

  /** An end that is NONE, as in an open route, has no leg. */
  metres(from: number, to: number): number {
    if ((from | to) < 0 || from === to) return 0;
    if (this.source === ESTIMATE) return estimateMetres(this.pace, this.vectors, from, to);
    if (this.source === TABLE) return this.metresTable[from * this.size + to];
    const leg = this.measure(from, to);
    return leg.blocked ? Infinity : leg.metres;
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

  /** Takes the leg's `metres`, from which the estimate follows. */
  seconds(from: number, to: number, metres: number): number {
    if (this.source === ESTIMATE) return estimateSeconds(this.pace, metres) * this.multiplier;
    if ((from | to) < 0 || from === to) return 0;
    if (this.source === TABLE) return this.secondsTable[from * this.size + to] * this.multiplier;
    return this.measure(from, to).seconds;
  }

  /** All about a leg, which is finite even where it is blocked. */
  measure(from: number, to: number, mode: RoutingMode = this.traveller.mode): Leg {
    return measureLeg(this.travel, this.traveller, from, to, mode);
  }
}
