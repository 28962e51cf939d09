import { DROPPED } from '../model/plan.ts';
import { employeeOf, NONE, Pin, type Problem } from '../model/problem.ts';
import { dayRulesFor } from '../rules/day/index.ts';
import { IndexSet } from '../state/index-set.ts';
import { Roster } from '../state/roster.ts';
import { Route } from '../state/route.ts';
import { type Scope, wholeScope } from '../state/scope.ts';
import { Away, Workday } from '../state/workday.ts';
import { Pricer } from './pricer.ts';

/** A plan that can be edited, with a journal from which the edits since the last commit can be undone. */
export class EditablePlan {
  readonly roster: Roster;
  readonly pricer: Pricer;
  readonly touchedRoutes: IndexSet;
  /** Each touched route as it was, in the same order. */
  readonly originals: Route[] = [];
  readonly touchedVisits: IndexSet;
  /** By touched visit. */
  readonly formerRoute: Int32Array;
  readonly touchedLocations: IndexSet;
  /** Whether an empty day of a trip is to get a visit even at a loss, for the sake of the trip's other visits. */
  insistsOnTrips = false;
  /** Routes that were edited since they were last priced, and are left out of the roster's totals. */
  private readonly stale: IndexSet;
  private readonly spares: Route[] = [];
  private trialRoute: Route | undefined;

  constructor(
    readonly problem: Problem,
    readonly scope: Scope = wholeScope(problem),
  ) {
    this.roster = new Roster(problem);
    this.pricer = new Pricer(problem);
    this.touchedRoutes = new IndexSet(this.roster.routes.length);
    this.stale = new IndexSet(this.roster.routes.length);
    this.touchedVisits = new IndexSet(problem.visitCount);
    this.formerRoute = new Int32Array(problem.visitCount);
    this.touchedLocations = new IndexSet(problem.locationCount);
  }

  route(index: number): Route {
    return this.roster.routes[index] ?? this.createRoute(index);
  }

  /** Whether the search may change the route. */
  isOpen(route: number): boolean {
    const { shift, fixed } = this.problem.routes;
    return shift[route] !== NONE && fixed[route] === 0;
  }

  /** Whether the visit is planned, and the search may take it out. */
  isMovable(visit: number): boolean {
    const route = this.roster.routeOf[visit];
    return (
      route >= 0 && this.problem.routes.fixed[route] === 0 && !(this.problem.visits.pins[visit] & Pin.waived)
    );
  }

  /** Leaves the route to be priced by `reprice`. */
  remove(visit: number): void {
    const route = this.edit(this.roster.routeOf[visit]);
    route.remove(route.positionOf(visit));
    this.assign(visit, DROPPED);
  }

