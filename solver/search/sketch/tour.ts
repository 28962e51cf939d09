import { type Problem, surchargeOf } from '../../model/problem.ts';
import { charge } from '../../model/tariff.ts';
import type { PenaltyWeights } from '../../solution/pricer.ts';
import { LEAST_GAIN } from '../../solution/solution.ts';
import { NEGLIGIBLE_S, warpOfDay } from '../../state/route.ts';
import { Segment } from '../../state/segment.ts';
import type { Workday } from '../../state/workday.ts';
import type { LegTable } from './leg-table.ts';
import type { Site } from './site.ts';
import { Stops } from './stops.ts';

/** Less load than this is what sums and differences leave. */
const NEGLIGIBLE_LOAD = 1e-9;

const segment = new Segment();

/** A route as the sketch prices it. Each edit corrects its totals, and `reprice` then times it. */
export class Tour extends Stops {
  readonly route: number;
  readonly day: number;
  readonly employee: number;
  /** As of the last `reprice`. The price holds that of the excess. */
  price = 0;
  excessS = 0;
  excessLoad = 0;
  /** Of the last `cheapest`. */
  position = 0;

  /** Of its visits and bases. */
  private stopsPrice: number;
  private serviceS: number;
  private load = 0;
  private waitS = 0;
  private warpS = 0;
  /** What its waits and its overrun add. */
  private timePrice = 0;
  private timeWeight = 0;
  private loadWeight = 0;
  private readonly capacity: number;
  /** The overtime that it may pay for. */
  private readonly softS: number;

  constructor(problem: Problem, workday: Workday, table: LegTable, baseNodes: [number, number]) {
    super(problem, workday, table, baseNodes);
    const { visitor } = workday;
    this.route = workday.route;
    this.day = workday.day;
    this.employee = visitor.employee;
    this.capacity = problem.measureCount > 0 ? visitor.limits[0] : Infinity;
    const hardS = Math.min(workday.shift.hardMaxDurationS, workday.hardFinishS - workday.startOpens);
    this.softS = hardS - workday.roomS;
    this.serviceS = workday.startServiceS + workday.finishServiceS;
    this.stopsPrice = workday.cost + visitor.runRate + visitor.secondRate * this.serviceS;
  }

  weigh({ load, time }: PenaltyWeights): void {
    this.loadWeight = load * this.workday.weightFactor;
    this.timeWeight = time * this.workday.weightFactor;
    this.addUp();
  }

  /** The copy is made to be changed, and then priced. */
  copyFrom(other: Tour): void {
    this.copyStops(other);
    this.stopsPrice = other.stopsPrice;
    this.serviceS = other.serviceS;
    this.load = other.load;
    this.timeWeight = other.timeWeight;
    this.loadWeight = other.loadWeight;
  }

  insert(position: number, visit: number, site: Site): void {
    this.insertStop(position, visit, site.node);
    this.count(visit, site, 1);
  }

  remove(position: number, site: Site): void {
    this.count(this.visits[position], site, -1);
    this.removeStop(position);
  }

  reprice(): void {
    const { workday, length } = this;
    const busyS = this.travelS + this.serviceS;
    this.waitS = 0;
    this.warpS = length > 0 ? Math.max(0, busyS - workday.roomS) : 0;
    if (workday.segmented && length > 0) {
      const cut = Math.min(this.headCount, length + 1);
      this.loadHead(segment, cut - 1);
      this.appendTail(segment, this.legSeconds[cut], cut);
      this.waitS = segment.durationS - busyS;
      this.warpS = warpOfDay(segment, workday);
    }
    this.excessLoad = this.load > this.capacity + NEGLIGIBLE_LOAD ? this.load - this.capacity : 0;
    this.addUp();
  }

  /** The hot loop: the least that a visit adds to the price, or Infinity if that is not under `ceiling`. */
  cheapest(site: Site, ceiling: number, blinks: boolean): number {
    const { length, workday } = this;
    const { serviceMultiplier, waitRate } = workday.visitor;
    const serviceS = site.serviceS * serviceMultiplier;
    const overload = this.load + site.load - this.capacity;
    let common = this.visitPrice(site, serviceS) - this.timePrice;
    if (overload > NEGLIGIBLE_LOAD) common += (overload - this.excessLoad) * this.loadWeight;
    if (length === 0) common += this.stopsPrice;
    // No position can do better than fill idle time, or make the day overrun by less than its sheer amount of work.
    const busyS = this.travelS + this.serviceS + serviceS;
    const leastWarpS = Math.max(this.warpS, busyS - workday.roomS);
    let floor = common + (this.waitS > serviceS ? (this.waitS - serviceS) * waitRate : 0);
    if (leastWarpS > NEGLIGIBLE_S)
      floor += Math.min(leastWarpS * this.timeWeight, this.overtimePrice(leastWarpS));
    if (floor >= ceiling) return Infinity;

    const { nodes, legPrices } = this;
    const { prices, pricesBack, size } = this.table;
    const row = site.node * size;
    let nearest = 0;
    let shortest = Infinity;
    for (let position = 1, from = nodes[0]; position <= length + 1; position++) {
      const to = nodes[position];
      const detour = pricesBack[row + from] + prices[row + to] - legPrices[position];
      from = to;
      if (detour >= shortest) continue;
      shortest = detour;
      nearest = position;
    }
    if (floor + shortest >= ceiling) return Infinity;

    // The shortest detour goes first: if it fits, its price rules out all the others.
    let best = blinks
      ? ceiling
      : Math.min(ceiling, common + shortest + this.timePriceAt(nearest, site, busyS));
    this.position = nearest;
    if (blinks || (workday.segmented && floor + shortest < best - LEAST_GAIN)) {
      for (let position = 1; position <= length + 1; position++) {
        const detour =
          pricesBack[row + nodes[position - 1]] + prices[row + nodes[position]] - legPrices[position];
        if (position === nearest || floor + detour >= best) continue;
        const price = common + detour + this.timePriceAt(position, site, busyS);
        if (price >= best) continue;
        best = price;
        this.position = position;
      }
    }
    return best < ceiling ? best : Infinity;
  }

