/** A part of the budget. Its holder must release it. */
export interface Share {
  bytes(): number;
  /** Gives back what turned out not to be needed. */
  shrinkTo(bytes: number): void;
  release(): void;
}

interface Waiter {
  bytes: number;
  grant(): void;
}

/** Hands out bytes in the order of asking, so that a run of smaller shares cannot starve a large one. */
export class ByteBudget {
  readonly #capacity: number;
  readonly #waiters = new Set<Waiter>();
  #held = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** A share larger than the whole is given once no other is held. Gives nothing if `signal` aborts first. */
  reserve(bytes: number, signal: AbortSignal): Promise<Share | undefined> {
    if (signal.aborted) return Promise.resolve(undefined);
    return new Promise((resolve) => {
      const leave = () => {
        this.#waiters.delete(waiter);
        resolve(undefined);
        this.#serve();
      };
      const grant = () => {
        signal.removeEventListener('abort', leave);
        resolve(this.#take(bytes));
      };
      const waiter = { bytes, grant };
      signal.addEventListener('abort', leave);
      this.#waiters.add(waiter);
      this.#serve();
    });
  }

  #take(bytes: number): Share {
    let own = bytes;
    this.#held += own;
    const shrinkTo = (kept: number) => {
      if (kept >= own) return;
      this.#held -= own - kept;
      own = kept;
      this.#serve();
    };
    return { bytes: () => own, shrinkTo, release: () => shrinkTo(0) };
  }

  #serve(): void {
    for (const waiter of this.#waiters) {
      if (this.#held > 0 && this.#held + waiter.bytes > this.#capacity) return;
      this.#waiters.delete(waiter);
      waiter.grant();
    }
  }
}
