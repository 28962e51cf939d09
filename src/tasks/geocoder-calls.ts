import type { ClaimCall } from '../geocoding/line.ts';
import type { Context } from './context.ts';

/** Unlike any digest of a key. */
const CALLER = 'geocoder';

/** The instances of a cluster share the geocoder's rate through their store. A lone one needs no help. */
export function claimCallsIn({ settings, store }: Context): ClaimCall | undefined {
  if (!settings.databaseUrl) return undefined;
  return async (pauseMs) => {
    const { count, closesInMs } = await store.countCall(CALLER, pauseMs);
    return count === 1 ? 0 : Math.max(1, closesInMs);
  };
}
