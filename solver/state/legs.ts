import { estimateMetres, estimateSeconds, PACES, type Pace } from '../model/estimate.ts';
import type { Problem } from '../model/problem.ts';
import { type Leg, measureLeg, type RoutingMode, type Travel, type Traveller } from '../model/travel.ts';

const ESTIMATE = 0;
const TABLE = 1;
const MIXED = 2;
const NO_CELLS = new Float64Array(0);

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
