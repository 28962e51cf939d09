import type { Place } from './places.ts';

/** One call's worth of legs: from each source to each target. */
export interface Tile {
  sources: Place[];
  targets: Place[];
}

/** Covers the wanted legs with tiles of at most `size` a side. `places` gives the order. */
export function planTiles(wanted: Map<Place, Set<Place>>, places: Place[], size: number): Tile[] {
  const ranks = new Map(places.map((place, rank) => [place, rank]));
  const byRank = (one: Place, other: Place) => (ranks.get(one) ?? 0) - (ranks.get(other) ?? 0);

  return bandsOfLikeRows(wanted, places, size).flatMap((band) => {
    const columns = new Set(band.flatMap((source) => [...(wanted.get(source) ?? [])]));
    return chunks([...columns].sort(byRank), size).map((targets) => ({
      sources: band.filter((source) => targets.some((target) => wanted.get(source)?.has(target))),
      targets,
    }));
  });
}

/** A row that wants every column, as a new customer's does, must not share tiles with rows that want one. */
function bandsOfLikeRows(wanted: Map<Place, Set<Place>>, places: Place[], size: number): Place[][] {
  const byMagnitude: Place[][] = [];
  for (const place of places) {
    const count = wanted.get(place)?.size;
    if (!count) continue;
    const magnitude = Math.floor(Math.log2(count));
    byMagnitude[magnitude] ??= [];
    byMagnitude[magnitude].push(place);
  }
  return byMagnitude.flatMap((rows) => chunks(rows, size));
}

export function splitTile({ sources, targets }: Tile): Tile[] {
  return sources.length > targets.length
    ? halves(sources).map((half) => ({ sources: half, targets }))
    : halves(targets).map((half) => ({ sources, targets: half }));
}

export const halves = <Item>(items: Item[]): Item[][] => chunks(items, Math.ceil(items.length / 2));

export function chunks<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, chunk) =>
    items.slice(chunk * size, (chunk + 1) * size),
  );
}
