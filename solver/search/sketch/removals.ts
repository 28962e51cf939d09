// Moves on a sketch that only take visits out.
import { NONE } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import {
  drawClusterSize,
  drawDistrictSize,
  drawString,
  drawStringCount,
  LARGEST_TERRITORY,
  LONGEST_DAY,
  longestString,
  meanRemoved,
  ONE_DAY_SHARE,
} from '../moves/shapes.ts';
import type { Bidders } from './bidders.ts';
import type { Placer } from './placer.ts';
import type { Site } from './site.ts';
import type { Sketch } from './sketch.ts';

/** What every move on a sketch works with. */
export interface Easel {
  sketch: Sketch;
  bidders: Bidders;
  placer: Placer;
  random: Random;
}

/** The first half of a step: takes visits out, or shifts them, around one visit of a free site. */
export type SketchMove = (easel: Easel, seed: Site, visit: number) => void;

/** Of the steps that remove strings: those that take the repeats of their visits too. */
const WITH_REPEATS_SHARE = 0.35;
const positions: number[] = [];

/** The site's visit on `day`, or with NONE any one of them; NONE if there is none. */
export function visitOn({ sketch, random }: Easel, site: Site, day: number): number {
  if (day === NONE) return site.firstVisit + random.below(site.visitCount);
  for (let visit = site.firstVisit; visit < site.firstVisit + site.visitCount; visit++)
    if (sketch.dayOf[visit] === day) return visit;
  return NONE;
}

export const removeStrings: SketchMove = (easel, seed, seedVisit) => {
  const { sketch, placer, random } = easel;
  const { touchedRoutes, touchedNodes, routeOf } = sketch;
  const day = random.chance(ONE_DAY_SHARE) ? sketch.dayOf[seedVisit] : NONE;
  const withRepeats = placer.steadyWeekdays || random.chance(WITH_REPEATS_SHARE);
  const longest = longestString(sketch.visitCount, sketch.routeCount);
  // After another move, the routes that it changed are the very ones to cut.
  const onePerRoute = touchedRoutes.size === 0;
  let strings = drawStringCount(random, meanRemoved(withRepeats && sketch.problem.dayCount > 1), longest);
  for (let rank = -1; strings > 0 && rank < seed.neighbours.length; rank++) {
    const visit = rank < 0 ? seedVisit : visitOn(easel, seed.neighbours[rank], day);
    if (visit === NONE || routeOf[visit] < 0 || (onePerRoute && touchedRoutes.has(routeOf[visit]))) continue;
    removeString(easel, visit, longest);
    strings--;
  }
  for (let slot = 0; withRepeats && slot < touchedNodes.size; slot++)
    sketch.removeSite(sketch.sites[touchedNodes.items[slot]]);
};

function removeString({ sketch, random }: Easel, visit: number, longest: number): void {
  // The tour's first edit is made on a copy, so it keeps the earlier positions either way.
  const tour = sketch.tourOf(visit);
  const size = drawString(random, tour.length, tour.positionOf(visit), longest, positions);
  for (let index = size - 1; index >= 0; index--) {
    const site = sketch.sites[tour.nodes[positions[index]]];
    if (site.isFree) sketch.remove(tour.visits[positions[index]], site);
  }
}

function removeNearest(sketch: Sketch, seed: Site, count: number): void {
  sketch.removeSite(seed);
  for (let rank = 0; rank < count - 1 && rank < seed.neighbours.length; rank++)
    sketch.removeSite(seed.neighbours[rank]);
}

export const removeCluster: SketchMove = ({ sketch, random }, seed) =>
  removeNearest(sketch, seed, drawClusterSize(random));

export const removeDistrict: SketchMove = ({ sketch, bidders, random }, seed, visit) => {
  bidders.keepsEmployees = false;
  if (sketch.problem.employeeCount > 1 && random.chance(0.5)) bidders.banned = sketch.tourOf(visit).employee;
  removeNearest(sketch, seed, drawDistrictSize(random));
};

function removeSitesOn(sketch: Sketch, route: number): void {
  for (let position = sketch.tours[route]?.length ?? 0; position > 0; position--)
    sketch.removeSite(sketch.sites[sketch.tour(route).nodes[position]]);
}

export const removeDay: SketchMove = ({ sketch }, _, visit) => {
  if (sketch.tourOf(visit).length <= LONGEST_DAY) removeSitesOn(sketch, sketch.routeOf[visit]);
};

export const closeTerritory: SketchMove = ({ sketch, bidders }, _, visit) => {
  const { employee } = sketch.tourOf(visit);
  const { dayCount } = sketch.problem;
  if (sketch.visitsOf[employee] > LARGEST_TERRITORY) return;
  for (let day = 0; day < dayCount; day++) removeSitesOn(sketch, employee * dayCount + day);
  bidders.banned = employee;
};
