import type { TravelHost } from '../travel/index.ts';

/** The road router, if there is one, and where its legs are kept. */
export type Roads = Pick<TravelHost, 'router' | 'cacheFile'>;
