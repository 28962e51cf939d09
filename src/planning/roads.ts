import type { GeocoderSettings } from '../settings/geocoder.ts';
import type { TravelHost } from '../travel/index.ts';

/** The servers that know the map, if there are any: the road router with its cache, and the geocoder. */
export type Roads = Pick<TravelHost, 'router' | 'cacheFile'> & { geocoder?: GeocoderSettings };
