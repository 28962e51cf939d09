import type { Settings } from '../settings.ts';
import type { TaskQueue } from './queue.ts';
import type { TaskStore } from './store.ts';

export interface Backend {
  store: TaskStore;
  queue: TaskQueue;
  close(): Promise<void>;
}

/** How long a dead instance keeps its tasks. */
const LOCK_MS = 8000;

/** A driver is loaded only when it is used: the command and the library solve without any. */
export async function openBackend(settings: Settings): Promise<Backend> {
  const { openSqliteBackend } = await import('./sqlite/index.ts');
  return openSqliteBackend(settings.dataDir, LOCK_MS);
}