  /** A guess at what it gains in price if, from `cut` on, it takes the visits of `other` from `otherCut` on. */
  graftPrice(cut: number, other: Tour, otherCut: number, sites: Site[]): number {
    const { workday, nodes } = this;
    const { prices, seconds, size } = this.table;
    const leg =
      nodes[cut - 1] * size + (otherCut > other.length ? nodes[this.length + 1] : other.nodes[otherCut]);
    let price = prices[leg] - this.legPrices[cut];
    if (this.capacity < Infinity) {
      let overload = -this.capacity;
      for (let position = 1; position < cut; position++) overload += sites[nodes[position]].load;
      for (let position = otherCut; position <= other.length; position++)
        overload += sites[other.nodes[position]].load;
      price += this.loadPrice(overload) - this.loadPrice(this.excessLoad);
    }
    if (!workday.segmented) return price;
    this.loadHead(segment, cut - 1);
    other.appendTail(segment, seconds[leg], otherCut);
    return price + this.warpPrice(warpOfDay(segment, workday), segment.durationS) - this.timePrice;
  }

  /** What `timePrice` would be with a visit at the position. `busyS` holds its service, but not its detour. */
  private timePriceAt(position: number, site: Site, busyS: number): number {
    const { nodes, workday } = this;
    const { seconds, size } = this.table;
    const secondsIn = seconds[nodes[position - 1] * size + site.node];
    const secondsOut = seconds[site.node * size + nodes[position]];
    const filledS = busyS + secondsIn + secondsOut - this.legSeconds[position];
    if (!workday.segmented) return this.warpPrice(filledS - workday.roomS, filledS);
    this.loadHead(segment, position - 1);
    this.appendVisit(segment, secondsIn, site.firstVisit);
    this.appendTail(segment, secondsOut, position);
    const waitS = segment.durationS - filledS;
    return waitS * workday.visitor.waitRate + this.warpPrice(warpOfDay(segment, workday), filledS);
  }

  /** An overrun is tolerated at its penalty weight, or paid for as overtime where sheer work is all its cause. */
  private warpPrice(warpS: number, busyS: number): number {
    if (warpS <= NEGLIGIBLE_S) return 0;
    const tolerated = warpS > this.workday.mostWarpS ? Infinity : warpS * this.timeWeight;
    const isOvertime = warpS <= busyS - this.workday.roomS + NEGLIGIBLE_S;
    return isOvertime ? Math.min(tolerated, this.overtimePrice(warpS)) : tolerated;
  }

  private overtimePrice(overS: number): number {
    return overS > this.softS ? Infinity : charge(this.workday.shift.late, overS);
  }

  private loadPrice(overload: number): number {
    return overload > 0 ? overload * this.loadWeight : 0;
  }

  private addUp(): void {
    const { warpS } = this;
    const warpPrice = this.warpPrice(warpS, this.travelS + this.serviceS);
    this.excessS = warpS > NEGLIGIBLE_S && warpPrice >= warpS * this.timeWeight ? warpS : 0;
    this.timePrice = this.waitS * this.workday.visitor.waitRate + warpPrice;
    this.price =
      this.length > 0
        ? this.stopsPrice + this.travelPrice + this.timePrice + this.loadPrice(this.excessLoad)
        : 0;
  }

  private visitPrice(site: Site, serviceS: number): number {
    const { visitRate, secondRate } = this.workday.visitor;
    return (
      surchargeOf(this.problem, site.location, this.employee) +
      visitRate +
      secondRate * serviceS -
      site.leastPrice
    );
  }

  private count(visit: number, site: Site, sign: number): void {
    const serviceS = this.problem.visits.serviceS[visit] * this.workday.visitor.serviceMultiplier;
    this.stopsPrice += sign * this.visitPrice(site, serviceS);
    this.serviceS += sign * serviceS;
    this.load += sign * site.load;
  }
}
