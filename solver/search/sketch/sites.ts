import { groupBy } from '../../model/group-by.ts';
import { listOf, NONE, type Problem, surchargeOf, visitCountOf } from '../../model/problem.ts';
import { steadyGap } from '../../rules/location/gaps.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Route } from '../../state/route.ts';
import { remotenessOf } from '../construction/rebuild.ts';
import { Patterns } from './patterns.ts';
import { isFree } from './sight.ts';
import type { Site } from './site.ts';

/** A site for each of the `clients`, whom these routes visit. */
export function drawSites(solution: Solution, clients: number[], routes: Route[]): Site[] {
  const { problem, roster } = solution;
  const { locations, visits } = problem;
  const employees = new Set(routes.map(({ workday }) => workday.visitor.employee));
  const teamsByKind = groupBy([...employees], (employee) => problem.employees.kind[employee]);
  const teams = [...teamsByKind.values()];
  const patternsOf = patternsFor(problem, routes);

  const sites = clients.map((location, node): Site => {
    const firstVisit = locations.firstVisit[location];
    const visitCount = visitCountOf(problem, location);
    const serviceS = visits.serviceS[firstVisit];
    const patterns = patternsOf(location, NONE);
    const steadyPatterns = patternsOf(location, steadyGap(problem, location));
    const isInside = roster.employeeOf
      .subarray(firstVisit, firstVisit + visitCount)
      .every((employee) => employees.has(employee));
    const prices = teams.map(([employee]) => {
      const { visitRate, secondRate, serviceMultiplier } = roster.visitors[employee];
      return surchargeOf(problem, location, employee) + visitRate + secondRate * serviceMultiplier * serviceS;
    });
    const nearTeams = Array.from(listOf(problem.nearKinds, location), (kind) => teamsByKind.get(kind)).filter(
      (team) => team !== undefined,
    );
    return {
      location,
      node,
      firstVisit,
      visitCount,
      isFree: isInside && isFree(solution, location),
      mostVisitors:
        locations.maxEmployees[location] < visitCount ? locations.maxEmployees[location] : Infinity,
      patterns,
      steadyPatterns: steadyPatterns.isEmpty ? patterns : steadyPatterns,
      serviceS,
      load: problem.measureCount > 0 ? locations.loads[location] : 0,
      leastPrice: prices.reduce((least, price) => Math.min(least, price)),
      remoteness: remotenessOf(solution, location),
      neighbours: [],
      nearTeams: nearTeams.length > 0 ? nearTeams : teams.filter((_, index) => prices[index] < Infinity),
    };
  });

  const siteAt = new Array<Site | undefined>(problem.locationCount).fill(undefined);
  for (const site of sites) siteAt[site.location] = site;
  for (const { location, neighbours } of sites) {
    for (const near of listOf(problem.neighbours, location)) if (siteAt[near]) neighbours.push(siteAt[near]);
  }
  return sites;
}

/** Locations with the same rules about days share their patterns. */
function patternsFor(problem: Problem, routes: Route[]): (location: number, onlyGap: number) => Patterns {
  const { firstVisit, minGap, maxGap, lastVisitDay, reachEnds, wraps, tooSoon, tooLate } = problem.locations;
  const tariffs = [tooSoon, tooLate].flatMap(({ fixed, perUnit }) => [fixed, perUnit]);
  const columns = [minGap, maxGap, lastVisitDay, reachEnds, wraps, problem.hours.calendar, ...tariffs];
  const isWorked = new Array<boolean>(problem.dayCount).fill(false);
  for (const { workday } of routes) isWorked[workday.day] = true;
  const known = new Map<string, Patterns>();
  return (location, onlyGap) => {
    const days = problem.visits.allowedDays.subarray(firstVisit[location], firstVisit[location + 1]);
    const key = `${onlyGap} ${columns.map((column) => column[location])} ${days}`;
    const patterns = known.get(key) ?? new Patterns(problem, location, isWorked, onlyGap);
    known.set(key, patterns);
    return patterns;
  };
}
