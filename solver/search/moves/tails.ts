import { NONE } from '../../model/problem.ts';
import type { Solution } from '../../solution/solution.ts';
import { graftExcess } from '../../state/cargo.ts';
import { NEGLIGIBLE_S, Route, warpOfDay } from '../../state/route.ts';
import { Segment } from '../../state/segment.ts';
import { transfer } from './exchanges.ts';
import { type Move, movableVisit, nearby, visitsOn } from './move.ts';
import { removeStrings } from './removals.ts';
import { TAIL_BLINK, TAIL_NEIGHBOURS } from './shapes.ts';

const segment = new Segment();

/** Two routes of one day change tails, so that the seed is followed by one of its neighbours. */
export const exchangeTails: Move = (context, seed) => {
  const { solution, random } = context;
  const { problem, roster } = solution;
  if (!solution.isMovable(seed)) return;
  const one = solution.route(roster.routeOf[seed]);
  const cut = one.positionOf(seed) + 1;
  let best = Infinity;
  let bestVisit = NONE;
  for (let rank = 1; rank <= TAIL_NEIGHBOURS; rank++) {
    const location = nearby(context, problem.visits.location[seed], rank);
    if (location === NONE) break;
    const visit = movableVisit(context, location, roster.dayOf[seed]);
    if (visit === NONE || roster.routeOf[visit] === roster.routeOf[seed]) continue;
    const other = solution.route(roster.routeOf[visit]);
    const otherCut = other.positionOf(visit);
    const change =
      graftPrice(solution, one, cut, other, otherCut) +
      graftPrice(solution, other, otherCut, one, cut) -
      solution.pricer.excessPrice(other);
    if (!(change < best) || random.chance(TAIL_BLINK)) continue;
    best = change;
    bestVisit = visit;
  }
  if (bestVisit === NONE) return;
  const other = solution.route(roster.routeOf[bestVisit]);
  transfer(context, [
    { visits: visitsOn(context, other.workday.route, other.positionOf(bestVisit)), route: one.workday.route },
    { visits: visitsOn(context, one.workday.route, cut), route: other.workday.route },
  ]);
  if (random.chance(0.5)) removeStrings(context, seed);
};

/** A guess at what `head` gains in price if, from `cut` on, it takes the visits of `tail` from `tailCut` on. */
function graftPrice(solution: Solution, head: Route, cut: number, tail: Route, tailCut: number): number {
  const { problem, pricer } = solution;
  const { legs, metreRate, secondRate } = head.workday.visitor;
  const from = head.placeAt(cut - 1);
  const to = tailCut > tail.length ? head.placeAt(head.length + 1) : tail.placeAt(tailCut);
  const metres = legs.metres(from, to);
  const seconds = legs.seconds(from, to, metres);
  let price = metreRate * (metres - head.metresTo(cut)) + secondRate * (seconds - head.secondsTo(cut));
  const excessLoad = graftExcess(problem, head, cut, tail, tailCut);
  if (excessLoad > 0) price += excessLoad * pricer.weights.load;
  if (!head.workday.segmented || !tail.workday.segmented) return price;
  segment.load(head.segments, Route.upTo(cut - 1));
  segment.appendStored(seconds, tail.segments, Route.onFrom(tailCut));
  const warpS = warpOfDay(segment, head.workday);
  return warpS > NEGLIGIBLE_S ? price + warpS * pricer.weights.time : price;
}
