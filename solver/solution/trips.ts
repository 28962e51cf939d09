// Trips: days that are joined by nights away. While a step rebuilds one, a day of it may be empty for a while.
import { dayOf, employeeOf, NONE } from '../model/problem.ts';
import { NEGLIGIBLE_S, Route, warpOfDay } from '../state/route.ts';
import { Segment } from '../state/segment.ts';
import type { EditablePlan } from './editable-plan.ts';
import { breachFloor, toleratedPrice } from './pricer.ts';

/** As a share of the way home, which the day before must go if this one stays empty. */
const EMPTY_DAY_PULL = 0.25;
/** Enough to outweigh a visit's gaps and its earlier day. */
const INSISTENT_PULL = 20;

const segment = new Segment();

/** The first and the last route of the trip that holds this one, which may be all of it. */
export function tripAround(
  { roster: { routes } }: EditablePlan,
  index: number,
): [first: number, last: number] {
  let [first, last] = [index, index];
  while (routes[first]?.workday.startsAway) first--;
  while (routes[last]?.workday.endsAway) last++;
  return [first, last];
}

/** Whether the search may let a route that ends at its base end away instead. */
export function mayEndAway(plan: EditablePlan, index: number): boolean {
  const { problem, roster } = plan;
  if (dayOf(problem, index) === problem.dayCount - 1) return false;
  if (!plan.isOpen(index) || !plan.isOpen(index + 1)) return false;
  if (plan.route(index).workday.underway?.isBack) return false;
  const nights = tripAround(plan, index + 1)[1] - tripAround(plan, index)[0];
  return nights <= roster.visitors[employeeOf(problem, index)].terms.nightsAway.mostInARow;
}

/** Gives up each night, unless it is fixed, that the edits have left without a visit before it or after it. */
export function closeTrips(plan: EditablePlan): void {
  const { touchedRoutes } = plan;
  for (let closed = true; closed; ) {
    closed = false;
    for (let slot = 0; slot < touchedRoutes.size; slot++) {
      const { length, workday } = plan.route(touchedRoutes.items[slot]);
      const closesAfter = length === 0 && workday.endsAway;
      const closesBefore = length === 0 && workday.startsAway && plan.isOpen(workday.route - 1);
      if (closesAfter) plan.setNight(workday.route, false);
      if (closesBefore) plan.setNight(workday.route - 1, false);
      closed ||= closesAfter || closesBefore;
    }
    if (closed) plan.reprice();
  }
}

/** An empty day of a trip is to be travelled anyway, so its first visit is spared this much of what it adds. */
export function emptyDayCredit(plan: EditablePlan, route: Route): number {
  const { visitor, away, endsAway, finish } = route.workday;
  if (away === 0 || route.length > 0) return 0;
  const price = (from: number, to: number) => {
    const metres = visitor.legs.metres(from, to);
    const total = visitor.metreRate * metres + visitor.secondRate * visitor.legs.seconds(from, to, metres);
    return total < Infinity ? total : 0;
  };
  const from = route.placeAt(0);
  const to = endsAway ? plan.route(route.workday.route + 1).placeAt(0) : finish;
  const wayHome = endsAway ? price(to, visitor.finish) : price(visitor.start, from);
  return route.estimate + price(from, to) + (plan.insistsOnTrips ? INSISTENT_PULL : EMPTY_DAY_PULL) * wayHome;
}

/** An estimate of what the next day gains in price if the route, which ends away, comes to end at `place`. */
export function morningPrice(plan: EditablePlan, route: Route, place: number): number {
  const next = plan.route(route.workday.route + 1);
  const { workday } = next;
  const { legs, metreRate, secondRate } = workday.visitor;
  const isVague = next.length === 0 && workday.endsAway;
  const to = isVague ? NONE : next.placeAt(1);
  const metres = legs.metres(place, to);
  const seconds = legs.seconds(place, to, metres);
  if (workday.fixed || metres + seconds === Infinity) return Infinity;
  const addedS = seconds - legs.secondsBetween(next.placeAt(0), to);
  const price = metreRate * (metres - legs.metres(next.placeAt(0), to)) + secondRate * addedS;
  if (next.length === 0) return Number.isFinite(price) ? price : 0;

  let warpS = next.busyS + next.restS + addedS - workday.roomS;
  if (workday.segmented) {
    segment.set(0, 0, workday.startOpens, workday.startCloses);
    segment.appendStored(seconds, next.segments, Route.onFrom(1));
    warpS = Math.max(warpS, warpOfDay(segment, workday));
  }
  const overrunPrice = (overS: number) =>
    overS > NEGLIGIBLE_S
      ? Math.min(breachFloor(workday, overS), toleratedPrice(workday, overS, plan.pricer.weights))
      : 0;
  const standing = overrunPrice(next.warpS);
  return standing < Infinity ? price + overrunPrice(warpS) - standing : price;
}
