import type { Logger } from 'winston';
import type { Crew } from '../planning/threads.ts';
import type { Settings } from '../settings/index.ts';
import type { Metrics } from '../telemetry/metrics.ts';
import type { TaskQueue } from './queue.ts';
import type { Lane } from './record.ts';
import type { TaskStore } from './store.ts';

/** Beside the solving lanes, two crews answer requests, so that a small one never waits for a large one. */
export type CrewName = Lane | 'small_requests' | 'large_requests';

/** The parts of one instance. */
export interface Context {
  settings: Settings;
  store: TaskStore;
  queue: TaskQueue;
  crews: Record<CrewName, Crew>;
  log: Logger;
  metrics: Metrics;
  /** Aborts when the instance begins to shut down. */
  draining: AbortSignal;
}
