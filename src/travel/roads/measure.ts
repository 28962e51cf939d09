// Fills in a table's unknown legs: from the cache, and then from the router.
import pMap from 'p-map';
import { findCell, type SparseTable } from '../../../solver/model/index.ts';
import type { Avoidance, RoadLeg } from '../routers/router.ts';
import type { Link } from './link.ts';
import type { Place, Places } from './places.ts';
import { forEachInRow, hasUnknown, isUnknown, setLeg } from './table.ts';
import { type FoundLeg, type Overreach, TileAsker } from './tile-asker.ts';
import { addLeg, planTiles, type WantedLegs } from './tiles.ts';

export interface Measuring {
  link: Link;
  table: SparseTable;
  places: Places;
  /** Legs to and from these are left as they are. */
  isOffRoad(location: number): boolean;
  /** Legs of different kinds share no tile. */
  kindOf?(from: number, to: number): string;
  onProgress?(fraction: number): void;
}

/** Tells in which ways the router's distance limit cost the table a leg. */
export async function measureUnknownLegs(
  measuring: Measuring,
  avoidance: Avoidance,
): Promise<Set<Overreach>> {
  const { link, table, places } = measuring;
  const topic = link.topic(avoidance);
  for (const from of places.list) {
    if (!from.locations.some((location) => hasUnknown(table, location))) continue;
    for (const [to, leg] of unpack(link.cache.read(topic, from.key), places))
      fill(measuring, { from, to, leg });
  }

  const tiles = unknownLegsByKind(measuring).flatMap((legs) => planTiles(legs, link.settings.tileSize));
  const asker = new TileAsker(link, avoidance);
  const overreaches = new Set<Overreach>();
  let done = 0;
  const measureTile = async (legs: WantedLegs) => {
    for await (const found of asker.ask(legs)) {
      for (const each of found) if (fill(measuring, each) && each.overreach) overreaches.add(each.overreach);
      // A limit of the server is no fact about the roads: it is not remembered, so each task is warned of it.
      link.cache.add(topic, pack(found.filter(({ overreach }) => !overreach)));
    }
    measuring.onProgress?.(++done / tiles.length);
  };
  await pMap(tiles, measureTile, { concurrency: link.settings.concurrency });
  return overreaches;
}

function unknownLegsByKind({ table, places, isOffRoad, kindOf }: Measuring): WantedLegs[] {
  const kinds = new Map<string | undefined, WantedLegs>();
  for (const [location, source] of places.byLocation.entries()) {
    if (isOffRoad(location)) continue;
    forEachInRow(table, location, (cell, from, to) => {
      if (!isUnknown(table, cell) || isOffRoad(to)) return;
      const kind = kindOf?.(from, to);
      const legs: WantedLegs = kinds.get(kind) ?? new Map();
      kinds.set(kind, legs);
      addLeg(legs, source, places.byLocation[to]);
    });
  }
  return [...kinds.values()];
}

/** Whether the table was waiting for this leg. */
function fill({ table, isOffRoad }: Measuring, { from, to, leg }: FoundLeg): boolean {
  let wasWanted = false;
  for (const row of from.locations) {
    for (const column of to.locations) {
      const cell = findCell(table, row, column);
      if (cell < 0 || !isUnknown(table, cell) || isOffRoad(row) || isOffRoad(column)) continue;
      setLeg(table, cell, leg);
      wasWanted = true;
    }
  }
  return wasWanted;
}

/** In the cache a leg is three figures under its source's key: its target's key, metres and seconds. */
function pack(found: FoundLeg[]): [number, number[]][] {
  const rows = new Map<number, number[]>();
  for (const { from, to, leg } of found) {
    const figures = rows.get(from.key) ?? [];
    rows.set(from.key, figures);
    figures.push(to.key, leg.metres, leg.seconds);
  }
  return [...rows];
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
