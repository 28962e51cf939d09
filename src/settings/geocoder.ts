import type { Environment } from './environment.ts';

const GEOCODER_NAMES = ['nominatim', 'photon'] as const;
export type GeocoderName = (typeof GEOCODER_NAMES)[number];

export const isGeocoderName = (text = '') =>
  GEOCODER_NAMES.some((name) => name === text.trim().toLowerCase());

export interface GeocoderSettings {
  name: GeocoderName;
  /** May hold a password or a key: never log it. */
  url: string;
  /** From one answer to the next call. */
  pauseMs: number;
  timeoutS: number;
  retries: number;
  /** Two-letter codes. With none, the whole world is searched. */
  countries: string[];
  /** Without one, nothing is remembered. */
  cacheFile?: string;
  cacheDays: number;
}

/** Undefined where none is set: there is no default server, as addresses are customers' data. */
export function readGeocoder(environment: Environment, cacheFile?: string): GeocoderSettings | undefined {
  const [name, url = ''] = [environment.text('GEOCODER'), environment.text('GEOCODER_URL')];
  if (!name && !url) return undefined;
  if (!name) environment.faults.push(`GEOCODER must be ${GEOCODER_NAMES.join(' or ')} with GEOCODER_URL.`);
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    environment.faults.push('GEOCODER_URL must be an http or https address, such as http://localhost:2322.');
  }
  const countries = environment.list('GEOCODER_COUNTRIES');
  if (!countries.every((code) => /^[a-z]{2}$/i.test(code))) {
    environment.faults.push('GEOCODER_COUNTRIES must list codes of two letters, such as de,at.');
  }
  const cacheDays = environment.integer('GEOCODER_CACHE_DAYS', 30, 0, 3650);
  return {
    name: environment.choice('GEOCODER', 'nominatim', GEOCODER_NAMES),
    // The manuals show addresses that end in the search's own path.
    url: url.replace(/\/(search(\.php)?|api)\/?(?=\?|$)/, (path) => (isOwnPath(path, name) ? '' : path)),
    pauseMs: Math.ceil(1000 / environment.number('GEOCODER_CALLS_PER_S', 1, 0.01, 1000)),
    timeoutS: environment.integer('GEOCODER_TIMEOUT_S', 10, 1, 3600),
    retries: environment.integer('GEOCODER_RETRIES', 3, 0, 10),
    countries,
    cacheFile: cacheDays > 0 ? cacheFile : undefined,
    cacheDays,
  };
}

const isOwnPath = (path: string, name = '') => path.startsWith('/api') === (name.toLowerCase() === 'photon');
