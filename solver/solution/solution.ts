import { Pin, type Problem, visitCountOf } from '../model/problem.ts';
import { missedPreferredDays } from '../rules/location/days.ts';
import { priceLocation } from '../rules/location/index.ts';
import { IndexSet } from '../state/index-set.ts';
import { Route } from '../state/route.ts';
import type { Scope } from '../state/scope.ts';
import { EditablePlan } from './editable-plan.ts';
import { SpanningCosts } from './spanning-costs.ts';
import { closeTrips, emptyDayCredit, morningPrice } from './trips.ts';

/** Too small to outweigh any real price, so that preferred days only break ties. */
export const PREFERENCE_NUDGE = 1e-3;

/** A smaller saving is rounding. */
export const LEAST_GAIN = 1e-6;

/** An editable plan with its running cost. A step edits it, calls `settle`, and then commits or rolls back. */
export class Solution extends EditablePlan {
  readonly spanning: SpanningCosts;
  /** The price of the scope as of the last commit, as if no route were in excess. */
  cost = 0;
  /** Routes in use, and those that are over their capacity or their time. */
  routeCount = 0;
  visitCount = 0;
  overloadedCount = 0;
  overrunCount = 0;
  /** What breaks ties: the preferred days that are missed, and the sum of the worked days' numbers. */
  missedPreferences = 0;
  dayNumberSum = 0;
  /** What the search adds for working a day, times the day's number. */
  lateDayPrice = 0;
  /** No step may leave more employees at work than this. */
  mostHired = Infinity;
  /** The locations that lack a visit. */
  readonly incomplete: IndexSet;

  private readonly locationPrices: Float64Array;
  private readonly locationMisses: Int32Array;
  private readonly pendingPrices: Float64Array;
  private readonly hired: Uint8Array;
  private readonly touchedEmployees: IndexSet;
  private pendingChange = 0;
  private trialMorning: Route | undefined;

  constructor(problem: Problem, scope?: Scope) {
    super(problem, scope);
    this.spanning = new SpanningCosts(this.roster, this.scope);
    this.incomplete = new IndexSet(problem.locationCount);
    this.locationPrices = new Float64Array(problem.locationCount);
    this.locationMisses = new Int32Array(problem.locationCount);
    this.pendingPrices = new Float64Array(problem.locationCount);
    this.hired = new Uint8Array(problem.employeeCount);
    this.touchedEmployees = new IndexSet(problem.employeeCount);
    for (const visitor of this.roster.visitors)
      if (this.scope.employees[visitor.employee]) this.cost += visitor.idleCost;
    // Every location is priced by the first commit, so that the cost never holds the penalty for dropping them all.
    for (let location = 0; location < problem.locationCount; location++) {
      if (this.scope.locations[location] && visitCountOf(problem, location) > 0)
        this.touchedLocations.add(location);
    }
  }

  get isValid(): boolean {
    return this.overloadedCount + this.overrunCount === 0;
  }

  /** What the search minimises for one route: its cost, its excess and the steering towards early days. */
  penalisedCost(route: Route): number {
    return route.length === 0
      ? 0
      : route.cost + this.pricer.excessPrice(route) + this.lateDayPrice * route.workday.day;
  }

  /** Exactly what one insertion would add to the penalised cost, the location's own rules and hiring aside. */
  weighInsertion(visit: number, route: Route, position: number, runs: number, rareToo: boolean): number {
    const trial = this.trial(route);
    trial.insert(position, visit, this.problem.visits.location[visit], runs);
    this.pricer.price(trial);
    if (trial.cost === Infinity) return Infinity;
    if (this.spanning.limitsWork && !rareToo && trial.workedS > this.spanning.mostWorkS(route))
      return Infinity;
    let change = this.penalisedCost(trial) - this.penalisedCost(route) - emptyDayCredit(this, route);
    let morning: Route | undefined;
    if (route.workday.endsAway && position > route.length) {
      const next = this.route(route.workday.route + 1);
      if (next.length === 0 || next.workday.fixed)
        change += morningPrice(this, route, trial.placeAt(position));
      else {
        morning = this.startedFrom(next, trial.placeAt(position));
        change += this.penalisedCost(morning) - this.penalisedCost(next);
      }
      if (change === Infinity) return Infinity;
    }
    return this.spanning.weighsInsertions || rareToo
      ? change + this.spanning.weigh(trial, visit, rareToo, morning)
      : change;
  }