  removeLocation(location: number, firstDay = 0, lastDay = this.problem.dayCount): void {
    const { firstVisit } = this.problem.locations;
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      const day = this.roster.dayOf[visit];
      if (day >= firstDay && day <= lastDay && this.isMovable(visit)) this.remove(visit);
    }
    this.touchedLocations.add(location);
  }

  /** Leaves the route to be priced by `reprice`. */
  insert(visit: number, route: number, position: number, runs: number): void {
    this.edit(route).insert(position, visit, this.problem.visits.location[visit], runs);
    this.assign(visit, route);
  }

  append(visit: number, route: number, runs = 0): void {
    this.insert(visit, route, this.route(route).length + 1, runs);
  }

  /**
   * Makes the route end away, or at its base. While it has no visit, the next day is taken to start from `standIn`.
   * Leaves both to be priced by `reprice`.
   */
  setNight(index: number, isAway: boolean, standIn = NONE): void {
    const [today, tomorrow] = [this.edit(index), this.edit(index + 1)];
    const formOf = ({ workday }: Route, end: number) =>
      workday.withEnds(isAway ? workday.away | end : workday.away & ~end);
    today.setEnds(formOf(today, Away.end), today.placeAt(0));
    tomorrow.setEnds(formOf(tomorrow, Away.start), today.length > 0 ? today.placeAt(today.length) : standIn);
  }

  /** The route, ready to be changed, or to be priced again under other penalty weights. */
  edit(index: number): Route {
    let route = this.route(index);
    if (this.stale.add(index)) this.roster.count(route, -1);
    if (this.touchedRoutes.add(index)) {
      const original = route;
      this.originals[this.touchedRoutes.size - 1] = original;
      route = this.spares.pop() ?? new Route(original.workday);
      route.copyVisitsFrom(original);
      this.roster.routes[index] = route;
    }
    return route;
  }

  /** Prices the edited routes. With `mend`, takes visits out of each that breaks a hard rule until it does not. */
  reprice(mend = true): void {
    const { stale, pricer } = this;
    let mended = false;
    this.followNights(stale);
    for (let slot = 0; slot < stale.size; slot++) {
      const route = this.route(stale.items[slot]);
      pricer.price(route);
      while (mend && route.cost === Infinity) {
        mended = true;
        this.remove(this.culpritOn(route));
        pricer.price(route);
      }
      this.roster.count(route, 1);
    }
    stale.clear();
    if (mended) this.followNights(this.touchedRoutes);
    if (stale.size > 0) this.reprice();
  }

  /** A scratch copy of the route, which lasts until the next call. */
  trial(route: Route): Route {
    this.trialRoute ??= new Route(route.workday);
    this.trialRoute.copyVisitsFrom(route);
    return this.trialRoute;
  }

  commit(): void {
    for (let slot = 0; slot < this.touchedRoutes.size; slot++) this.spares.push(this.originals[slot]);
    this.clearJournal();
  }

  rollBack(): void {
    const { roster, touchedRoutes, touchedVisits } = this;
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      const index = touchedRoutes.items[slot];
      const edited = this.route(index);
      if (!this.stale.has(index)) roster.count(edited, -1);
      this.spares.push(edited);
      roster.routes[index] = this.originals[slot];
      roster.count(this.originals[slot], 1);
    }
    for (let slot = 0; slot < touchedVisits.size; slot++) {
      roster.assign(touchedVisits.items[slot], this.formerRoute[touchedVisits.items[slot]]);
    }
    this.stale.clear();
    this.clearJournal();
  }

  /** Where one of these routes ends away, the next day starts at its last visit. */
  private followNights(routes: IndexSet): void {
    for (let slot = 0; this.problem.hasNightsAway && slot < routes.size; slot++) {
      const route = this.route(routes.items[slot]);
      if (!route.workday.endsAway || route.length === 0) continue;
      const place = route.placeAt(route.length);
      const next = this.route(route.workday.route + 1);
      if (next.placeAt(0) !== place) this.edit(next.workday.route).setEnds(next.workday, place);
    }
  }

  /** The visit without which the route is lawful and cheapest, or else nearest to lawful. Pinned ones go last. */
  private culpritOn(route: Route): number {
    let culprit = route.visitAt(1);
    let least = [Infinity];
    for (let position = 1; position <= route.length; position++) {
      const visit = route.visitAt(position);
      const trial = this.trial(route);
      trial.remove(position);
      this.pricer.price(trial);
      const pinned = this.problem.visits.pins[visit] & (Pin.undroppable | Pin.waived);
      const harm = [pinned, trial.cost, trial.excessLoad, trial.warpS, trial.metres];
      const differs = harm.findIndex((value, rank) => value !== least[rank]);
      if (!(harm[differs] < least[differs])) continue;
      least = harm;
      culprit = visit;
    }
    return culprit;
  }

  private assign(visit: number, route: number): void {
    if (this.touchedVisits.add(visit)) this.formerRoute[visit] = this.roster.routeOf[visit];
    this.touchedLocations.add(this.problem.visits.location[visit]);
    this.roster.assign(visit, route);
  }

  private clearJournal(): void {
    this.touchedRoutes.clear();
    this.touchedVisits.clear();
    this.touchedLocations.clear();
  }

  private createRoute(index: number): Route {
    const { problem, roster } = this;
    const visitor = roster.visitors[employeeOf(problem, index)];
    const route = new Route(
      new Workday(problem, index, visitor, (terms, shift) => dayRulesFor(problem, terms, shift)),
    );
    this.pricer.price(route);
    roster.routes[index] = route;
    return route;
  }
}
