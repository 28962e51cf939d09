// Finds why a visit cannot be made even with nothing else planned.
import { dayOf, NONE, Pin, type Problem, surchargeOf } from '../model/problem.ts';
import type { DropCode, DroppedVisit } from '../model/schedule.ts';
import { allowsDay } from '../rules/location/days.ts';
import { EditablePlan } from '../solution/editable-plan.ts';
import type { Route } from '../state/route.ts';

/** In the order of `Access.gatesPassed`. */
const GATES: DropCode[] = ['NO_EMPLOYEE_WITH_TAGS', 'NO_EMPLOYEE_IN_ZONE', 'UNREACHABLE'];

/** From the furthest from a lawful day to the nearest. The nearest that any day comes is the reason. */
const OBSTACLES: DropCode[] = [
  'NO_WORKING_DAY',
  'OVER_CAPACITY',
  'UNREACHABLE',
  'RIDE_TOO_LONG',
  'LONGER_THAN_SHIFT',
  'WINDOW_OUTSIDE_SHIFT',
  'NO_ROOM_FOR_BREAK',
];

export function droppedVisit({ visits, locations }: Problem, visit: number, code: DropCode): DroppedVisit {
  const location = visits.location[visit];
  return { location, visitIndex: visit - locations.firstVisit[location], code };
}

export class LoneVisitCheck {
  private readonly plan: EditablePlan;
  /** Groups of routes that differ only in their day, or in which of like employees works it. */
  private readonly likeRoutes: number[][];
  private withoutParking: LoneVisitCheck | undefined;

  constructor(private readonly problem: Problem) {
    const { routes, employees, dayCount } = problem;
    const groups = new Map<string, Map<number, number>>();
    routes.shift.forEach((shift, route) => {
      if (shift === NONE) return;
      const key = `${employees.kind[Math.floor(route / dayCount)]} ${shift} ${routes.hardFinishS[route]}`;
      const days = groups.get(key) ?? new Map<number, number>();
      groups.set(key, days.set(dayOf(problem, route), route));
    });
    this.likeRoutes = [...groups.values()].map((days) => [...days.values()]);
    // Fixed days are priced leniently, which would hide every obstacle.
    this.plan = new EditablePlan({
      ...problem,
      routes: { ...routes, fixed: new Uint8Array(routes.fixed.length) },
    });
    this.plan.pricer.exact = true;
  }

  obstacleTo(visit: number): DropCode | undefined {
    const { problem, plan } = this;
    const gate = GATES[problem.access.gatesPassed[problem.visits.location[visit]]];
    if (gate) return gate;
    let nearest = 0;
    for (const routes of this.likeRoutes) {
      const index = routes.find((route) => allowsDay(problem, visit, dayOf(problem, route)));
      if (index === undefined) continue;
      const route = plan.route(index);
      if (surchargeOf(problem, problem.visits.location[visit], route.workday.visitor.employee) === Infinity)
        continue;
      const obstacle = this.obstacleOn(visit, route);
      if (!obstacle) return undefined;
      nearest = Math.max(nearest, OBSTACLES.indexOf(obstacle));
    }
    return this.fitsWithoutParking(visit) ? 'NO_TIME_TO_PARK' : OBSTACLES[nearest];
  }

  private fitsWithoutParking(visit: number): boolean {
    const { problem } = this;
    if (!problem.hasParking || problem.locations.parkingS[problem.visits.location[visit]] === 0) return false;
    this.withoutParking ??= new LoneVisitCheck({ ...problem, hasParking: false });
    return this.withoutParking.obstacleTo(visit) === undefined;
  }

  private obstacleOn(visit: number, empty: Route): DropCode | undefined {
    const { pricer } = this.plan;
    const route = this.plan.trial(empty);
    route.insert(1, visit, this.problem.visits.location[visit], 0);
    pricer.price(route);
    if (route.cost < Infinity) return undefined;
    if (pricer.obstacle === 'NO_CAPACITY_LEFT') return 'OVER_CAPACITY';
    if (pricer.obstacle !== 'NO_TIME_LEFT') return pricer.obstacle;
    return route.busyS > route.workday.hardRoomS ? 'LONGER_THAN_SHIFT' : 'WINDOW_OUTSIDE_SHIFT';
  }
}

export function findImpossibleVisits(problem: Problem): DroppedVisit[] {
  const check = new LoneVisitCheck(problem);
  return Array.from(problem.visits.pins).flatMap((pins, visit) => {
    const code = pins & Pin.dropped ? undefined : check.obstacleTo(visit);
    return code ? [droppedVisit(problem, visit, code)] : [];
  });
}
