import pMap from 'p-map';
import { isRefusal } from '../routers/errors.ts';
import type { Router } from '../routers/router.ts';
import type { Link } from './link.ts';
import type { Place, Places } from './places.ts';
import { districts, halves } from './tiles.ts';

/** How far each location is from the nearest road, in metres; Infinity off the map. */
export async function locateAll(
  { router, settings, cache, topic }: Link,
  places: Places,
): Promise<Float64Array> {
  const snaps = topic('snaps');
  const known = new Map(places.list.map((place) => [place, cache.read(snaps, place.key).at(0)?.[0]]));
  const unknown = places.list.filter((place) => known.get(place) === undefined);

  const locateChunk = async (chunk: Place[]) => {
    const located = await locate(router, chunk);
    for (const [place, metres] of located) known.set(place, metres);
    cache.add(
      snaps,
      located.map(([place, metres]) => [place.key, [metres]]),
    );
  };
  await pMap(districts(unknown, settings.tileSize), locateChunk, { concurrency: settings.concurrency });
  return Float64Array.from(places.byLocation, (place) => known.get(place) ?? Infinity);
}

/** One bad point may spoil a whole call: halving finds it. */
async function locate(router: Router, places: Place[]): Promise<[Place, metres: number][]> {
  try {
    const metres = await router.locate(places.map((place) => place.point));
    return places.map((place, index) => [place, metres[index]]);
  } catch (error) {
    if (places.length === 1 && isRefusal(error, 'no-way')) return [[places[0], Infinity]];
    if (places.length === 1 || !isRefusal(error, 'no-way', 'too-many', 'too-long')) throw error;
    const [first, second] = halves(places);
    return [...(await locate(router, first)), ...(await locate(router, second))];
  }
}
