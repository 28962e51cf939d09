// Says which rule keeps each dropped visit out of the plan.
import { NONE, Pin, visitCountOf } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import type { DropCode, DroppedVisit } from '../model/schedule.ts';
import { allowsDay, keepsOrder, sparesMandatoryDays } from '../rules/location/days.ts';
import { allowsEmployee, hasRoomForVisitor } from '../rules/location/visitors.ts';
import { awaitsPriority } from '../rules/spanning/priorities.ts';
import { Estimator } from '../search/insertion/estimator.ts';
import { InsertionPolicy } from '../search/insertion/policy.ts';
import type { Solution } from '../solution/solution.ts';
import { excessOf, hasRoomFor } from '../state/cargo.ts';
import { OPENS_NEXT_RUN, OPENS_OWN_RUN, type Route } from '../state/route.ts';
import { droppedVisit, hasOpeningHours, LoneVisitCheck } from './impossible.ts';

/** From the furthest from a lawful place to the nearest. The nearest that any route comes is the reason. */
const OBSTACLES: DropCode[] = [
  'NO_DAY_LEFT',
  'ROUTES_FIXED',
  'NO_CAPACITY_LEFT',
  'NO_RUN_LEFT',
  'INCOMPATIBLE_WITH_ROUTES',
  'EDGE_LIMIT',
  'NO_TIME_LEFT',
  'NO_HOURS_LEFT_IN_WEEK',
  'PRIORITY_ORDER',
  'BASE_EMPLOYEE_LIMIT',
  'MANDATORY_DAY_UNAVAILABLE',
  'SAME_EMPLOYEE_REQUIRED',
  'CHEAPER_TO_DROP',
];

/** Keeps the work bounded where thousands of visits are dropped: each then looks at fewer employees. */
const PLACES_IN_ALL = 2_000_000;
const EXHAUSTIVE_PLACES = 100_000;

export function explainDrops(
  solution: Solution,
  dropped: number[],
  isUntried: (visit: number) => boolean,
): DroppedVisit[] {
  const { problem, roster } = solution;

  if (dropped.length === 0) return [];
  const loneVisits = new LoneVisitCheck(problem);
  const tried = dropped.filter((visit) => !isUntried(visit));
  const crowding = new CrowdingCheck(solution, tried.length);

  function reasonFor(visit: number): DropCode {
    if (problem.visits.pins[visit] & Pin.dropped) return 'FIXED_DROP';
    const impossible = loneVisits.obstacleTo(visit);
    const needsTrip = impossible === 'NO_TRIP_FITS';
    if (impossible && !needsTrip) return impossible;
    if (isUntried(visit)) return 'SEARCH_TIME_LIMIT';
    if (awaitsPriority(roster, problem.visits.location[visit])) return 'HIGHER_PRIORITY_DROPPED';
    const obstacle = crowding.obstacleTo(visit);
    if (needsTrip && obstacle === 'NO_TIME_LEFT') return impossible;
    return obstacle === 'NO_TIME_LEFT' && hasOpeningHours(problem, visit) ? 'NO_TIME_WHILE_OPEN' : obstacle;
  }

  return dropped.map((visit) => droppedVisit(problem, visit, reasonFor(visit)));
}

class CrowdingCheck {
  private readonly estimator: Estimator;
  private readonly exhaustive: boolean;
  private readonly placesPerVisit: number;
  private last = { visit: NONE, obstacle: OBSTACLES[0] };

  constructor(
    private readonly solution: Solution,
    visits: number,
  ) {
    this.estimator = new Estimator(solution, new InsertionPolicy(new Random(0)));
    // The exact price tells such a limit from the lack of time in the day.
    this.estimator.limitsWork = false;
    this.exhaustive = visits * (solution.visitCount + solution.roster.routes.length) <= EXHAUSTIVE_PLACES;
    this.placesPerVisit = PLACES_IN_ALL / Math.max(1, visits);
  }

  obstacleTo(visit: number): DropCode {
    const obstacle = this.followsItsLike(visit) ? this.last.obstacle : this.findObstacle(visit);
    this.last = { visit, obstacle };
    return obstacle;
  }

  private followsItsLike(visit: number): boolean {
    const { location, serviceS, allowedDays, pins, earlierRoute } = this.solution.problem.visits;
    const columns = [location, serviceS, allowedDays, pins, earlierRoute];
    return this.last.visit === visit - 1 && columns.every((column) => column[visit - 1] === column[visit]);
  }

