// From a solution to its sketch.
import { groupBy } from '../../model/group-by.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Route } from '../../state/route.ts';
import { LegTable } from './leg-table.ts';
import { employeesOf, openRoutesOf } from './sight.ts';
import { drawSites } from './sites.ts';
import { Sketch } from './sketch.ts';
import { Tour } from './tour.ts';

/** In all its tables together, at 16 bytes each. */
const MOST_LEGS = 2 ** 22;

/** Of these employees and those who do nothing. Undefined if it would be too large, or nothing in it could move. */
export function drawSketch(solution: Solution, district: number[]): Sketch | undefined {
  const { problem, roster, pricer } = solution;
  const idle = employeesOf(solution).filter((employee) => roster.workedDays[employee] === 0);
  const routes = openRoutesOf(solution, [...new Set([...district, ...idle])]);
  const visitors = [...new Set(routes.map(({ workday }) => workday.visitor))];
  // Numbered along the routes, the nodes that are looked up together lie together.
  const clients = [...new Set(routes.flatMap(({ places, length }) => [...places.subarray(1, length + 1)]))];
  const places = [...clients, ...new Set(visitors.flatMap(({ start, finish }) => [start, finish]))];
  const travellers = [...groupBy(visitors, ({ legs }) => legs).values()];
  const alike = travellers.flatMap((group) => [
    ...groupBy(group, (each) => `${each.metreRate} ${each.secondRate}`).values(),
  ]);
  if (alike.length * places.length ** 2 > MOST_LEGS) return undefined;
  const sites = drawSites(solution, clients, routes);
  if (!sites.some(({ isFree }) => isFree)) return undefined;

  const tables: LegTable[] = [];
  for (const group of alike) {
    const table = new LegTable(group[0], places, group[0].legs.symmetric && !problem.hasParking);
    for (const { employee } of group) tables[employee] = table;
  }
  const drawTours = () => {
    const tours = new Array<Tour | undefined>(roster.routes.length).fill(undefined);
    for (const { workday } of routes) {
      const bases: [number, number] = [places.lastIndexOf(workday.start), places.lastIndexOf(workday.finish)];
      tours[workday.route] = new Tour(problem, workday, tables[workday.visitor.employee], bases);
    }
    return tours;
  };
  // A day that is fixed keeps its employee hired, whatever the sketch does.
  const hiringCosts = Float64Array.from(roster.visitors, ({ hiringCost, employee }) =>
    hasFixedWork(solution, employee) ? 0 : hiringCost,
  );
  const sketch = new Sketch(problem, pricer.weights, sites, drawTours(), drawTours(), hiringCosts);
  if (!copyRoutes(sketch, routes)) return undefined;
  sketch.mostHired = sketch.hiredCount + solution.mostHired - roster.hiredCount;
  return sketch;
}

function hasFixedWork({ problem, roster }: Solution, employee: number): boolean {
  for (let day = 0; day < problem.dayCount; day++)
    if (roster.worked(employee, day)?.workday.fixed) return true;
  return false;
}

/** False if some day overruns by more than the sketch can price. */
function copyRoutes(sketch: Sketch, routes: Route[]): boolean {
  const sites = new Map(sketch.sites.map((site) => [site.location, site]));
  for (const route of routes) {
    for (let position = 1; position <= route.length; position++) {
      const site = sites.get(route.placeAt(position));
      if (site) sketch.insert(route.visitAt(position), site, route.workday.route, position);
    }
  }
  sketch.reprice();
  sketch.commit();
  return sketch.price < Infinity;
}
