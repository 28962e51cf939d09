import { type Crew as CrewFor, Pool, type PoolOptions } from '../pool/pool.ts';
import { workerBeside } from '../pool/worker-file.ts';
import type { Jobs } from './worker.ts';

export type Crew = CrewFor<Jobs>;

/** Threads that run the jobs of `worker.ts`. */
export const startPool = <CrewName extends string>(options: PoolOptions<CrewName>): Pool<Jobs, CrewName> =>
  new Pool(workerBeside(import.meta.url), options);

/** Threads for one solve outside the server. They start together, while the task is still being read. */
export async function withThreads<Value>(
  threads: number,
  threadMemoryMb: number | undefined,
  work: (crew: Crew) => Promise<Value>,
): Promise<Value> {
  const pool = startPool({ crews: { all: threads }, warmThreads: threads, threadMemoryMb });
  pool.onError((error) => process.emitWarning(error));
  try {
    return await work(pool.crews.all);
  } finally {
    await pool.close();
  }
}
