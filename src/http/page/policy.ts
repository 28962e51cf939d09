import { STYLE_SOURCE } from '../../exports/route-sheet/style.ts';

const TILE_SUBDOMAINS = ['a', 'b', 'c'];

/** Allows the server's own files and the tile server's images, and nothing else. */
export function contentSecurityPolicy(tileUrl?: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    // The route sheets, which the page opens, inherit this policy.
    `style-src 'self' ${STYLE_SOURCE}`,
    "connect-src 'self'",
    ["img-src 'self'", ...(tileUrl ? tileSources(tileUrl) : [])].join(' '),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function tileSources(tileUrl: string): string[] {
  const origins = TILE_SUBDOMAINS.map((name) => new URL(tileUrl.replaceAll('{s}', name)).origin);
  // Leaflet abandons a tile that is still loading by pointing it at an empty data: image.
  return [...new Set(origins), 'data:'];
}
