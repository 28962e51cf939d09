import { DROPPED } from '../../model/plan.ts';
import { NONE, type Problem } from '../../model/problem.ts';
import type { PenaltyWeights } from '../../solution/pricer.ts';
import { IndexSet } from '../../state/index-set.ts';
import type { Site } from './site.ts';
import type { Tour } from './tour.ts';

/**
 * A plan reduced to legs, windows, shifts, capacity and gaps, on which a step is several times as quick as on a solution.
 * Edits are journalled, and then committed or rolled back.
 */
export class Sketch {
  /** By visit: its route and day, or DROPPED and NONE. */
  readonly routeOf: Int32Array;
  readonly dayOf: Int32Array;
  /** By visit that is out: the employee who had it. */
  readonly formerEmployee: Int32Array;
  /** By node: how many of its visits are out. */
  readonly missing: Int32Array;
  /** By employee. */
  readonly visitsOf: Int32Array;
  hiredCount = 0;
  /** No step may leave more employees at work than this. */
  mostHired = Infinity;
  /** As of the last commit: the price of all tours, their visits, those in use, and those over their capacity or their time. */
  price = 0;
  visitCount = 0;
  routeCount = 0;
  overloadedCount = 0;
  overrunCount = 0;
  /** What the edits since the last commit add to the price, as of the last `reprice`. */
  change = 0;
  readonly touchedRoutes: IndexSet;
  readonly touchedNodes: IndexSet;

  private readonly touchedVisits: IndexSet;
  private readonly visitors: IndexSet;
  private readonly formerRoute: Int32Array;
  /** Routes that were edited since they were last priced. Their prices are left out of `change`. */
  private readonly stale: IndexSet;

  /** `tours` and `spares` are by route, and have gaps where a route is not in the sketch. `sites` are by node. */
  constructor(
    readonly problem: Problem,
    private readonly weights: PenaltyWeights,
    readonly sites: Site[],
    readonly tours: (Tour | undefined)[],
    private readonly spares: (Tour | undefined)[],
    private readonly hiringCosts: Float64Array,
  ) {
    this.routeOf = new Int32Array(problem.visitCount).fill(DROPPED);
    this.dayOf = new Int32Array(problem.visitCount).fill(NONE);
    this.missing = Int32Array.from(sites, ({ visitCount }) => visitCount);
    this.formerEmployee = new Int32Array(problem.visitCount);
    this.visitsOf = new Int32Array(problem.employeeCount);
    this.touchedRoutes = new IndexSet(tours.length);
    this.stale = new IndexSet(tours.length);
    this.touchedNodes = new IndexSet(sites.length);
    this.touchedVisits = new IndexSet(problem.visitCount);
    this.visitors = new IndexSet(problem.employeeCount);
    this.formerRoute = new Int32Array(problem.visitCount);
    this.reweigh();
  }

  get isValid(): boolean {
    return this.overloadedCount + this.overrunCount === 0;
  }

  /** Only for a route that is in the sketch. */
  tour(route: number): Tour {
    return this.tours[route] as Tour;
  }

  /** Only for a visit that has a route. */
  tourOf(visit: number): Tour {
    return this.tour(this.routeOf[visit]);
  }

  /** Follows a change in the penalty weights. */
  reweigh(): void {
    for (const tour of this.tours) {
      if (!tour) continue;
      this.price -= tour.price;
      tour.weigh(this.weights);
      this.price += tour.price;
    }
  }

  /** What a first visit adds for the employee. */
  hiringPrice(employee: number): number {
    if (this.visitsOf[employee] > 0) return 0;
    return this.hiredCount < this.mostHired ? this.hiringCosts[employee] : Infinity;
  }

  insert(visit: number, site: Site, route: number, position: number): void {
    const tour = this.edit(route);
    tour.insert(position, visit, site);
    this.assign(visit, site, route, tour.day);
    this.missing[site.node]--;
    this.count(tour.employee, 1);
  }

