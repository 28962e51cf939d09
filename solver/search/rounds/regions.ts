// Splits a large scenario among the searches by region, and joins what they return.
import { blankPlan, copyVisit, DROPPED, type Plan } from '../../model/plan.ts';
import { employeeOf, listOf, NONE, Pin, type Problem, visitCountOf } from '../../model/problem.ts';
import { Random } from '../../model/random.ts';
import { meanDayOf } from '../../rules/spanning/balance.ts';
import { loadPlan } from '../../solution/loading.ts';
import type { PenaltyWeights } from '../../solution/pricer.ts';
import type { Scope } from '../../state/scope.ts';

/** For each region. */
const LEAST_EMPLOYEES = 6;
const LEAST_HIRED = 4;
const LEAST_VISITS = 400;

/** One of `count` regions. The same `seed` and plan give the same borders. */
export interface Region {
  index: number;
  count: number;
  seed: number;
}

/** How many regions are worth searching apart: 1 where some rule ties employees together. */
export function regionCountFor(problem: Problem, plan: Plan, searches: number): number {
  const { prices, locations, visits, employees } = problem;
  const { maxEmployees } = locations;
  const isLimited = (base: number) => base !== NONE && maxEmployees[base] < Infinity;
  const tied =
    problem.rankCount > 1 ||
    (prices.employeeBalance > 0 && !hasEqualShares(problem)) ||
    prices.perExtraEmployee + prices.perExtraPoint + prices.perExtraVisit > 0 ||
    maxEmployees.some((most, location) => Math.min(most, visitCountOf(problem, location)) > 1) ||
    employees.start.some(isLimited) ||
    employees.finish.some(isLimited) ||
    visits.pins.some((pins) => pins & Pin.undroppable);
  const most = Math.min(
    problem.employeeCount / LEAST_EMPLOYEES,
    hiredIn(problem, plan) / LEAST_HIRED,
    problem.visitCount / LEAST_VISITS,
  );
  return tied ? 1 : Math.max(1, Math.min(searches, Math.floor(most)));
}

export function hiredIn(problem: Problem, plan: Plan): number {
  const hired = new Uint8Array(problem.employeeCount);
  for (const route of plan.routes) if (route >= 0) hired[employeeOf(problem, route)] = 1;
  return hired.reduce((count, isHired) => count + isHired, 0);
}

/** Only then is balance never cheaper about a fixed figure than about the mean, as a region's price must not be. */
function hasEqualShares({ hiring, employees }: Problem): boolean {
  return !hiring && new Set(employees.availableDays.filter((days) => days > 0)).size === 1;
}

/** Cuts the employees, by the centres of their visits, into groups with about as many visits each. */
export function scopeOfRegion(problem: Problem, plan: Plan, weights: PenaltyWeights, region: Region): Scope {
  const { centres, sizes } = territories(problem, plan);
  const random = new Random(region.seed);
  let group = Array.from(sizes.keys());
  for (let { index, count } = region; count > 1; ) {
    const direction = [0, 1, 2].map(() => random.fraction() - 0.5);
    const along = centres.map((centre) =>
      centre.reduce((total, part, axis) => total + part * direction[axis], 0),
    );
    group.sort((a, b) => along[a] - along[b] || a - b);
    const lower = count >> 1;
    const cut = cutAt(group, sizes, lower / count);
    [group, index, count] =
      index < lower ? [group.slice(0, cut), index, lower] : [group.slice(cut), index - lower, count - lower];
  }
  const employees = new Uint8Array(problem.employeeCount);
  for (const employee of group) employees[employee] = 1;
  const locations = Uint8Array.from(
    { length: problem.locationCount },
    (_, location) => employees[hostOf(problem, plan, location)],
  );
  if (problem.prices.employeeBalance === 0) return { employees, locations };
  // Squares about one fixed figure add up over regions, to hardly more than those about the mean, which moves little.
  return { employees, locations, meanDay: meanDayOf(loadPlan(problem, plan, { weights }).roster) };
}

function territories(problem: Problem, plan: Plan): { centres: number[][]; sizes: number[] } {
  const { vectors } = problem.travel;
  const { start, finish } = problem.employees;
  const sizes = new Array<number>(problem.employeeCount).fill(0);
  const centres = sizes.map(() => [0, 0, 0]);
  const add = (employee: number, location: number) => {
    sizes[employee]++;
    for (let axis = 0; axis < 3; axis++) {
      centres[employee][axis] += (vectors[3 * location + axis] - centres[employee][axis]) / sizes[employee];
    }
  };
  plan.routes.forEach((route, visit) => {
    if (route >= 0) add(employeeOf(problem, route), problem.visits.location[visit]);
  });
  // An idle employee goes with the base, unless others share it: then every region should get some.
  sizes.forEach((size, employee) => {
    const base = Math.max(start[employee], finish[employee]);
    const alone = listOf(problem.employees.members, problem.employees.kind[employee]).length === 1;
    if (size === 0) add(employee, base !== NONE && alone ? base : (employee * 7919) % problem.locationCount);
  });
  return { centres, sizes };
}

function cutAt(group: number[], sizes: number[], share: number): number {
  let left = share * group.reduce((total, employee) => total + sizes[employee], 0);
  let cut = 0;
  while (cut < group.length && left > sizes[group[cut]] / 2) left -= sizes[group[cut++]];
  return cut;
}

/** Its visitor, or for a dropped location that of the nearest one that has any. */
function hostOf(problem: Problem, plan: Plan, location: number): number {
  const { firstVisit } = problem.locations;
  const { starts, items } = problem.neighbours;
  for (let slot = starts[location] - 1; slot < starts[location + 1]; slot++) {
    const near = slot < starts[location] ? location : items[slot];
    for (let visit = firstVisit[near]; visit < firstVisit[near + 1]; visit++) {
      if (plan.routes[visit] >= 0) return employeeOf(problem, plan.routes[visit]);
    }
  }
  return location % problem.employeeCount;
}

/** The regions' plans, each of which leaves out all visits but its own. */
export function joinPlans(plans: Plan[]): Plan {
  const joined = blankPlan(plans[0].routes.length);
  joined.routes.fill(DROPPED);
  for (const plan of plans) {
    for (let visit = 0; visit < plan.routes.length; visit++)
      if (plan.routes[visit] >= 0) copyVisit(plan, joined, visit);
  }
  return joined;
}
