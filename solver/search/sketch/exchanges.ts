// Moves on a sketch that shift whole stretches of visits. A site whose rules that breaks is taken out.
import { NONE, surchargeOf } from '../../model/problem.ts';
import { drawDayPairs, TAIL_BLINK, TAIL_NEIGHBOURS } from '../moves/shapes.ts';
import { removeStrings, type SketchMove, visitOn } from './removals.ts';
import type { Site } from './site.ts';
import type { Sketch } from './sketch.ts';
import type { Tour } from './tour.ts';

/** Of the exchanges of tails: those with a route of any day. */
const ANY_DAY_SHARE = 0.3;

interface Shift {
  site: Site;
  visit: number;
  route: number;
  /** The visit that it is on its new route: the one that left there, if its site had one, so that they stay in order. */
  successor: number;
}

/** Adds the shifts of a tour's visits from `cut` on. False if one of them has to stay. */
function lift({ sites, routeOf }: Sketch, tour: Tour, cut: number, route: number, shifts: Shift[]): boolean {
  for (let position = cut; position <= tour.length; position++) {
    const site = sites[tour.nodes[position]];
    if (!site.isFree) return false;
    const visit = tour.visits[position];
    let successor = visit;
    for (let other = site.firstVisit; other < site.firstVisit + site.visitCount; other++)
      if (routeOf[other] === route) successor = other;
    shifts.push({ site, visit, route, successor });
  }
  return true;
}

function transfer(sketch: Sketch, shifts: Shift[]): void {
  const { problem, dayOf } = sketch;
  for (let slot = shifts.length - 1; slot >= 0; slot--) sketch.remove(shifts[slot].visit, shifts[slot].site);
  for (const { site, route, successor } of shifts) {
    const { employee, length } = sketch.tour(route);
    if (dayOf[successor] === NONE && surchargeOf(problem, site.location, employee) < Infinity)
      sketch.insert(successor, site, route, length + 1);
  }
  for (const { site } of shifts) if (!sketch.keepsRules(site)) sketch.removeSite(site);
}

function swapRoutes(sketch: Sketch, pairs: number[][]): void {
  const shifts: Shift[] = [];
  for (const pair of pairs) {
    const one = sketch.tours[pair[0]];
    const other = sketch.tours[pair[1]];
    if (!one || !other) continue;
    if (!lift(sketch, one, 1, other.route, shifts) || !lift(sketch, other, 1, one.route, shifts)) return;
  }
  transfer(sketch, shifts);
}

export const swapDays: SketchMove = ({ sketch, random }, _, visit) => {
  const { dayCount } = sketch.problem;
  const { route, day } = sketch.tourOf(visit);
  const pairs = drawDayPairs(random, day, dayCount);
  swapRoutes(
    sketch,
    pairs.map(([one, other]) => [route - day + one, route - day + other]),
  );
};

export const swapEmployees: SketchMove = ({ sketch, random }, { nearTeams }, visit) => {
  const { dayCount, employees } = sketch.problem;
  const one = sketch.tourOf(visit).employee;
  const team = nearTeams[random.below(nearTeams.length)];
  const other = team[random.below(team.length)];
  if (employees.kind[one] === employees.kind[other]) return;
  swapRoutes(
    sketch,
    Array.from({ length: dayCount }, (_, day) => [one * dayCount + day, other * dayCount + day]),
  );
};

/** Two routes change tails, so that the seed is followed by one of its neighbours. */
export const exchangeTails: SketchMove = (easel, seed, seedVisit) => {
  const { sketch, random } = easel;
  const one = sketch.tourOf(seedVisit);
  const cut = one.positionOf(seedVisit) + 1;
  const day = random.chance(ANY_DAY_SHARE) ? NONE : one.day;
  let best = Infinity;
  let bestVisit = NONE;
  for (let rank = 0; rank < TAIL_NEIGHBOURS && rank < seed.neighbours.length; rank++) {
    const visit = visitOn(easel, seed.neighbours[rank], day);
    if (visit === NONE || sketch.routeOf[visit] < 0 || sketch.routeOf[visit] === one.route) continue;
    const other = sketch.tourOf(visit);
    const otherCut = other.positionOf(visit);
    const change =
      one.graftPrice(cut, other, otherCut, sketch.sites) + other.graftPrice(otherCut, one, cut, sketch.sites);
    if (!(change < best) || random.chance(TAIL_BLINK)) continue;
    best = change;
    bestVisit = visit;
  }
  if (bestVisit === NONE) return;
  const other = sketch.tourOf(bestVisit);
  const shifts: Shift[] = [];
  if (
    !lift(sketch, other, other.positionOf(bestVisit), one.route, shifts) ||
    !lift(sketch, one, cut, other.route, shifts)
  )
    return;
  transfer(sketch, shifts);
  if (random.chance(0.5)) removeStrings(easel, seed, seedVisit);
};
