// The cheapest ways to add one location to a plan in which nothing else moves.
import { NONE, type Problem, visitCountOf } from '../model/problem.ts';
import { Random } from '../model/random.ts';
import type { Schedule, ScheduledDay } from '../model/schedule.ts';
import { Inserter } from '../search/insertion/inserter.ts';
import { loadPlan } from '../solution/loading.ts';
import type { Solution } from '../solution/solution.ts';
import { explainDrops } from './drop-reasons.ts';
import { scheduleDay } from './schedule.ts';

const EXHAUSTIVE_VISITS = 300;
const BRANCHES = 4;

interface Way {
  price: number;
  /** The routes that it changes. */
  routes: number[];
  schedule: Schedule;
}

/** Up to `count` ways, cheapest first. Each schedule holds only the days that change.
 * If not all visits fit, there is one, which says why the rest were left out. */
export function suggestSchedules(problem: Problem, location: number, count: number): Schedule[] {
  // Routes are closed to the location, one at a time, by marking them fixed.
  const fixed = new Uint8Array(problem.routes.fixed);
  const solution = loadPlan({ ...problem, routes: { ...problem.routes, fixed } }, problem.start);
  const inserter = new Inserter(solution, new Random(0));
  Object.assign(inserter.policy, {
    forcesVisits: true,
    asksEveryone: true,
    exhaustive: problem.visitCount <= EXHAUSTIVE_VISITS,
  });

  const ways = new Map<string, Way>();
  const frontier: { closed: number[]; way: Way }[] = [];
  function explore(closed: number[]): void {
    for (const route of closed) fixed[route] = 1;
    const way = cheapestWay(solution, inserter, location);
    for (const route of closed) fixed[route] = 0;
    if (!way || ways.has(way.routes.join())) return;
    ways.set(way.routes.join(), way);
    frontier.push({ closed, way });
    frontier.sort((a, b) => b.way.price - a.way.price);
  }

  // Any other way lacks one of the routes of a way already found.
  explore([]);
  if (ways.size === 0) return [bestPartialWay(solution, inserter, location)];
  for (let expanded = 1; expanded < count; expanded++) {
    const next = frontier.pop();
    for (const route of next?.way.routes.slice(0, BRANCHES) ?? []) explore([...(next?.closed ?? []), route]);
  }
  return [...ways.values()]
    .sort((a, b) => a.price - b.price)
    .slice(0, count)
    .map((way) => way.schedule);
}

function cheapestWay(solution: Solution, inserter: Inserter, location: number): Way | undefined {
  const { firstVisit } = solution.problem.locations;
  inserter.insert(location);
  const price = solution.settle();
  const routes = Array.from(solution.roster.routeOf.subarray(firstVisit[location], firstVisit[location + 1]));
  const complete = price < Infinity && !routes.includes(NONE);
  const days = complete ? scheduleRoutes(solution, routes, location) : [];
  solution.rollBack();
  return complete ? { price, routes, schedule: { days, dropped: [] } } : undefined;
}

function bestPartialWay(solution: Solution, inserter: Inserter, location: number): Schedule {
  const { firstVisit } = solution.problem.locations;
  const visits = Array.from(
    { length: visitCountOf(solution.problem, location) },
    (_, index) => firstVisit[location] + index,
  );
  inserter.insert(location);
  solution.commitIfBelow(Infinity);
  const { routeOf } = solution.roster;
  const routes = visits.map((visit) => routeOf[visit]).filter((route) => route >= 0);
  return {
    days: scheduleRoutes(solution, routes, location),
    dropped: explainDrops(
      solution,
      visits.filter((visit) => routeOf[visit] < 0),
      () => false,
    ),
  };
}

/** With the days that now start at the location, after a night there. */
function scheduleRoutes(solution: Solution, routes: number[], location: number): ScheduledDay[] {
  const mornings = routes.filter((index) => {
    const route = solution.route(index);
    return route.workday.endsAway && route.placeAt(route.length) === location;
  });
  const changed = new Set([...routes, ...mornings.map((index) => index + 1)]);
  return [...changed]
    .filter((index) => solution.route(index).length > 0)
    .sort((a, b) => a - b)
    .map((route) => scheduleDay(solution, solution.route(route)));
}
