// The orders in which a step puts locations back. Each gives a key, and the lowest goes first.
import { type Problem, visitCountOf } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { DAY_S } from '../../model/time.ts';

type Order = (problem: Problem, location: number, remoteness: number, chance: number) => number;

const atRandom: Order = (_problem, _location, _remoteness, chance) => chance;
const farthestFirst: Order = (_problem, _location, remoteness) => -remoteness;
const dearestFirst: Order = (problem, location, remoteness, chance) =>
  -visitCountOf(problem, location) * remoteness * (1 + chance);
export const worthiestFirst: Order = ({ locations, visits }, location, _remoteness, chance) =>
  -(locations.drop.perUnit[location] * (1 + chance)) / (1 + visits.serviceS[locations.firstVisit[location]]);
const nearestFirst: Order = (_problem, _location, remoteness) => remoteness;
const largestFirst: Order = (problem, location, _remoteness, chance) =>
  -visitCountOf(problem, location) *
    (problem.locations.bulk[location] || problem.visits.serviceS[problem.locations.firstVisit[location]]) -
  chance;
const tightestFirst: Order = (problem, location, _remoteness, chance) => {
  const visit = problem.locations.firstVisit[location];
  const widthS = Math.min(problem.visits.closes[visit] - problem.visits.opens[visit], DAY_S);
  return widthS / visitCountOf(problem, location) + chance;
};

/** Each is drawn as often as it is listed. */
const ORDERS = [
  atRandom,
  atRandom,
  atRandom,
  atRandom,
  largestFirst,
  largestFirst,
  largestFirst,
  farthestFirst,
  farthestFirst,
  tightestFirst,
  tightestFirst,
  dearestFirst,
  dearestFirst,
  dearestFirst,
  nearestFirst,
];

export const drawOrder = (random: Random): Order => ORDERS[random.below(ORDERS.length)];
