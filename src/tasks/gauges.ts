import { Gauge } from 'prom-client';
import type { Context } from './context.ts';
import { LANES } from './record.ts';

/** Adds the metrics that are read off at each scrape, and gives the function that scrapes. */
export function createScraper({ metrics, store, crews }: Context): () => Promise<string> {
  const gauge = (name: string, help: string, label?: string) =>
    new Gauge(metrics.describe(name, help, label ? [label] : []));
  const storeUp = gauge('store_up', '1 if the store answered this scrape, and could take a task.');
  const queued = gauge('tasks_queued', 'Tasks that wait, in the whole service.', 'lane');
  const started = gauge('tasks_running', 'Tasks being solved, in the whole service.', 'lane');
  const oldest = gauge(
    'queue_oldest_age_seconds',
    'Age of the oldest waiting task in the whole service.',
    'lane',
  );
  const threads = gauge('pool_threads', 'Threads that a crew may use at once.', 'crew');
  const busy = gauge('pool_busy_threads', 'Threads at work.', 'crew');

  return async () => {
    const [load, takesTasks] = await Promise.all([
      store.measureLoad().catch(() => undefined),
      store.ping().then(
        () => true,
        () => false,
      ),
    ]);
    storeUp.set(load && takesTasks ? 1 : 0);
    for (const stale of [queued, started, oldest]) stale.reset();
    for (const lane of LANES) {
      if (!load) break;
      queued.set({ lane }, load[lane].queued);
      started.set({ lane }, load[lane].started);
      oldest.set({ lane }, load[lane].oldestMs / 1000);
    }
    for (const [name, crew] of Object.entries(crews)) {
      threads.set({ crew: name }, crew.threads);
      busy.set({ crew: name }, crew.busy);
    }
    return metrics.registry.metrics();
  };
}
