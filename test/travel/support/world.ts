// An invented map: a grid of streets, a sea to the south, and an island to the east.
import { hash } from 'node:crypto';

const METRES_PER_DEGREE = 100_000;
const COAST_LAT = 50;

export const TOWN = { lat: 50.1, lon: 10 };
export const AT_SEA = { lat: 49.95, lon: 10 };
export const OFF_MAP = { lat: 0, lon: 0 };
export const ISLAND = { lat: 50.1, lon: 11.5 };
export const BEYOND_TOLL_BRIDGE = { lat: 50.1, lon: 9.4 };
/** On the same roads as the town, 550 km away. */
export const FAR_NORTH = { lat: 55.1, lon: 10 };

export const metresToRoad = ({ lat }) => Math.max(0, Math.round((COAST_LAT - lat) * METRES_PER_DEGREE));
export const isOnIsland = ({ lon }) => lon > 11;
const isBeyondTollBridge = ({ lon }) => lon < 9.5;

/** Null where there is no way. Going north is slower, so a transposed matrix shows. */
export function drive(from, to, { tollFree = false } = {}) {
  if (isOnIsland(from) !== isOnIsland(to)) return null;
  if (tollFree && isBeyondTollBridge(from) !== isBeyondTollBridge(to)) return null;
  const degrees = Math.abs(from.lat - to.lat) + Math.abs(from.lon - to.lon);
  const metres = Math.round(degrees * METRES_PER_DEGREE * (tollFree ? 2 : 1));
  return { metres, seconds: Math.round(metres / (to.lat > from.lat ? 8 : 10)) };
}

/** Distinct points within 6 km of a centre, always the same. */
export function scatter(count, centre = TOWN) {
  const offset = (step, index) => Math.round(((step * (index + 1)) % 1) * 5000) / METRES_PER_DEGREE;
  return Array.from({ length: count }, (_, index) => ({
    lat: Number((centre.lat + offset(0.754877, index)).toFixed(5)),
    lon: Number((centre.lon + offset(0.56984, index)).toFixed(5)),
  }));
}

/** Distinct points all over a square of 300 km a side, always the same. */
export function countryside(count) {
  const share = (index, salt) => hash('sha1', `${salt} ${index}`, 'buffer').readUInt32BE() / 2 ** 32;
  return Array.from({ length: count }, (_, index) => ({
    lat: Number((50.1 + 2.7 * share(index, 'north')).toFixed(5)),
    lon: Number((6.6 + 4.3 * share(index, 'east')).toFixed(5)),
  }));
}

export const trueLegs = ({ scenario }, options) =>
  scenario.locations.map((from) => scenario.locations.map((to) => drive(from.point, to.point, options)));
