import type { Language } from '../messages/index.ts';
import type { AcceptedTask } from '../request/index.ts';
import type { RouterSettings } from '../settings/router.ts';

export type TravelInput = Omit<AcceptedTask, 'warnings'>;

/** What the caller provides. */
export interface TravelHost {
  language: Language;
  router?: RouterSettings;
  /** Threads and processes may share one. Without it, nothing is remembered. */
  cacheFile?: string;
  signal?: AbortSignal;
  /** From 0 to 1. */
  onProgress?(fraction: number): void;
  /** The work goes on without the cache. */
  onCacheError?(error: unknown): void;
}
