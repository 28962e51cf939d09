import type { Place } from './places.ts';

/** From each place, the places that a leg is wanted to. No set is empty. */
export type WantedLegs = Map<Place, Set<Place>>;

/** One call's worth of legs: from each source to each target, whether wanted or not. */
export interface Tile {
  sources: Place[];
  targets: Place[];
}

/** Rows share tiles unless one is about this many times as long as the other. */
const UNLIKE_RATIO = 4;

export const areaOf = ({ sources, targets }: Tile) => sources.length * targets.length;

export function tileOf(legs: WantedLegs): Tile {
  return { sources: [...legs.keys()], targets: [...new Set([...legs.values()].flatMap((row) => [...row]))] };
}

export function addLeg(legs: WantedLegs, from: Place, to: Place): void {
  legs.set(from, (legs.get(from) ?? new Set<Place>()).add(to));
}

/** Shares the legs out among compact tiles of at most `size` a side. */
export function planTiles(legs: WantedLegs, size: number): WantedLegs[] {
  return groupLikeRows(legs)
    .flatMap((sources) => bySources(legs, districts(sources, size)))
    .flatMap((band) => byTargets(band, districts(tileOf(band).targets, size)));
}

/** A row that wants every column, as a new customer's does, must not share tiles with rows that want one. */
function groupLikeRows(legs: WantedLegs): Place[][] {
  const lengths = Int32Array.from(legs.values(), (row) => row.size).sort();
  const usual = lengths[lengths.length >> 1];
  const groups = new Map<number, Place[]>();
  for (const [source, row] of legs) {
    const magnitude = Math.trunc(Math.log(row.size / usual) / Math.log(UNLIKE_RATIO));
    const group = groups.get(magnitude) ?? [];
    groups.set(magnitude, group);
    group.push(source);
  }
  return [...groups.values()];
}

/** Halves the side that has more places or, `byExtent`, the one that is wider on the map. */
export function splitTile(legs: WantedLegs, { byExtent = false } = {}): WantedLegs[] {
  const { sources, targets } = tileOf(legs);
  const sizeOf = (side: Place[]) => (byExtent ? Math.max(...extentOf(side)) : side.length);
  return targets.length === 1 || sizeOf(sources) > sizeOf(targets)
    ? bySources(legs, halves(sources))
    : byTargets(legs, halves(targets));
}

function bySources(legs: WantedLegs, groups: Place[][]): WantedLegs[] {
  return groups.map((sources) => new Map(sources.map((source) => [source, legs.get(source) ?? new Set()])));
}

function byTargets(legs: WantedLegs, groups: Place[][]): WantedLegs[] {
  return groups.map((targets) => {
    const part: WantedLegs = new Map();
    for (const [source, row] of legs) {
      for (const target of targets) if (row.has(target)) addLeg(part, source, target);
    }
    return part;
  });
}

export const halves = (places: Place[]): Place[][] => districts(places, Math.ceil(places.length / 2));

/** The fewest groups of at most `size`, each as compact as cuts across the wider direction make it. */
export function districts(places: Place[], size: number): Place[][] {
  if (places.length <= size) return places.length > 0 ? [places] : [];
  const [height, width] = extentOf(places);
  const axis = height > width ? 'lat' : 'lon';
  const sorted = places.toSorted((one, other) => one.point[axis] - other.point[axis]);
  const cut = size * Math.floor(Math.ceil(places.length / size) / 2);
  return [...districts(sorted.slice(0, cut), size), ...districts(sorted.slice(cut), size)];
}

/** Both in degrees of latitude. */
function extentOf(places: Place[]): [height: number, width: number] {
  const span = (axis: 'lat' | 'lon') => {
    const degrees = Float64Array.from(places, ({ point }) => point[axis]).sort();
    return degrees[degrees.length - 1] - degrees[0];
  };
  return [span('lat'), span('lon') * Math.cos((places[0].point.lat * Math.PI) / 180)];
}
