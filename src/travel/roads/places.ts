import { distance } from 'geokdbush';
import KDBush from 'kdbush';
import type { Point } from '../../../solver/model/index.ts';

/** Points that round to the same hundred-thousandth of a degree, about a metre, are one place. */
const STEPS_PER_DEGREE = 100_000;

export interface Place {
  /** The same in every task. */
  key: number;
  point: Point;
  /** Indexes into the task's locations. */
  locations: number[];
}

/** What the router is asked about. */
export interface Places {
  list: Place[];
  byLocation: Place[];
  byKey: Map<number, Place>;
}

export function findPlaces(points: Point[]): Places {
  const byKey = new Map<number, Place>();
  const byLocation = points.map(({ lat, lon }, location) => {
    const row = Math.round((lat + 90) * STEPS_PER_DEGREE);
    const key = row * (360 * STEPS_PER_DEGREE + 1) + Math.round((lon + 180) * STEPS_PER_DEGREE);
    const place = byKey.get(key) ?? { key, point: { lat, lon }, locations: [] };
    byKey.set(key, place);
    place.locations.push(location);
    return place;
  });
  return { list: [...byKey.values()], byLocation, byKey };
}

export const kilometresBetween = ({ point: from }: Place, { point: to }: Place) =>
  distance(from.lon, from.lat, to.lon, to.lat);

export function indexPoints(points: Point[]): KDBush {
  const index = new KDBush(points.length, 8);
  for (const { lat, lon } of points) index.add(lon, lat);
  return index.finish();
}
