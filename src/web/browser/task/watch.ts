import { useEffect, useState } from 'preact/hooks';
import { ApiError } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import type { StatusBody } from '../api/types.ts';
import { isRunning } from './status-badge.tsx';

const POLL_MS = 500;
const RETRY_MS = 2000;

export interface CostSample {
  atMs: number;
  cost: number;
}

interface Watched {
  status?: StatusBody;
  costs: CostSample[];
  error?: unknown;
}

/** Follows a task until it ends, through any spell in which the server is away. */
export function useWatchedTask(id: string): Watched & { reload(): void } {
  const api = useApi();
  const [watched, setWatched] = useState<Watched>({ costs: [] });
  const [reloads, setReloads] = useState(0);
  useEffect(() => {
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const poll = async () => {
      try {
        const status = await api.status(id, controller.signal);
        const cost = status.progress?.cost;
        const sample = cost === undefined ? [] : [{ atMs: performance.now(), cost }];
        setWatched((before) => ({
          status,
          costs: [...(before.status?.id === id ? before.costs : []), ...sample],
        }));
        if (isRunning(status)) timer = setTimeout(poll, POLL_MS);
      } catch (error) {
        if (controller.signal.aborted) return;
        setWatched((before) => ({ ...before, error }));
        if (error instanceof ApiError && error.isPassing) timer = setTimeout(poll, RETRY_MS);
      }
    };
    poll();
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [api, id, reloads]);
  return { ...watched, reload: () => setReloads(reloads + 1) };
}
