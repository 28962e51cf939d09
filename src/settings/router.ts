import type { RoutingMode } from '../../solver/model/index.ts';

export const ROUTER_NAMES = ['osrm', 'valhalla'] as const;
export type RouterName = (typeof ROUTER_NAMES)[number];

/** Neither router has a matrix for public transport. */
const ROAD_MODES = ['driving', 'truck', 'walking', 'bicycle'] as const satisfies RoutingMode[];
type RoadMode = (typeof ROAD_MODES)[number];

export interface RouterSettings {
  name: RouterName;
  /** May hold a password or a key: never log one. */
  urls: Partial<Record<RoutingMode, string>>;
  /** The most sources, and the most targets, in one call. */
  tileSize: number;
  concurrency: number;
  timeoutS: number;
  retries: number;
  /** A point that is further from a road is off the map. */
  snapM: number;
  /** A task with more locations gets only its near pairs measured. */
  fullMatrixLocations: number;
  cacheMb: number;
  cacheDays: number;
}

type Environment = Record<string, string | undefined>;

/** What each router allows as it is shipped. */
const TILE_SIZES: Record<RouterName, number> = { osrm: 100, valhalla: 50 };

/** Undefined where no router is set. The error lists every fault, one a line. */
export function readRouterSettings(environment: Environment): RouterSettings | undefined {
  const given = new Map(
    Object.entries(environment).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])),
  );
  const addresses = [...given].filter(([variable]) => /^ROUTER_URL(_|$)/.test(variable));
  if (!given.has('ROUTER') && addresses.length === 0) return undefined;
  const name = ROUTER_NAMES.find((known) => known === given.get('ROUTER')?.toLowerCase());
  if (!name) throw new Error(`ROUTER must be ${ROUTER_NAMES.join(' or ')} for a road router to be used`);

  const faults = addresses.flatMap(([variable, value]) => findAddressFault(variable, value) ?? []);
  if (addresses.length === 0)
    faults.push('ROUTER_URL must be set with ROUTER, such as http://localhost:8002');

  const whole = (variable: string, standard: number, least: number, most: number) => {
    const value = Number(given.get(variable) ?? standard);
    if (!Number.isInteger(value) || value < least || value > most) {
      faults.push(
        `${variable} must be a whole number from ${least} to ${most}, not "${given.get(variable)}"`,
      );
    }
    return value;
  };
  const settings = {
    name,
    urls: assignUrls(name, given),
    tileSize: whole('ROUTER_TILE_SIZE', TILE_SIZES[name], 1, 1000),
    concurrency: whole('ROUTER_CONCURRENCY', 4, 1, 256),
    timeoutS: whole('ROUTER_TIMEOUT_S', 30, 1, 3600),
    retries: whole('ROUTER_RETRIES', 3, 0, 10),
    snapM: whole('ROUTER_SNAP_M', 1000, 1, 100_000),
    fullMatrixLocations: whole('ROUTER_FULL_MATRIX_LOCATIONS', 1500, 0, 5000),
    cacheMb: whole('ROUTER_CACHE_MB', 256, 0, 1_000_000),
    cacheDays: whole('ROUTER_CACHE_DAYS', 7, 1, 3650),
  };
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return settings;
}

const urlVariable = (mode: RoadMode) => `ROUTER_URL_${mode.toUpperCase()}`;

function findAddressFault(variable: string, value: string): string | undefined {
  const known = ['ROUTER_URL', ...ROAD_MODES.map(urlVariable)];
  if (!known.includes(variable)) return `${variable} is not a setting: use one of ${known.join(', ')}`;
  if (/^https?:\/\//i.test(value) && URL.canParse(value)) return undefined;
  return `${variable} must be an http or https address, such as http://localhost:8002`;
}

function assignUrls(name: RouterName, given: Map<string, string>): RouterSettings['urls'] {
  const urls: RouterSettings['urls'] = {};
  for (const mode of ROAD_MODES) {
    // An OSRM server has one profile, and would answer a walker with a car's legs.
    const shared = name === 'valhalla' || mode === 'driving' ? given.get('ROUTER_URL') : undefined;
    const url = given.get(urlVariable(mode)) ?? shared;
    if (url) urls[mode] = url;
  }
  return urls;
}
