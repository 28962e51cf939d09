// What a route carries, and by how much that is over its visitor's limits.
// The limits apply to a hold: the visits of the whole day or, for one who reloads, of one run.
import { NONE, type Problem } from '../model/problem.ts';
import { OPENS_NEXT_RUN, OPENS_OWN_RUN, type Route } from './route.ts';

/** Fills in `route.carried`, and returns the excess of all its holds. */
export function weighCargo(problem: Problem, route: Route): number {
  const { measureCount, locations } = problem;
  if (measureCount === 0) return 0;
  const size = route.places.length * measureCount;
  if (route.carried.length < size) route.carried = new Float64Array(size);
  const { carried, length } = route;
  for (let measure = 0; measure < measureCount; measure++) {
    let total = 0;
    for (let position = 1; position <= length; position++) {
      total += locations.loads[route.placeAt(position) * measureCount + measure];
      carried[position * measureCount + measure] = total;
    }
  }
  let excess = 0;
  for (let first = 1, last = 0; first <= length; first = last + 1) {
    last = lastOfHold(route, first);
    excess += excessOf(problem, route, first, last, NONE);
  }
  return excess;
}

/** Of one measure, from position `first` to `last`. */
export function amountOn(
  { measureCount }: Problem,
  { carried }: Route,
  first: number,
  last: number,
  measure: number,
): number {
  return carried[last * measureCount + measure] - carried[(first - 1) * measureCount + measure];
}

/** Of a hold with the visits from `first` to `last`, which may be none, and one to `guest` unless that is NONE. */
export function excessOf(problem: Problem, route: Route, first: number, last: number, guest: number): number {
  const { measureCount, locations } = problem;
  const { limits } = route.workday.visitor;
  let excess = 0;
  for (let measure = 0; measure < measureCount; measure++) {
    const added = guest === NONE ? 0 : locations.loads[guest * measureCount + measure];
    const over = amountOn(problem, route, first, last, measure) + added - limits[measure];
    if (over > 0) excess += over;
  }
  return excess;
}

/** What a visit to `guest` adds to the excess of one who reloads, as `Route.insert` would place it. */
export function excessAddedAt(
  problem: Problem,
  route: Route,
  guest: number,
  position: number,
  runs: number,
): number {
  const first = firstOfHold(route, position - 1);
  const last = lastOfHold(route, position);
  const head = excessOf(problem, route, first, position - 1, NONE);
  const tail = excessOf(problem, route, position, last, NONE);
  const before = route.opensRunAt(position) ? head + tail : excessOf(problem, route, first, last, NONE);
  const from = runs & OPENS_OWN_RUN ? position : first;
  const to = runs & OPENS_NEXT_RUN ? position - 1 : last;
  const others = (runs & OPENS_OWN_RUN ? head : 0) + (runs & OPENS_NEXT_RUN ? tail : 0);
  return others + excessOf(problem, route, from, to, guest) - before;
}

/** Of the hold in which `head`, before `cut`, is joined to `tail` from `tailCut` on. */
export function graftExcess(
  problem: Problem,
  head: Route,
  cut: number,
  tail: Route,
  tailCut: number,
): number {
  const first = firstOfHold(head, cut - 1);
  const last = lastOfHold(tail, tailCut);
  let excess = 0;
  for (let measure = 0; measure < problem.measureCount; measure++) {
    const amount =
      amountOn(problem, head, first, cut - 1, measure) + amountOn(problem, tail, tailCut, last, measure);
    excess += Math.max(0, amount - head.workday.visitor.limits[measure]);
  }
  return excess;
}

/** Whether one of the route's holds, as they are, could take a visit to `guest`. */
export function hasRoomFor(problem: Problem, route: Route, guest: number): boolean {
  let last = 0;
  do {
    const first = last + 1;
    last = lastOfHold(route, first);
    if (excessOf(problem, route, first, last, guest) === 0) return true;
  } while (last < route.length);
  return false;
}

function firstOfHold(route: Route, position: number): number {
  let first = route.workday.visitor.reloads ? Math.max(1, position) : 1;
  while (first > 1 && !route.opensRunAt(first)) first--;
  return first;
}

function lastOfHold(route: Route, position: number): number {
  let last = route.workday.visitor.reloads ? Math.min(position, route.length) : route.length;
  while (last < route.length && !route.opensRunAt(last + 1)) last++;
  return last;
}
