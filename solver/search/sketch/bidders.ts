import { NONE, surchargeOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { IndexSet } from '../../state/index-set.ts';
import type { Site } from './site.ts';
import type { Sketch } from './sketch.ts';

/** A site asks the visitors of this many neighbours. */
const NEIGHBOURS_FOR_EMPLOYEES = 16;
/** Where any number may visit it, it asks the routes of this many, and of more until there are enough. */
const NEIGHBOURS_FOR_ROUTES = 12;
const FEWEST_ROUTES = 6;
/** Shares of the sites that ask someone from a near base too, and those that ask all their neighbours. */
const ASKING_NEAR_BASE = 0.15;
const ASKING_ALL = 0.03;

/** Picks who is worth asking for an offer for a site. */
export class Bidders {
  /** Only those who had the site are asked, if their number is limited. */
  keepsEmployees = false;
  /** An employee who is to take nothing. */
  banned = NONE;
  /** For a site that limits its visitors: those who stay, and those of whom one may join them. */
  readonly team: IndexSet;
  readonly newcomers: IndexSet;
  /** For any other site: the routes in use that bid, in a linked list for each day. */
  readonly firstRoute: Int32Array;
  readonly nextRoute: Int32Array;
  private readonly routes: IndexSet;

  constructor(
    private readonly sketch: Sketch,
    private readonly random: Random,
  ) {
    const { dayCount, employeeCount } = sketch.problem;
    this.team = new IndexSet(employeeCount);
    this.newcomers = new IndexSet(employeeCount);
    this.firstRoute = new Int32Array(dayCount);
    this.nextRoute = new Int32Array(sketch.tours.length);
    this.routes = new IndexSet(sketch.tours.length);
  }

  gatherEmployees(site: Site): void {
    const { sketch, team, newcomers, random } = this;
    const { routeOf, formerEmployee } = sketch;
    const { firstVisit, visitCount, mostVisitors, neighbours, nearTeams } = site;
    team.clear();
    newcomers.clear();
    for (let visit = firstVisit; visit < firstVisit + visitCount; visit++)
      if (routeOf[visit] >= 0) team.add(sketch.tourOf(visit).employee);
    if (team.size === mostVisitors) return;
    for (let index = 0, skipped = random.below(visitCount); index < visitCount; index++) {
      const visit = firstVisit + ((index + skipped) % visitCount);
      if (routeOf[visit] < 0)
        this.admit(team.size < mostVisitors - 1 ? team : newcomers, site, formerEmployee[visit]);
    }
    if (this.keepsEmployees && team.size + newcomers.size > 0) return;
    for (
      let rank = 0;
      rank < neighbours.length && (rank < NEIGHBOURS_FOR_EMPLOYEES || newcomers.size < 2);
      rank++
    ) {
      const visit = neighbours[rank].firstVisit;
      if (routeOf[visit] >= 0) this.admit(newcomers, site, sketch.tourOf(visit).employee);
    }
    if (newcomers.size < 2 || random.chance(ASKING_NEAR_BASE)) {
      const near = nearTeams[random.below(nearTeams.length)];
      this.admit(newcomers, site, near[random.below(near.length)]);
    }
  }

  gatherRoutes(site: Site): void {
    const { sketch, routes, firstRoute } = this;
    const { routeOf, touchedRoutes } = sketch;
    const { neighbours } = site;
    routes.clear();
    for (let day = 0; day < firstRoute.length; day++) firstRoute[day] = NONE;
    const asked = this.random.chance(ASKING_ALL) ? neighbours.length : NEIGHBOURS_FOR_ROUTES;
    for (let rank = 0; rank < neighbours.length && (rank < asked || routes.size < FEWEST_ROUTES); rank++) {
      const { firstVisit, visitCount } = neighbours[rank];
      for (let visit = firstVisit; visit < firstVisit + visitCount; visit++) {
        const route = routeOf[visit];
        if (route >= 0 && !routes.has(route)) this.addRoute(site, route);
      }
    }
    // The routes that have just lost visits have room.
    for (let slot = 0; slot < touchedRoutes.size; slot++)
      if (!routes.has(touchedRoutes.items[slot])) this.addRoute(site, touchedRoutes.items[slot]);
  }

  /** One of like employees who has nothing to do on the day, if possible one who is hired; else NONE. */
  idleOn(day: number, employees: number[]): number {
    const { sketch } = this;
    const { dayCount } = sketch.problem;
    let idle = NONE;
    for (let slot = 0; slot < employees.length; slot++) {
      const employee = employees[slot];
      if (sketch.tours[employee * dayCount + day]?.length !== 0 || employee === this.banned) continue;
      if (sketch.hiringPrice(employee) === 0) return employee;
      idle = employee;
    }
    return idle;
  }

  private admit(group: IndexSet, site: Site, employee: number): void {
    if (!group.has(employee) && !this.team.has(employee) && this.mayVisit(employee, site))
      group.add(employee);
  }

  private addRoute(site: Site, route: number): void {
    const { day, employee, length } = this.sketch.tour(route);
    if (length === 0 || !this.mayVisit(employee, site)) return;
    this.routes.add(route);
    this.nextRoute[route] = this.firstRoute[day];
    this.firstRoute[day] = route;
  }

  private mayVisit(employee: number, { location }: Site): boolean {
    return employee !== this.banned && surchargeOf(this.sketch.problem, location, employee) < Infinity;
  }
}
