import type { MapTiles } from '../../settings/tiles.ts';

/** What the server tells the page. Anyone who can open the page can read it. */
export interface PageSettings {
  tiles?: MapTiles;
  needsKey: boolean;
  hasGeocoder: boolean;
}
