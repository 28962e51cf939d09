// Fills in a table's unknown legs: from the cache, and then from the router.
import pMap from 'p-map';
import type { SparseTable } from '../../../solver/model/index.ts';
import type { Avoidance, RoadLeg } from '../routers/router.ts';
import type { Link } from './link.ts';
import type { Place, Places } from './places.ts';
import { forEachInRow, hasUnknown, isUnknown, setLeg } from './table.ts';
import { type Answer, TileAsker } from './tile-asker.ts';
import { planTiles, type Tile } from './tiles.ts';

export interface Measuring {
  link: Link;
  table: SparseTable;
  places: Places;
  /** Legs to and from these are left as they are. */
  isOffRoad(location: number): boolean;
  onProgress?(fraction: number): void;
}

export async function measureUnknownLegs(
  measuring: Measuring,
  avoidance: Avoidance,
): Promise<{ tooFar: boolean }> {
  const { link, places } = measuring;
  const topic = link.topic(avoidance);
  const wanted = new Map<Place, Set<Place>>();
  for (const place of places.list) {
    if (!place.locations.some((location) => hasUnknown(measuring.table, location))) continue;
    fill(measuring, place, unpack(link.cache.read(topic, place.key), places));
    wanted.set(place, unknownTargets(measuring, place));
  }

  const tiles = planTiles(wanted, places.list, link.settings.tileSize);
  const asker = new TileAsker(link.router, avoidance);
  let tooFar = false;
  let done = 0;
  const measureTile = async (tile: Tile) => {
    for await (const answer of asker.ask(tile)) {
      for (const [row, source] of answer.sources.entries()) {
        fill(
          measuring,
          source,
          new Map(answer.targets.map((target, column) => [target, answer.legs[row][column]])),
        );
      }
      // A limit of the server is no fact about the roads: it is not remembered, so each task is warned of it.
      if (answer.obstacle === 'too-far') tooFar = true;
      else link.cache.add(topic, pack(answer));
    }
    measuring.onProgress?.(++done / tiles.length);
  };
  await pMap(tiles, measureTile, { concurrency: link.settings.concurrency });
  return { tooFar };
}

function forEachUnknown(
  { table, places, isOffRoad }: Measuring,
  source: Place,
  visit: (cell: number, target: Place) => void,
): void {
  for (const location of source.locations) {
    if (isOffRoad(location)) continue;
    forEachInRow(table, location, (cell, _, to) => {
      if (isUnknown(table, cell) && !isOffRoad(to)) visit(cell, places.byLocation[to]);
    });
  }
}

function unknownTargets(measuring: Measuring, source: Place): Set<Place> {
  const targets = new Set<Place>();
  forEachUnknown(measuring, source, (_, target) => targets.add(target));
  return targets;
}

function fill(measuring: Measuring, source: Place, legs: Map<Place, RoadLeg>): void {
  forEachUnknown(measuring, source, (cell, target) => {
    const leg = legs.get(target);
    if (leg) setLeg(measuring.table, cell, leg);
  });
}

/** In the cache a leg is three figures: its target's key, metres and seconds. */
function pack({ sources, targets, legs }: Answer): [number, number[]][] {
  return sources.map((source, row) => [
    source.key,
    legs[row].flatMap(({ metres, seconds }, column) => [targets[column].key, metres, seconds]),
  ]);
}

/** Where a leg was measured twice the older figures hold, so that a replan sees the same legs as the plan. */
function unpack(entries: Float64Array[], { byKey }: Places): Map<Place, RoadLeg> {
  const legs = new Map<Place, RoadLeg>();
  for (const figures of entries.toReversed()) {
    for (let at = 0; at < figures.length; at += 3) {
      const target = byKey.get(figures[at]);
      if (target) legs.set(target, { metres: figures[at + 1], seconds: figures[at + 2] });
    }
  }
  return legs;
}
