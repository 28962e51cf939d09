// The sizes and shapes that moves draw, whether they work on a solution or on a sketch.
import type { Random } from '../../model/random.ts';
import { WEEK_DAYS } from '../../model/time.ts';

/** The visits that a step takes out on average; fewer where their repeats go with them. */
const MEAN_REMOVED = 10;
const MEAN_REMOVED_WITH_REPEATS = 6;
const LONGEST_STRING = 10;
/** The chance that a split string spares no further visit. */
const SPARING_ENDS = 0.1;
const LARGEST_CLUSTER = 10;
const LARGEST_DISTRICT = 40;

/** Of the steps that remove strings: those whose strings all lie on one day. */
export const ONE_DAY_SHARE = 0.6;
/** A day or a territory with more visits is not removed whole. */
export const LONGEST_DAY = 30;
export const LARGEST_TERRITORY = 60;
/** Tails are exchanged with the route of one of this many neighbours, each of which may be overlooked. */
export const TAIL_NEIGHBOURS = 16;
export const TAIL_BLINK = 0.1;

export const meanRemoved = (withRepeats: boolean): number =>
  withRepeats ? MEAN_REMOVED_WITH_REPEATS : MEAN_REMOVED;

export const longestString = (visitCount: number, routeCount: number): number =>
  Math.min(LONGEST_STRING, Math.max(2, visitCount / Math.max(1, routeCount)));

export const drawStringCount = (random: Random, removed: number, longest: number): number =>
  1 + random.below((4 * removed) / (1 + longest) - 1);

/** Fills `positions` with a string that spans `position` on a route of this length, and returns its size. */
export function drawString(
  random: Random,
  length: number,
  position: number,
  longest: number,
  positions: number[],
): number {
  const size = 1 + random.below(Math.min(length, longest));
  // A split string spares some visits in its middle.
  let spared = 0;
  if (size > 1 && size < length && random.chance(0.5)) {
    do spared++;
    while (size + spared < length && !random.chance(SPARING_ENDS));
  }
  const span = size + spared;
  const earliest = Math.max(1, position - span + 1);
  const first = earliest + random.below(Math.min(position, length - span + 1) - earliest + 1);
  const split = 1 + random.below(size - 1);
  for (let index = 0; index < size; index++) positions[index] = first + index + (index < split ? 0 : spared);
  return size;
}

export const drawClusterSize = (random: Random): number => 1 + random.below(LARGEST_CLUSTER);

export const drawDistrictSize = (random: Random): number =>
  LARGEST_CLUSTER + random.below(LARGEST_DISTRICT - LARGEST_CLUSTER);

/** Pairs of days that lie the same distance apart, one of them with `day`: in one week, or in every week or fortnight. */
export function drawDayPairs(random: Random, day: number, dayCount: number): [number, number][] {
  const reach = random.chance(0.5) ? 1 : 1 + random.below(WEEK_DAYS);
  const shift = random.chance(0.5) ? reach : -reach;
  const period = [dayCount, WEEK_DAYS, 2 * WEEK_DAYS][random.below(3)];
  const pairs: [number, number][] = [];
  for (let one = day % period; one < dayCount && reach % period !== 0; one += period)
    if (one + shift >= 0 && one + shift < dayCount) pairs.push([one, one + shift]);
  return pairs;
}
