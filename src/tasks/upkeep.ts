import { DRAFT_LIFE_MS } from './chain.ts';
import type { Context } from './context.ts';
import type { TaskRecord } from './record.ts';
import { repeat } from './repeat.ts';

const REQUEUE_MS = 2000;
const EXPIRY_MS = 60_000;
const BATCH = 100;

export async function enqueue({ store, queue }: Context, { id, lane, turn }: TaskRecord): Promise<void> {
  await queue.add({ id, lane, turn });
  await store.markQueued(id, lane);
}

/** Queues what a crash left stored but not queued, and erases what has expired. Any instance may do both. */
export async function keepUp(context: Context): Promise<void> {
  const { store, settings, log, draining } = context;

  async function requeue() {
    for (const task of await store.listUnqueued(BATCH)) await enqueue(context, task);
  }

  async function expire() {
    let count = BATCH;
    while (count === BATCH && !draining.aborted) {
      count = await store.expire(settings.retentionMs, BATCH, DRAFT_LIFE_MS);
      if (count > 0) log.info('Tasks expired', { count });
    }
  }

  await Promise.all([
    repeat(REQUEUE_MS, draining, log, requeue),
    repeat(Math.min(EXPIRY_MS, Math.max(REQUEUE_MS, settings.retentionMs)), draining, log, expire),
  ]);
}
