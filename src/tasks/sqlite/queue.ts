import { EventEmitter } from 'node:events';
import { pause } from '../pause.ts';
import type { Delivery, QueueEntry, TaskQueue } from '../queue.ts';
import type { Lane } from '../record.ts';
import type { SqliteFile } from './file.ts';
import type { Lock } from './queue-writes.ts';

/** For lapsed locks, and for entries that another process adds. */
const POLL_MS = 250;

/** Asked first, so that an idle instance never takes the file's write lock. */
const ANY_WAITING = 'SELECT 1 FROM queue WHERE lane = :lane AND locked_until <= :now';

export class SqliteQueue implements TaskQueue {
  readonly #file: SqliteFile;
  readonly #lockMs: number;
  readonly #arrivals = new EventEmitter();
  readonly #held = new Set<Lock>();
  readonly #renewal: NodeJS.Timeout;

  constructor(file: SqliteFile, lockMs: number) {
    this.#file = file;
    this.#lockMs = lockMs;
    this.#renewal = setInterval(() => this.#renewLocks(), lockMs / 4);
  }

  async add({ id, lane, turn }: QueueEntry): Promise<void> {
    await this.#file.call('addEntry', { id, lane, turn });
    this.#arrivals.emit(lane);
  }

  async take(lane: Lane, signal: AbortSignal): Promise<Delivery | undefined> {
    while (!signal.aborted) {
      const waiting = await this.#file.read((sql) => sql.get(ANY_WAITING, { lane, now: Date.now() }));
      const lock = waiting ? await this.#file.call('lockEntry', lane, this.#lockMs) : undefined;
      if (lock) return this.#deliver(lock);
      await pause(POLL_MS, signal, { emitter: this.#arrivals, event: lane });
    }
    return undefined;
  }

  close(): void {
    clearInterval(this.#renewal);
  }

  #deliver(lock: Lock): Delivery {
    this.#held.add(lock);
    const release = (operation: 'deleteEntry' | 'unlockEntry') => {
      this.#held.delete(lock);
      return this.#file.call(operation, lock);
    };
    return { id: lock.id, finish: () => release('deleteEntry'), putBack: () => release('unlockEntry') };
  }

  /** A renewal that fails is made again next time; at worst the entry is delivered twice. */
  #renewLocks(): void {
    void Promise.allSettled([...this.#held].map((lock) => this.#file.call('renewLock', lock, this.#lockMs)));
  }
}
