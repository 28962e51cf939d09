// Keeps all of a process's calls to one geocoder within its rate.
import { addAbortListener } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

/** Asks the other instances of a cluster for the next call. Gives 0 if it is ours, else the time to wait. */
export type ClaimCall = (pauseMs: number) => Promise<number>;

export class Line {
  static readonly #byUrl = new Map<string, Line>();
  #last: Promise<unknown> = Promise.resolve();
  #answeredAt = -Infinity;

  static to(url: string): Line {
    const line = Line.#byUrl.get(url) ?? new Line();
    Line.#byUrl.set(url, line);
    return line;
  }

  /** One address at a time, with its retries. A caller has only one in line, so tasks take turns. */
  queue<Value>(signal: AbortSignal, work: () => Promise<Value>): Promise<Value> {
    const turn = this.#last.then(() => {
      signal.throwIfAborted();
      return work();
    });
    this.#last = turn.catch(() => {});
    return new Promise((resolve, reject) => {
      const listener = addAbortListener(signal, () => reject(signal.reason));
      turn.then(resolve, reject).finally(() => listener[Symbol.dispose]());
    });
  }

  /** The pause counts from the last answer, so no delay on the way can bring two calls closer together. */
  async pace<Value>(
    { pauseMs, claimCall, signal }: { pauseMs: number; claimCall?: ClaimCall; signal: AbortSignal },
    send: () => Promise<Value>,
  ): Promise<Value> {
    for (;;) {
      const ownWaitMs = this.#answeredAt + pauseMs - performance.now();
      const waitMs = ownWaitMs > 0 ? ownWaitMs : await claimCall?.(pauseMs);
      if (!waitMs) break;
      await sleep(Math.ceil(waitMs), undefined, { signal });
    }
    try {
      return await send();
    } finally {
      this.#answeredAt = performance.now();
    }
  }
}
