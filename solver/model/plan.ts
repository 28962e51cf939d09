// A plan without times, in the flat form that passes between threads and is saved between rounds.
import { sharedBytes, sharedIntegers } from './shared.ts';

/** In place of a route: the search left the visit out. */
export const DROPPED = -1;
/** In place of a route: time ran out before the search came to the visit. */
export const UNTRIED = -2;

/** The bits of `Plan.marks`: the visit is the first of a later run, and its day ends with a night away. */
export const Mark = { opensRun: 1, endsAway: 2 } as const;

/** One entry for each visit. */
export interface Plan {
  routes: Int32Array;
  /** Orders the visits of one route. */
  positions: Int32Array;
  /** A sum of `Mark`. */
  marks: Uint8Array;
}

export function blankPlan(visitCount: number): Plan {
  return {
    routes: new Int32Array(visitCount).fill(UNTRIED),
    positions: new Int32Array(visitCount),
    marks: new Uint8Array(visitCount),
  };
}

export function blankSharedPlan(visitCount: number): Plan {
  return {
    routes: sharedIntegers(visitCount).fill(UNTRIED),
    positions: sharedIntegers(visitCount),
    marks: sharedBytes(visitCount),
  };
}

export function copyPlan(plan: Plan): Plan {
  return {
    routes: new Int32Array(plan.routes),
    positions: new Int32Array(plan.positions),
    marks: new Uint8Array(plan.marks),
  };
}

export function copyVisit(from: Plan, to: Plan, visit: number): void {
  to.routes[visit] = from.routes[visit];
  to.positions[visit] = from.positions[visit];
  to.marks[visit] = from.marks[visit];
}

export function countDropped(plan: Plan): number {
  return plan.routes.reduce((count, route) => count + Number(route < 0), 0);
}

/** The planned visits, by route and then in order. */
export function plannedVisits(plan: Plan): number[] {
  const visits: number[] = [];
  plan.routes.forEach((route, visit) => {
    if (route >= 0) visits.push(visit);
  });
  return visits.sort((a, b) => plan.routes[a] - plan.routes[b] || plan.positions[a] - plan.positions[b]);
}
