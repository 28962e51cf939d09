import { parentPort } from 'node:worker_threads';
import type { Language } from '../../messages/index.ts';
import { describeFault } from '../../pool/faults.ts';
import type { TravelHost } from '../../travel/index.ts';
import type { Roads } from '../roads.ts';
import type { Switchboard } from '../switchboard.ts';

const ABANDON_CHECK_MS = 50;

/** A thread has no log, so it tells the pool when the cache of legs fails. */
export const travelHost = (roads: Roads, language: Language): TravelHost => ({
  ...roads,
  language,
  onCacheError: (error) => parentPort?.postMessage(describeFault(error)),
});

/** Lets the work on legs hear of a cancel, and tell of its progress. */
export async function watchRoads<Value>(
  host: TravelHost,
  board: Switchboard,
  work: (host: TravelHost) => Promise<Value>,
): Promise<Value> {
  const abandon = new AbortController();
  const watch = setInterval(() => board.abandoned && abandon.abort(), ABANDON_CHECK_MS);
  const onProgress = (fraction: number) => {
    board.routed = fraction;
  };
  try {
    return await work({ ...host, signal: abandon.signal, onProgress });
  } finally {
    clearInterval(watch);
  }
}
