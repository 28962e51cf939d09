import { NONE, type Problem } from '../../model/problem.ts';
import { firstFreePosition } from '../../model/underway.ts';
import { excessOf } from '../../state/cargo.ts';
import type { Route } from '../../state/route.ts';

/** The legs between one location and each position of a route, and the least that going by it costs there. */
export class Detours {
  metresIn: Float64Array;
  readonly metresOut: Float64Array;
  /** By position. Infinity between two runs, and within one that the location may not join. */
  readonly floors: Float64Array;
  /** By run: 1 if the location may not join it. */
  readonly barred: Uint8Array;
  /** By position, for one who reloads: the price of overloading its run, which the floor includes. */
  readonly overloads: Float64Array;
  /** By run, for one who reloads: its nearest position if the location would overload it, else 0. */
  readonly splits: Int32Array;
  private readonly ownMetresIn: Float64Array;

  constructor(private readonly problem: Problem) {
    // A route holds each location at most once.
    const positions = problem.locationCount + 2;
    this.metresIn = this.ownMetresIn = new Float64Array(positions);
    this.metresOut = new Float64Array(positions);
    this.floors = new Float64Array(positions);
    this.overloads = new Float64Array(positions);
    this.splits = new Int32Array(positions);
    this.barred = new Uint8Array(positions);
  }

  /** Returns the position with the lowest floor. */
  measure(route: Route, place: number, travelRate: number, serviceS: number, loadPrice: number): number {
    const { workday, length, places } = route;
    const { legs, metreRate, paysByTime, reloads } = workday.visitor;
    const { floors, metresOut } = this;
    legs.fillRow(place, places, length + 2, metresOut);
    const metresIn = legs.symmetric ? metresOut : this.ownMetresIn;
    if (!legs.symmetric)
      for (let position = 0; position <= length; position++)
        metresIn[position] = legs.metres(places[position], place);
    this.metresIn = metresIn;
    let lowest = 1;
    let lowestFloor = Infinity;
    for (let position = 1; position <= length + 1; position++) {
      const floor = metreRate * (metresIn[position - 1] + metresOut[position] - route.metresTo(position));
      floors[position] = floor;
      if (floor < lowestFloor) {
        lowestFloor = floor;
        lowest = position;
      }
    }
    const hasRuns = route.runs > 1 || workday.rules.length > 0 || reloads;
    if (!paysByTime && !hasRuns && !workday.underway) return lowest;

    if (workday.underway) floors.fill(Infinity, 1, firstFreePosition(workday.underway, false));
    if (paysByTime) this.addTime(route, place, travelRate, serviceS);
    if (hasRuns) this.weighRuns(route, place, loadPrice);
    for (let position = 1; position <= length + 1; position++) {
      if (floors[position] < floors[lowest] || Number.isNaN(floors[lowest])) lowest = position;
    }
    return lowest;
  }

  private addTime(route: Route, place: number, travelRate: number, serviceS: number): void {
    const { legs, waitRate } = route.workday.visitor;
    const slackCostLeft = Math.max(0, route.slackCost - waitRate * serviceS);
    for (let position = 1; position <= route.length + 1; position++) {
      const detourS =
        legs.seconds(route.placeAt(position - 1), place, this.metresIn[position - 1]) +
        legs.seconds(place, route.placeAt(position), this.metresOut[position]) -
        route.secondsTo(position);
      this.floors[position] += travelRate * detourS - Math.min(slackCostLeft, waitRate * detourS);
    }
  }

  private weighRuns(route: Route, place: number, loadPrice: number): void {
    const { floors, barred, problem } = this;
    for (let run = 0, first = 1; run < route.runs; run++) {
      let next = run + 1 < route.runs ? first + 1 : route.length + 1;
      while (next <= route.length && !route.opensRunAt(next)) next++;
      barred[run] = 0;
      for (const rule of route.workday.rules) {
        if (rule.barsRun?.(problem, route, first, next - 1, place)) barred[run] = 1;
      }
      if (barred[run]) floors.fill(Infinity, first, next + 1);
      if (run > 0) floors[first] = Infinity;
      if (route.workday.visitor.reloads)
        this.splits[run] = this.overload(route, first, next, place, loadPrice);
      first = next;
    }
  }

  /** Returns the run's entry in `splits`. */
  private overload(route: Route, first: number, next: number, place: number, loadPrice: number): number {
    const { floors, overloads, problem } = this;
    const excess = excessOf(problem, route, first, next - 1, place);
    const added = excess > 0 ? excess - excessOf(problem, route, first, next - 1, NONE) : 0;
    const price = added > 0 ? added * loadPrice : 0;
    let nearest = 0;
    let nearestFloor = Infinity;
    for (let position = first; position <= next; position++) {
      if (excess > 0 && floors[position] < nearestFloor && !route.opensRunAt(position)) {
        nearest = position;
        nearestFloor = floors[position];
      }
      overloads[position] = price;
      floors[position] += price;
    }
    return nearest;
  }
}
