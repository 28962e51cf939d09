import type { Logger } from 'winston';
import type { Settings } from '../settings/index.ts';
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
export async function openBackend(settings: Settings, log: Logger): Promise<Backend> {
  if (settings.databaseUrl) {
    const { openPostgresBackend } = await import('./postgres/index.ts');
    return openPostgresBackend(settings.databaseUrl, LOCK_MS, log);
  }
  const { openSqliteBackend } = await import('./sqlite/index.ts');
  return openSqliteBackend(settings.dataDir, LOCK_MS, log);
}
