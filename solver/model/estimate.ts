// Travel without a map: the great-circle distance with a detour, at a town speed and then an open-road one.
import { sharedFloats } from './shared.ts';
import type { Point, RoutingMode } from './travel.ts';

const EARTH_RADIUS_M = 6_371_008.8;
const TOWN_M = 10_000;
/** Up to this chord, about 190 km, three terms of the arcsine's series are exact to a micrometre. */
const SERIES_CHORD = 0.03;

export interface Pace {
  detour: number;
  townKmh: number;
  openKmh: number;
  /** Added to every leg that has a length. */
  boardingS: number;
}

export const PACES: Record<RoutingMode, Pace> = {
  driving: { detour: 1.3, townKmh: 30, openKmh: 60, boardingS: 0 },
  truck: { detour: 1.3, townKmh: 25, openKmh: 50, boardingS: 0 },
  bicycle: { detour: 1.25, townKmh: 15, openKmh: 15, boardingS: 0 },
  walking: { detour: 1.25, townKmh: 5, openKmh: 5, boardingS: 0 },
  transit: { detour: 1.3, townKmh: 20, openKmh: 20, boardingS: 600 },
};

/** The part of a public transport leg that is walked, and so counts as distance. */
export const TRANSIT_WALK_M = 500;

/** Each point as x, y and z on the unit sphere, so that a distance needs no trigonometry. */
export function toUnitVectors(points: Point[]): Float64Array {
  const vectors = sharedFloats(3 * points.length);
  points.forEach((point, index) => {
    const lat = (point.lat * Math.PI) / 180;
    const lon = (point.lon * Math.PI) / 180;
    vectors.set([Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)], 3 * index);
  });
  return vectors;
}

export function greatCircleMetres(vectors: Float64Array, from: number, to: number): number {
  const x = vectors[3 * from] - vectors[3 * to];
  const y = vectors[3 * from + 1] - vectors[3 * to + 1];
  const z = vectors[3 * from + 2] - vectors[3 * to + 2];
  const square = x * x + y * y + z * z;
  const chord = Math.sqrt(square);
  if (chord > SERIES_CHORD) return 2 * EARTH_RADIUS_M * Math.asin(Math.min(1, chord / 2));
  return EARTH_RADIUS_M * chord * (1 + square * (1 / 24 + square * (3 / 640)));
}

export function estimateMetres(pace: Pace, vectors: Float64Array, from: number, to: number): number {
  return Math.floor(greatCircleMetres(vectors, from, to) * pace.detour + 0.5);
}

export function estimateSeconds(pace: Pace, metres: number): number {
  if (metres === 0) return 0;
  // One division where one speed applies: a sum of two could round an exact half the other way.
  const thousandthsOfHour =
    metres <= TOWN_M || pace.boardingS > 0
      ? metres / pace.townKmh
      : TOWN_M / pace.townKmh + (metres - TOWN_M) / pace.openKmh;
  return Math.floor(pace.boardingS + thousandthsOfHour * 3.6 + 0.5);
}
