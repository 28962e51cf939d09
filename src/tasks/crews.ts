import type { Logger } from 'winston';
import { startPool } from '../planning/threads.ts';
import type { Settings } from '../settings/index.ts';

const REQUEST_THREADS = 2;

/**
 * Small requests have threads of their own, at the ordinary priority. On shared ones they would wait for a new
 * thread to start, for the garbage of a large task to be collected, or for a core.
 */
export function startCrews({ solverThreads, threadMemoryMb }: Settings, log: Logger) {
  const light = startPool({ crews: { small_requests: REQUEST_THREADS }, warmThreads: 1, threadMemoryMb });
  const heavy = startPool({
    crews: { short: solverThreads, long: solverThreads, large_requests: REQUEST_THREADS },
    // Both lanes: starting a thread takes longer than solving a small task.
    warmThreads: Math.max(2 * solverThreads, 1),
    threadMemoryMb,
    givesWay: true,
  });
  const pools = [light, heavy];
  for (const pool of pools) pool.onError((error) => log.error('A thread had trouble', { error }));
  return {
    crews: { ...heavy.crews, ...light.crews },
    warmUp: () => Promise.all(pools.map((pool) => pool.warmUp())),
    close: () => Promise.all(pools.map((pool) => pool.close())),
  };
}
