import type { EventEmitter } from 'node:events';

/** Waits for the time to pass, the signal to abort or the event to come, whichever is first. */
export function pause(
  milliseconds: number,
  signal: AbortSignal,
  wake?: { emitter: EventEmitter; event: string },
): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = setTimeout(end, milliseconds);
    signal.addEventListener('abort', end);
    wake?.emitter.on(wake.event, end);

    function end() {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      wake?.emitter.off(wake.event, end);
      resolve();
    }
  });
}