  /** The change in the penalised cost of the routes, and in who is hired, since the last commit. */
  routesChange(): number {
    const { touchedRoutes, touchedEmployees } = this;
    let change = 0;
    touchedEmployees.clear();
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      const route = this.route(touchedRoutes.items[slot]);
      change += this.penalisedCost(route) - this.penalisedCost(this.originals[slot]);
      change += this.hiringChange(route);
    }
    return change;
  }

  committedPriceOf(location: number): number {
    return this.locationPrices[location];
  }

  /** The change since the last commit in what the search minimises: Infinity if a hard rule is broken. */
  settle(): number {
    const { roster, spanning, touchedRoutes, touchedLocations, touchedEmployees } = this;
    let change = 0;
    let steering = 0;
    if (this.problem.hasNightsAway) closeTrips(this);
    touchedEmployees.clear();
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      const before = this.originals[slot];
      const after = this.route(touchedRoutes.items[slot]);
      if (after.cost === Infinity) return Infinity;
      change += after.cost - before.cost;
      steering += this.penalisedCost(after) - after.cost - (this.penalisedCost(before) - before.cost);
      change += this.hiringChange(after);
      spanning.touch(before);
      spanning.touch(after);
    }
    for (let slot = 0; slot < touchedLocations.size; slot++) {
      const location = touchedLocations.items[slot];
      this.pendingPrices[location] = priceLocation(roster, location);
      change += this.pendingPrices[location] - this.locationPrices[location];
      if (this.problem.locations.preferredCount[location] === 0) continue;
      steering += PREFERENCE_NUDGE * (missedPreferredDays(roster, location) - this.locationMisses[location]);
    }
    this.pendingChange = change + spanning.settle();
    if (this.pendingChange === Infinity || roster.hiredCount > this.mostHired || this.dropsPinnedVisit())
      return Infinity;
    return this.pendingChange - spanning.unguidedChange + steering;
  }

  /** Only after a `settle` that was not Infinity. */
  override commit(): void {
    const { roster, touchedRoutes, touchedLocations, touchedEmployees } = this;
    this.cost += this.pendingChange;
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      this.tally(this.originals[slot], -1);
      this.tally(this.route(touchedRoutes.items[slot]), 1);
    }
    for (let slot = 0; slot < touchedEmployees.size; slot++) {
      const employee = touchedEmployees.items[slot];
      this.hired[employee] = Number(roster.workedDays[employee] > 0);
    }
    for (let slot = 0; slot < touchedLocations.size; slot++) {
      const location = touchedLocations.items[slot];
      const misses = missedPreferredDays(roster, location);
      this.missedPreferences += misses - this.locationMisses[location];
      this.locationMisses[location] = misses;
      this.locationPrices[location] = this.pendingPrices[location];
      if (this.countMissing(location) > 0) this.incomplete.add(location);
      else this.incomplete.delete(location);
    }
    this.spanning.commit();
    super.commit();
  }

  override rollBack(): void {
    this.spanning.forget();
    super.rollBack();
  }

  /** Settles, and commits if the change is below `limit`; else rolls back. */
  commitIfBelow(limit: number): boolean {
    const accepted = this.settle() < limit;
    if (accepted) this.commit();
    else this.rollBack();
    return accepted;
  }

  /** The visits that have no route and may be given one. */
  countMissing(location: number): number {
    const { locations, visits } = this.problem;
    let missing = 0;
    for (let visit = locations.firstVisit[location]; visit < locations.firstVisit[location + 1]; visit++) {
      if (this.roster.routeOf[visit] < 0 && !(visits.pins[visit] & Pin.dropped)) missing++;
    }
    return missing;
  }

  /** A priced scratch copy of a route that starts away, with another origin. */
  private startedFrom(route: Route, origin: number): Route {
    this.trialMorning ??= new Route(route.workday);
    this.trialMorning.copyVisitsFrom(route);
    this.trialMorning.setEnds(route.workday, origin);
    this.pricer.price(this.trialMorning);
    return this.trialMorning;
  }

  /** Counts once for each employee, until `touchedEmployees` is cleared. */
  private hiringChange(route: Route): number {
    const { employee, hiringCost } = route.workday.visitor;
    if (!this.touchedEmployees.add(employee)) return 0;
    return hiringCost * (Number(this.roster.workedDays[employee] > 0) - this.hired[employee]);
  }

  private dropsPinnedVisit(): boolean {
    for (let slot = 0; slot < this.touchedVisits.size; slot++) {
      const visit = this.touchedVisits.items[slot];
      const dropped = this.roster.routeOf[visit] < 0 && this.formerRoute[visit] >= 0;
      if (dropped && this.problem.visits.pins[visit] & Pin.undroppable) return true;
    }
    return false;
  }

  private tally(route: Route, sign: number): void {
    if (route.length === 0) return;
    this.routeCount += sign;
    this.visitCount += sign * route.length;
    this.dayNumberSum += sign * route.workday.day;
    if (route.excessLoad > 0) this.overloadedCount += sign;
    if (route.excessS > 0) this.overrunCount += sign;
  }
}
