// Finds why a visit cannot be made even with nothing else planned.
import { dayOf, employeeOf, hoursOn, NONE, Pin, type Problem } from '../model/problem.ts';
import type { DropCode, DroppedVisit } from '../model/schedule.ts';
import { allowsDay } from '../rules/location/days.ts';
import { mayMake } from '../rules/location/visitors.ts';
import { EditablePlan } from '../solution/editable-plan.ts';
import type { Route } from '../state/route.ts';
import { isInReachOfTrip } from './trip-reach.ts';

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

/** A rule that is the reason for a drop if the visit would fit without it. */
interface Suspect {
  code: DropCode;
  binds(problem: Problem, location: number): boolean;
  without(problem: Problem): Problem;
}

const SUSPECTS: Suspect[] = [
  {
    code: 'NO_TIME_TO_PARK',
    binds: ({ hasParking, locations }, location) => hasParking && locations.parkingS[location] > 0,
    without: (problem) => ({ ...problem, hasParking: false }),
  },
  {
    code: 'OUTSIDE_OPENING_HOURS',
    binds: ({ hours }) => hours.boundedDays.includes(1),
    without: ({ hours, ...problem }) => ({
      ...problem,
      hours: {
        ...hours,
        calendar: new Int32Array(problem.locationCount).fill(NONE),
        boundedDays: new Uint8Array(problem.dayCount),
      },
    }),
  },
  {
    code: 'NO_ROOM_IN_SPLIT_SHIFT',
    binds: ({ shifts }) => shifts.some(({ pauses }) => pauses?.some((pause) => pause.splitsShift)),
    without: (problem) => ({
      ...problem,
      shifts: problem.shifts.map(({ pauses, ...shift }) => ({
        ...shift,
        pauses: pauses?.filter((pause) => !pause.splitsShift),
      })),
    }),
  },
];

export function droppedVisit({ visits, locations }: Problem, visit: number, code: DropCode): DroppedVisit {
  const location = visits.location[visit];
  return { location, visitIndex: visit - locations.firstVisit[location], code };
}

/** Hours that only set a start are not opening hours. */
export function hasOpeningHours(problem: Problem, visit: number): boolean {
  const { firstSpan, boundsStart } = problem.hours;
  return problem.hours.boundedDays.some((_, day) => {
    const list = hoursOn(problem, problem.visits.location[visit], day);
    return list !== NONE && boundsStart.subarray(firstSpan[list], firstSpan[list + 1]).includes(0);
  });
}

export class LoneVisitCheck {
  private readonly plan: EditablePlan;
  /** Groups of routes that differ only in their day, or in which of like employees works it. */
  private readonly likeRoutes: number[][];
  private readonly checksWithout = new Map<Suspect, LoneVisitCheck>();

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
      today: undefined,
    });
    this.plan.pricer.exact = true;
  }

  /** NO_TRIP_FITS does not mean that it is impossible, but that it needs a night away. */
  obstacleTo(visit: number): DropCode | undefined {
    const { problem } = this;
    const location = problem.visits.location[visit];
    const gate = GATES[problem.access.gatesPassed[location]];
    if (gate) return gate;
    const nearest = this.nearestObstacle(visit);
    if (!nearest) return undefined;
    if (isInReachOfTrip(this.plan, visit)) return 'NO_TRIP_FITS';
    // An appointment's time is kept as hours too, which are not to blame where a break is in the way.
    const hasSetTime = problem.hours.calendar[location] !== NONE && !hasOpeningHours(problem, visit);
    if (hasSetTime && nearest === 'NO_ROOM_FOR_BREAK') return nearest;
    const isCause = (suspect: Suspect) =>
      suspect.binds(problem, location) && !this.checkWithout(suspect).nearestObstacle(visit);
    return SUSPECTS.find(isCause)?.code ?? nearest;
  }

  private nearestObstacle(visit: number): DropCode | undefined {
    const { problem, plan } = this;
    let nearest = 0;
    for (const index of this.unlikeRoutes(visit)) {
      const route = plan.route(index);
      if (!mayMake(problem, visit, route.workday.visitor.employee)) continue;
      const obstacle = this.obstacleOn(visit, route);
      if (!obstacle) return undefined;
      nearest = Math.max(nearest, OBSTACLES.indexOf(obstacle));
    }
    return OBSTACLES[nearest];
  }

  /** Of each group, one route that the visit allows for each set of hours that it and the bases have. */
  private *unlikeRoutes(visit: number): Generator<number> {
    const { problem } = this;
    const { start, finish } = problem.employees;
    for (const routes of this.likeRoutes) {
      const employee = employeeOf(problem, routes[0]);
      const places = [problem.visits.location[visit], start[employee], finish[employee]].filter(
        (place) => place !== NONE && problem.hours.calendar[place] !== NONE,
      );
      const seen = new Set<string>();
      for (const route of routes) {
        const day = dayOf(problem, route);
        if (!allowsDay(problem, visit, day)) continue;
        const key = places.map((place) => hoursOn(problem, place, day)).join();
        if (!seen.has(key)) yield route;
        if (places.length === 0) break;
        seen.add(key);
      }
    }
  }

  private checkWithout(suspect: Suspect): LoneVisitCheck {
    const check = this.checksWithout.get(suspect) ?? new LoneVisitCheck(suspect.without(this.problem));
    this.checksWithout.set(suspect, check);
    return check;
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
    return code && code !== 'NO_TRIP_FITS' ? [droppedVisit(problem, visit, code)] : [];
  });
}
