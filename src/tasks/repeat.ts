import type { Logger } from 'winston';
import { pause } from './pause.ts';
import { StoreUnavailableError } from './store.ts';

/** Runs `step` now and after each interval, until the signal aborts. A step that fails is simply run again. */
export async function repeat(
  intervalMs: number,
  signal: AbortSignal,
  log: Logger,
  step: () => Promise<void>,
): Promise<void> {
  let failing = false;
  while (!signal.aborted) {
    try {
      await step();
      failing = false;
    } catch (error) {
      // An outage is logged once, not several times a second.
      if (!failing) logSetback(log, error);
      failing = true;
    }
    await pause(intervalMs, signal);
  }
}

const RETRY_MS = 500;

/** Waits out an outage of the store, unless the signal aborts. */
export async function insist<Value>(signal: AbortSignal, call: () => Promise<Value>): Promise<Value> {
  for (;;) {
    try {
      return await call();
    } catch (error) {
      if (!(error instanceof StoreUnavailableError) || signal.aborted) throw error;
    }
    await pause(RETRY_MS, signal);
  }
}

export function logSetback(log: Logger, error: unknown): void {
  if (error instanceof StoreUnavailableError) log.warn('The store is unavailable', { cause: error.message });
  else log.error('Background work failed', { error });
}
