import { createHash } from 'node:crypto';
import type { RoutingMode } from '../../../solver/model/index.ts';
import { MESSAGES } from '../../messages/index.ts';
import type { RouterSettings } from '../../settings/router.ts';
import type { TravelHost } from '../host.ts';
import { createClient } from '../routers/client.ts';
import { Failure, RouterError } from '../routers/errors.ts';
import { osrmRouter } from '../routers/osrm.ts';
import type { Router } from '../routers/router.ts';
import { valhallaRouter } from '../routers/valhalla.ts';
import { RoadCache } from './cache.ts';
import { Pacing } from './pacing.ts';

/** The router for one mode, and its cache. */
export interface Link {
  router: Router;
  settings: RouterSettings;
  cache: RoadCache;
  pacing: Pacing;
  /** Names a kind of answer in the cache, apart from those of any other server or mode. */
  topic(question: unknown): string;
}

/** Once `work` ends, in any way, no call to the router is left under way. */
export async function withLink<Value>(
  mode: RoutingMode,
  host: TravelHost,
  work: (link: Link) => Promise<Value>,
): Promise<Value> {
  const settings = host.router;
  const url = settings?.urls[mode];
  if (!url) throw new Error(`No road router is set for the mode ${mode}`);
  host.signal?.throwIfAborted();

  const ended = new AbortController();
  const client = createClient(
    url,
    settings,
    AbortSignal.any([ended.signal, ...(host.signal ? [host.signal] : [])]),
  );
  const router =
    settings.name === 'osrm' ? osrmRouter(client, mode) : valhallaRouter(client, mode, settings.snapM);
  const cache = new RoadCache({
    file: host.cacheFile,
    megabytes: settings.cacheMb,
    days: settings.cacheDays,
    onError: host.onCacheError,
  });
  const topic = (question: unknown) =>
    createHash('sha256')
      .update(JSON.stringify([settings.name, url, mode, settings.snapM, question]))
      .digest('base64url')
      .slice(0, 16);

  try {
    return await work({ router, settings, cache, topic, pacing: new Pacing(settings) });
  } catch (error) {
    host.signal?.throwIfAborted();
    if (!(error instanceof Failure)) throw error;
    const say = MESSAGES[host.language].travel;
    throw new RouterError(`${say.routerFailed(settings.name, mode)} ${say[error.kind](error.message)}`);
  } finally {
    ended.abort();
    cache.close();
  }
}