  remove(visit: number, site: Site): void {
    const tour = this.edit(this.routeOf[visit]);
    tour.remove(tour.positionOf(visit), site);
    this.assign(visit, site, DROPPED, NONE);
    this.missing[site.node]++;
    this.formerEmployee[visit] = tour.employee;
    this.count(tour.employee, -1);
  }

  /** Unless it has to stay. */
  removeSite(site: Site): void {
    if (!site.isFree) return;
    for (let visit = site.firstVisit; visit < site.firstVisit + site.visitCount; visit++)
      if (this.routeOf[visit] >= 0) this.remove(visit, site);
  }

  /** Whether all its visits are made, on the days of a pattern and by few enough employees. */
  keepsRules({ node, firstVisit, visitCount, patterns, mostVisitors }: Site): boolean {
    const { visitors } = this;
    if (this.missing[node] > 0 || !patterns.holds(this.dayOf, firstVisit)) return false;
    visitors.clear();
    for (let visit = firstVisit; visit < firstVisit + visitCount; visit++)
      visitors.add(this.tourOf(visit).employee);
    return visitors.size <= mostVisitors;
  }

  reprice(): void {
    const { stale } = this;
    for (let slot = 0; slot < stale.size; slot++) {
      const tour = this.tour(stale.items[slot]);
      tour.reprice();
      this.change += tour.price;
    }
    stale.clear();
  }

  /** Only after `reprice`. */
  commit(): void {
    const { touchedRoutes } = this;
    this.price += this.change;
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      this.tally(this.spares[touchedRoutes.items[slot]] as Tour, -1);
      this.tally(this.tour(touchedRoutes.items[slot]), 1);
    }
    this.clearJournal();
  }

  rollBack(): void {
    const { touchedRoutes, touchedVisits, touchedNodes } = this;
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      const route = touchedRoutes.items[slot];
      const edited = this.tour(route);
      this.count(edited.employee, this.swap(route).length - edited.length);
    }
    for (let slot = 0; slot < touchedVisits.size; slot++) {
      const visit = touchedVisits.items[slot];
      const route = this.formerRoute[visit];
      this.routeOf[visit] = route;
      this.dayOf[visit] = this.tour(route).day;
    }
    for (let slot = 0; slot < touchedNodes.size; slot++) this.missing[touchedNodes.items[slot]] = 0;
    this.stale.clear();
    this.clearJournal();
  }

  private edit(route: number): Tour {
    const tour = this.tour(route);
    if (this.stale.add(route)) this.change -= tour.price;
    if (!this.touchedRoutes.add(route)) return tour;
    const copy = this.swap(route);
    copy.copyFrom(tour);
    return copy;
  }

  /** Returns the spare, which takes the tour's place. */
  private swap(route: number): Tour {
    const spare = this.spares[route] as Tour;
    this.spares[route] = this.tours[route];
    this.tours[route] = spare;
    return spare;
  }

  private assign(visit: number, site: Site, route: number, day: number): void {
    if (this.touchedVisits.add(visit)) this.formerRoute[visit] = this.routeOf[visit];
    this.touchedNodes.add(site.node);
    this.routeOf[visit] = route;
    this.dayOf[visit] = day;
  }

  private count(employee: number, addedVisits: number): void {
    const wasHired = this.visitsOf[employee] > 0;
    this.visitsOf[employee] += addedVisits;
    if (wasHired === this.visitsOf[employee] > 0) return;
    this.hiredCount += wasHired ? -1 : 1;
    this.change += wasHired ? -this.hiringCosts[employee] : this.hiringCosts[employee];
  }

  private tally({ length, excessLoad, excessS }: Tour, sign: number): void {
    this.visitCount += sign * length;
    if (length > 0) this.routeCount += sign;
    if (excessLoad > 0) this.overloadedCount += sign;
    if (excessS > 0) this.overrunCount += sign;
  }

  private clearJournal(): void {
    this.change = 0;
    this.touchedRoutes.clear();
    this.touchedVisits.clear();
    this.touchedNodes.clear();
  }
}
