import type { Problem } from '../../model/problem.ts';
import { SEGMENT_SIZE, Segment } from '../../state/segment.ts';
import { latestStart } from '../../state/slot.ts';
import type { Workday } from '../../state/workday.ts';
import type { LegTable } from './leg-table.ts';

const LEAST_ROOM = 16;

const segment = new Segment();

/**
 * The visits of one workday at positions 1 to `length`, between its bases, with the legs to them.
 * Its segments are summed up only as far as they are asked for.
 */
export class Stops {
  length = 0;
  visits = new Int32Array(LEAST_ROOM);
  nodes = new Int32Array(LEAST_ROOM);
  protected legPrices = new Float64Array(LEAST_ROOM);
  protected legSeconds = new Float64Array(LEAST_ROOM);
  /** Of all its legs. */
  protected travelPrice = 0;
  protected travelS = 0;

  /** The segment up to each position, and from each position on. The second is counted from the end, which edits spare. */
  private heads = new Float64Array(SEGMENT_SIZE * LEAST_ROOM);
  private tails = new Float64Array(SEGMENT_SIZE * LEAST_ROOM);
  /** How many of them are up to date. */
  protected headCount = 1;
  private tailCount = 1;

  constructor(
    protected readonly problem: Problem,
    readonly workday: Workday,
    protected readonly table: LegTable,
    baseNodes: [number, number],
  ) {
    this.nodes.set(baseNodes);
    this.heads.set([workday.startServiceS, 0, workday.startOpens, workday.startCloses]);
    this.tails.set([workday.finishServiceS, 0, workday.finishOpens, workday.finishCloses]);
  }

  positionOf(visit: number): number {
    const { visits } = this;
    let position = this.length;
    while (visits[position] !== visit) position--;
    return position;
  }

  protected copyStops(other: Stops): void {
    this.reserve(other.length);
    const { visits, nodes, legPrices, legSeconds } = this;
    for (let position = other.length + 1; position > 0; position--) {
      visits[position] = other.visits[position];
      nodes[position] = other.nodes[position];
      legPrices[position] = other.legPrices[position];
      legSeconds[position] = other.legSeconds[position];
    }
    this.length = other.length;
    this.travelPrice = other.travelPrice;
    this.travelS = other.travelS;
    this.headCount = this.tailCount = 1;
  }

  protected insertStop(position: number, visit: number, node: number): void {
    this.reserve(this.length + 1);
    const { visits, nodes, legPrices, legSeconds } = this;
    this.dropLegTo(position);
    for (let from = this.length + 1; from >= position; from--) {
      visits[from + 1] = visits[from];
      nodes[from + 1] = nodes[from];
      legPrices[from + 1] = legPrices[from];
      legSeconds[from + 1] = legSeconds[from];
    }
    this.forgetSegmentsAcross(position);
    visits[position] = visit;
    nodes[position] = node;
    this.length++;
    this.addLegTo(position);
    this.addLegTo(position + 1);
  }

  protected removeStop(position: number): void {
    const { visits, nodes, legPrices, legSeconds } = this;
    this.dropLegTo(position);
    this.dropLegTo(position + 1);
    for (let to = position; to <= this.length; to++) {
      visits[to] = visits[to + 1];
      nodes[to] = nodes[to + 1];
      legPrices[to] = legPrices[to + 1];
      legSeconds[to] = legSeconds[to + 1];
    }
    this.length--;
    this.forgetSegmentsAcross(position);
    // Nobody travels from base to base on a day with no visit.
    if (this.length > 0) this.addLegTo(position);
    else legPrices[1] = legSeconds[1] = this.travelPrice = this.travelS = 0;
  }

  /** Sets `into` to the segment from the start up to the position. */
  protected loadHead(into: Segment, last: number): void {
    if (this.headCount <= last) this.sumHeads(last);
    into.load(this.heads, SEGMENT_SIZE * last);
  }

  protected appendVisit(to: Segment, legS: number, visit: number): void {
    const { visits, penalizeLateService } = this.problem;
    const serviceS = visits.serviceS[visit] * this.workday.visitor.serviceMultiplier;
    const opens = visits.opens[visit];
    to.append(
      legS,
      serviceS,
      0,
      opens,
      latestStart(opens, visits.closes[visit], penalizeLateService ? serviceS : 0),
    );
  }

  /** Appends the segment from the position to the finish. */
  appendTail(to: Segment, legS: number, first: number): void {
    const fromEnd = this.length + 1 - first;
    if (this.tailCount <= fromEnd) this.sumTails(first);
    to.appendStored(legS, this.tails, SEGMENT_SIZE * fromEnd);
  }

  private sumHeads(last: number): void {
    const { heads, visits, legSeconds } = this;
    segment.load(heads, SEGMENT_SIZE * (this.headCount - 1));
    for (let position = this.headCount; position <= last; position++) {
      this.appendVisit(segment, legSeconds[position], visits[position]);
      segment.store(heads, SEGMENT_SIZE * position);
    }
    this.headCount = last + 1;
  }

  private sumTails(first: number): void {
    const { tails, visits, legSeconds, length } = this;
    const { serviceS, opens, closes } = this.problem.visits;
    const share = this.problem.penalizeLateService ? 1 : 0;
    const { serviceMultiplier } = this.workday.visitor;
    for (let position = length + 1 - this.tailCount; position >= first; position--) {
      const visit = visits[position];
      const durationS = serviceS[visit] * serviceMultiplier;
      segment.set(durationS, 0, opens[visit], latestStart(opens[visit], closes[visit], share * durationS));
      segment.appendStored(legSeconds[position + 1], tails, SEGMENT_SIZE * (length - position));
      segment.store(tails, SEGMENT_SIZE * (length + 1 - position));
    }
    this.tailCount = length + 2 - first;
  }

  /** Those that hold the leg to the position. */
  private forgetSegmentsAcross(position: number): void {
    this.headCount = Math.min(this.headCount, position);
    this.tailCount = Math.min(this.tailCount, this.length + 2 - position);
  }

  private dropLegTo(position: number): void {
    this.travelPrice -= this.legPrices[position];
    this.travelS -= this.legSeconds[position];
  }

  private addLegTo(position: number): void {
    const { prices, seconds, size } = this.table;
    const leg = this.nodes[position - 1] * size + this.nodes[position];
    this.legPrices[position] = prices[leg];
    this.legSeconds[position] = seconds[leg];
    this.travelPrice += prices[leg];
    this.travelS += seconds[leg];
  }

  private reserve(length: number): void {
    if (length + 2 > this.nodes.length) this.grow(2 * length + 2);
  }

  private grow(size: number): void {
    this.visits = filled(new Int32Array(size), this.visits);
    this.nodes = filled(new Int32Array(size), this.nodes);
    this.legPrices = filled(new Float64Array(size), this.legPrices);
    this.legSeconds = filled(new Float64Array(size), this.legSeconds);
    this.heads = filled(new Float64Array(SEGMENT_SIZE * size), this.heads);
    this.tails = filled(new Float64Array(SEGMENT_SIZE * size), this.tails);
  }
}

function filled<Column extends Int32Array | Float64Array>(column: Column, values: Column): Column {
  column.set(values);
  return column;
}
