import { DROPPED } from '../model/plan.ts';
import { employeeOf, NONE, Pin, type Problem } from '../model/problem.ts';
import { legsByTerms } from './legs.ts';
import type { Route } from './route.ts';
import { Visitor } from './visitor.ts';
import type { Workday } from './workday.ts';

/** Who does what on which day, as the rules read it. */
export class Roster {
  readonly visitors: Visitor[];
  /** By visit: its route, or DROPPED. */
  readonly routeOf: Int32Array;
  /** By visit, while it has a route. */
  readonly dayOf: Int32Array;
  readonly employeeOf: Int32Array;
  /** Undefined until a route is first looked at. */
  readonly routes: (Route | undefined)[];
  /** By employee. */
  readonly workedDays: Int32Array;
  readonly workedS: Float64Array;
  readonly activeS: Float64Array;
  readonly onSiteS: Float64Array;
  readonly visitsOf: Int32Array;
  /** Over all employees. The days are those on which they are available. */
  totalActiveS = 0;
  totalOnSiteS = 0;
  hiredCount = 0;
  daysOfHired = 0;
  readonly daysOfAll: number;
  /** By priority rank: the visits that are made though they could be dropped, and those that are not made. */
  readonly madeByRank: Int32Array;
  readonly missingByRank: Int32Array;

  constructor(readonly problem: Problem) {
    const { employeeCount } = problem;
    const legs = legsByTerms(problem);
    this.visitors = Array.from(
      problem.employees.terms,
      (terms, employee) => new Visitor(problem, employee, legs[terms]),
    );
    this.routeOf = new Int32Array(problem.visitCount).fill(DROPPED);
    this.dayOf = new Int32Array(problem.visitCount);
    this.employeeOf = new Int32Array(problem.visitCount);
    this.routes = new Array<Route | undefined>(employeeCount * problem.dayCount).fill(undefined);
    this.workedDays = new Int32Array(employeeCount);
    this.workedS = new Float64Array(employeeCount);
    this.activeS = new Float64Array(employeeCount);
    this.onSiteS = new Float64Array(employeeCount);
    this.visitsOf = new Int32Array(employeeCount);
    this.daysOfAll = problem.employees.availableDays.reduce((total, days) => total + days, 0);
    this.madeByRank = new Int32Array(problem.rankCount);
    this.missingByRank = new Int32Array(problem.rankCount);
    for (const location of problem.visits.location) {
      const rank = problem.locations.rank[location];
      if (rank !== NONE) this.missingByRank[rank]++;
    }
  }

  /** The route, if it has a visit. */
  worked(employee: number, day: number): Route | undefined {
    const route = this.routes[employee * this.problem.dayCount + day];
    return route !== undefined && route.length > 0 ? route : undefined;
  }

  /** The employee's first worked day after this one or, with `step` -1, the last before it. */
  nextWorked({ visitor, day }: Workday, step: 1 | -1): Route | undefined {
    for (let other = day + step; other >= 0 && other < this.problem.dayCount; other += step) {
      const route = this.worked(visitor.employee, other);
      if (route) return route;
    }
    return undefined;
  }

  assign(visit: number, route: number): void {
    const { problem } = this;
    if (problem.rankCount > 0) this.countRank(visit, Number(route >= 0) - Number(this.routeOf[visit] >= 0));
    const employee = employeeOf(problem, route);
    this.routeOf[visit] = route;
    this.employeeOf[visit] = employee;
    this.dayOf[visit] = route - employee * problem.dayCount;
  }

  /** Adds a priced route to its employee's totals, or with `sign` -1 takes it out of them. */
  count(route: Route, sign: number): void {
    if (route.length === 0) return;
    const { employee } = route.workday.visitor;
    this.workedDays[employee] += sign;
    if (this.workedDays[employee] === (sign > 0 ? 1 : 0)) {
      this.hiredCount += sign;
      this.daysOfHired += sign * this.problem.employees.availableDays[employee];
    }
    this.workedS[employee] += sign * route.workedS;
    this.activeS[employee] += sign * route.activeS;
    this.onSiteS[employee] += sign * route.onSiteS;
    this.totalActiveS += sign * route.activeS;
    this.totalOnSiteS += sign * route.onSiteS;
    this.visitsOf[employee] += sign * route.length;
  }

  private countRank(visit: number, change: number): void {
    const { locations, visits } = this.problem;
    const rank = locations.rank[visits.location[visit]];
    if (rank === NONE) return;
    this.missingByRank[rank] -= change;
    if (!(visits.pins[visit] & Pin.undroppable)) this.madeByRank[rank] += change;
  }
}
