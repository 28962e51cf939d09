import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { createPostgresBackend, ErrorCode, type Job, PRIORITY_LIMIT, Queue, Worker } from 'bullmq';
import type pg from 'pg';
import { pause } from '../pause.ts';
import type { Delivery, QueueEntry } from '../queue.ts';
import type { Lane } from '../record.ts';
import { reach } from './outage.ts';

/** A notice of a new job normally ends the wait at once. These are for when notices do not get through. */
const LISTEN_S = 1;
const POLL_MS = 2000;
/** The store counts a task's attempts, so the queue must never give up on one. */
const UNLIMITED_STALLS = 2 ** 31 - 1;

/** The job has gone to another instance, or is about to. */
const LOST_LOCK: unknown[] = [
  ErrorCode.JobNotExist,
  ErrorCode.JobLockNotExist,
  ErrorCode.JobNotInState,
  ErrorCode.JobLockMismatch,
];

function unlessLockLost(error: Error & { code?: unknown }): void {
  if (!LOST_LOCK.includes(error.code)) throw error;
}

/** Work in the background is tried again by itself, and the callers of `add` and `take` hear of an outage. */
const ignore = () => undefined;

/** One lane as a BullMQ queue. Jobs are fetched by hand, since only the runner knows when threads are free. */
export class LaneQueue {
  readonly #producer;
  readonly #consumer;
  readonly #lockMs: number;
  readonly #arrivals = new EventEmitter();
  readonly #held = new Map<string, Job>();
  readonly #renewal: NodeJS.Timeout;

  constructor(lane: Lane, connection: pg.Pool, lockMs: number) {
    const name = `roundsman-${lane}`;
    const locking = { lockDuration: lockMs, stalledInterval: lockMs / 4, maxStalledCount: UNLIMITED_STALLS };
    this.#producer = new Queue(name, { connection }, createPostgresBackend).on('error', ignore);
    this.#consumer = new Worker(name, null, { connection, ...locking }, createPostgresBackend).on(
      'error',
      ignore,
    );
    this.#lockMs = lockMs;
    this.#renewal = setInterval(() => this.#renewLocks(), lockMs / 4);
  }

  async open(): Promise<void> {
    await reach(Promise.all([this.#producer.waitUntilReady(), this.#consumer.waitUntilReady()]));
    // A dead instance's task has had its turn already, and goes ahead of all that wait.
    this.#consumer.on('stalled', (id) => this.#consumer.getBackend().changePriority(id, 0).catch(ignore));
    await this.#consumer.startStalledCheckTimer();
  }

  async add({ id, turn }: QueueEntry): Promise<void> {
    // BullMQ's priorities count from 1.
    const priority = Math.min(turn + 1, PRIORITY_LIMIT);
    await reach(this.#producer.add('task', {}, { jobId: id, priority, removeOnComplete: true }));
  }

  async take(signal: AbortSignal): Promise<Delivery | undefined> {
    while (!signal.aborted) {
      const token = randomUUID();
      const job = await reach(this.#consumer.getNextJob(token, { block: false }));
      if (job?.id) return this.#deliver(job.id, job, token);
      await this.#waitForJob(signal);
    }
    return undefined;
  }

  async close(): Promise<void> {
    clearInterval(this.#renewal);
    await this.#consumer.getBackend().disconnectBlocking();
    await Promise.all([this.#producer.close(), this.#consumer.close(true)]);
  }

  /** Apart from fetching, so that a wait which is given up strands no job. */
  #waitForJob(signal: AbortSignal): Promise<void> {
    const wake = () => this.#arrivals.emit('job');
    this.#consumer.getBackend().waitForJob(LISTEN_S).then(wake, ignore);
    return pause(POLL_MS, signal, { emitter: this.#arrivals, event: 'job' });
  }

  #deliver(id: string, job: Job, token: string): Delivery {
    this.#held.set(token, job);
    const release = async (move: Promise<unknown>) => {
      this.#held.delete(token);
      await reach(move.catch(unlessLockLost));
    };
    return {
      id,
      finish: () => release(job.moveToCompleted(null, token, false)),
      putBack: () => release(job.moveToWait(token)),
    };
  }

  #renewLocks(): void {
    for (const [token, job] of this.#held) job.extendLock(token, this.#lockMs).catch(ignore);
  }
}
