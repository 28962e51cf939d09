import type { Environment } from './environment.ts';

export interface MapTiles {
  /** With `{z}`, `{x}` and `{y}`, and perhaps `{s}` for the subdomains a, b and c. */
  url: string;
  /** Plain text. */
  credit: string;
}

export function readTiles(environment: Environment): MapTiles | undefined {
  const url = environment.text('MAP_TILES_URL') ?? 'https://tile.openstreetmap.org/{z}/{x}/{y}.png';
  if (url.toLowerCase() === 'off') return undefined;
  const hasPlaces = ['{z}', '{x}', '{y}'].every((place) => url.includes(place));
  if (!hasPlaces || !/^https?:\/\//.test(url) || !URL.canParse(url.replace('{s}', 'a'))) {
    environment.faults.push('MAP_TILES_URL must be off, or an http(s) address with {z}, {x} and {y}.');
  }
  return { url, credit: environment.text('MAP_TILES_CREDIT') ?? '© OpenStreetMap contributors' };
}
