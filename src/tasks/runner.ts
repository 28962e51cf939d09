import { EventEmitter } from 'node:events';
import pLimit from 'p-limit';
import type { Context } from './context.ts';
import { pause } from './pause.ts';
import type { Delivery } from './queue.ts';
import { isFinished, LANES, type Lane, type TaskRecord } from './record.ts';
import { insist, logSetback, repeat } from './repeat.ts';
import { MAX_ATTEMPTS, Run } from './run.ts';

const RETRY_MS = 1000;

type Gate = (work: () => Promise<void>) => Promise<void>;

/** Solves queued tasks until the instance drains. Resolves once the running ones are handed back. */
export async function runTasks(context: Context): Promise<void> {
  // A task that kills the process takes its neighbours with it. So last attempts are made one at a time.
  const lastAttempts = pLimit(1);
  const lanes = LANES.filter((lane) => context.crews[lane].threads > 0);
  await Promise.all(lanes.map((lane) => serveLane(context, lane, lastAttempts)));
}

async function serveLane(context: Context, lane: Lane, lastAttempts: Gate): Promise<void> {
  const { store, queue, log, draining } = context;
  const { threads } = context.crews[lane];
  const running = new Set<Promise<void>>();
  const releases = new EventEmitter();
  let freeThreads = threads;

  function launch(delivery: Delivery, task: TaskRecord | undefined): void {
    const width = Math.min(task?.facts.searches ?? threads, threads);
    const gate: Gate = task?.attempts === MAX_ATTEMPTS - 1 ? lastAttempts : (work) => work();
    freeThreads -= width;
    const work = gate(() => handle(context, lane, delivery)).finally(() => {
      freeThreads += width;
      running.delete(work);
      releases.emit('release');
    });
    running.add(work);
  }

  await repeat(RETRY_MS, draining, log, async () => {
    while (!draining.aborted) {
      if (freeThreads <= 0) {
        await pause(RETRY_MS, draining, { emitter: releases, event: 'release' });
        continue;
      }
      const delivery = await queue.take(lane, draining);
      // Should this look fail, `handle` waits for the store: the delivery must not be lost.
      if (delivery) launch(delivery, await store.find(delivery.id).catch(() => undefined));
    }
  });
  await Promise.all(running);
}

/** The entry leaves the queue only once the store shows that the lane has no more to do for the task. */
async function handle(context: Context, lane: Lane, delivery: Delivery): Promise<void> {
  const { store, draining } = context;
  const log = context.log.child({ task_id: delivery.id });
  let settled = false;
  try {
    const begun = draining.aborted ? undefined : await insist(draining, () => store.begin(delivery.id, lane));
    if (begun) await new Run(context, begun).perform();
    const task = await insist(draining, () => store.find(delivery.id));
    settled = !task || isFinished(task) || task.lane !== lane;
  } catch (error) {
    logSetback(log, error);
    await pause(RETRY_MS, draining);
  }
  await (settled ? delivery.finish() : delivery.putBack()).catch((error) => logSetback(log, error));
}
