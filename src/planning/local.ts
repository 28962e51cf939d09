import type { Crew } from '../pool/pool.ts';
import { Pool } from '../pool/pool.ts';

/** Threads for one solve outside the server. They start together, while the task is still being read. */
export async function withThreads<Value>(
  threads: number,
  threadMemoryMb: number | undefined,
  work: (crew: Crew) => Promise<Value>,
): Promise<Value> {
  const pool = new Pool({ crews: { all: threads }, warmThreads: threads, threadMemoryMb });
  pool.onError((error) => process.emitWarning(error));
  try {
    return await work(pool.crews.all);
  } finally {
    await pool.close();
  }
}