  private findObstacle(visit: number): DropCode {
    const { problem, roster } = this.solution;
    let nearest = 0;
    let places = 0;
    for (const employee of this.employeesFor(visit)) {
      if (places > this.placesPerVisit && nearest > 0) break;
      places += roster.visitsOf[employee] + problem.dayCount;
      for (let day = 0; day < problem.dayCount; day++) {
        const index = employee * problem.dayCount + day;
        if (
          problem.routes.shift[index] === NONE ||
          !allowsDay(problem, visit, day) ||
          !this.isFreeOn(visit, day)
        )
          continue;
        nearest = Math.max(nearest, OBSTACLES.indexOf(this.obstacleOn(visit, this.solution.route(index))));
        if (nearest === OBSTACLES.length - 1) return OBSTACLES[nearest];
      }
    }
    return OBSTACLES[nearest];
  }

  /** Those who already visit the location come first. */
  private employeesFor(visit: number): number[] {
    const { problem, roster } = this.solution;
    const present = this.plannedSiblings(visit).map((sibling) => roster.employeeOf[sibling]);
    return [...new Set([...present, ...roster.visitors.keys()])].filter((employee) =>
      allowsEmployee(problem, visit, employee),
    );
  }

  private plannedSiblings(visit: number): number[] {
    const { problem, roster } = this.solution;
    const location = problem.visits.location[visit];
    const first = problem.locations.firstVisit[location];
    return Array.from({ length: visitCountOf(problem, location) }, (_, index) => first + index).filter(
      (sibling) => roster.routeOf[sibling] >= 0,
    );
  }

  /** Like visits could be numbered afresh, so only among unlike ones does their order close a day. */
  private isFreeOn(visit: number, day: number): boolean {
    const { roster, problem } = this.solution;
    if (keepsOrder(roster, visit, day)) return true;
    const { allowedDays, pins } = problem.visits;
    return this.plannedSiblings(visit).every(
      (sibling) =>
        roster.dayOf[sibling] !== day && allowedDays[sibling] === allowedDays[visit] && pins[sibling] === 0,
    );
  }

  private obstacleOn(visit: number, route: Route): DropCode {
    const { roster, problem } = this.solution;
    const { visitor, day, fixed } = route.workday;
    const location = problem.visits.location[visit];
    if (fixed) return 'ROUTES_FIXED';
    if (!hasRoomFor(problem, route, location)) {
      const fitsAlone = excessOf(problem, route, 1, 0, location) === 0;
      if (!visitor.reloads || !fitsAlone) return 'NO_CAPACITY_LEFT';
      if (!route.hasRunLeft()) return 'NO_RUN_LEFT';
    }
    const obstacle = this.obstacleAlong(visit, route);
    if (obstacle) return obstacle;
    if (!sparesMandatoryDays(roster, location, day)) return 'MANDATORY_DAY_UNAVAILABLE';
    return hasRoomForVisitor(roster, location, visitor.employee)
      ? 'CHEAPER_TO_DROP'
      : 'SAME_EMPLOYEE_REQUIRED';
  }

  private obstacleAlong(visit: number, route: Route): DropCode | undefined {
    const { solution, estimator } = this;
    let [first, last] = [1, route.length + 1];
    if (!this.exhaustive) {
      if (estimator.cheapest(visit, route, Infinity) === Infinity) return 'NO_TIME_LEFT';
      first = last = estimator.position;
    }
    const anyRuns = route.workday.maxRuns > 1 ? OPENS_OWN_RUN | OPENS_NEXT_RUN : 0;
    let nearest = 0;
    for (let position = first; position <= last; position++) {
      for (let runs = 0; runs <= anyRuns; runs++) {
        solution.spanning.objector = undefined;
        if (solution.weighInsertion(visit, route, position, runs, true) < Infinity) return undefined;
        const rank = OBSTACLES.indexOf(this.lastObstacle());
        nearest = Math.max(nearest, rank < 0 ? OBSTACLES.indexOf('NO_TIME_LEFT') : rank);
      }
    }
    return OBSTACLES[nearest];
  }

  private lastObstacle(): DropCode {
    const { spanning, pricer } = this.solution;
    return spanning.objector?.obstacle ?? pricer.obstacle;
  }
}
