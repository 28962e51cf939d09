import { LEAST_GAIN, type Solution } from '../../solution/solution.ts';
import { IndexSet } from '../../state/index-set.ts';
import type { Sketch } from './sketch.ts';

/** Follows a sketch and keeps its best valid state, copying only the tours that changed since the last. */
export class Tracing {
  /** By route that differs from the solution's: its visits. */
  private readonly orders = new Map<number, Int32Array>();
  private readonly changedRoutes: IndexSet;
  private bestPrice: number;

  constructor(private readonly sketch: Sketch) {
    this.changedRoutes = new IndexSet(sketch.tours.length);
    this.bestPrice = sketch.isValid ? sketch.price : Infinity;
  }

  /** Commits the sketch's step. */
  commit(): void {
    const { sketch } = this;
    const { touchedRoutes } = sketch;
    for (let slot = 0; slot < touchedRoutes.size; slot++) this.changedRoutes.add(touchedRoutes.items[slot]);
    sketch.commit();
    if (!sketch.isValid || sketch.price > this.bestPrice - LEAST_GAIN) return;
    this.bestPrice = sketch.price;
    this.trace();
  }

  /** Takes the sketch as it stands, valid or not. */
  trace(): void {
    const { changedRoutes } = this;
    for (let slot = 0; slot < changedRoutes.size; slot++) {
      const { route, visits, length } = this.sketch.tour(changedRoutes.items[slot]);
      this.orders.set(route, visits.slice(1, length + 1));
    }
    changedRoutes.clear();
  }

  /** Gives the solution's routes the visits that were traced last, and leaves that to be settled. */
  ink(solution: Solution): void {
    for (const index of this.orders.keys()) {
      for (let last = solution.route(index).length; last > 0; last--)
        solution.remove(solution.route(index).visitAt(last));
    }
    for (const [index, visits] of this.orders) for (const visit of visits) solution.append(visit, index);
    solution.reprice(false);
  }
}
