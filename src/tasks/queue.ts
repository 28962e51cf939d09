import type { Lane, TaskRecord } from './record.ts';

export type QueueEntry = Pick<TaskRecord, 'id' | 'lane' | 'turn'>;

/**
 * An entry in one instance's hands. The queue renews its lock until either method is called or the backend
 * closes. Once the lock has lapsed the entry is delivered again, and this delivery's methods do nothing.
 */
export interface Delivery {
  id: string;
  finish(): Promise<void>;
  putBack(): Promise<void>;
}

/** Says which task to look at next, at least once. The store's leases make a second delivery harmless. */
export interface TaskQueue {
  /** Does nothing if the lane already holds that id. */
  add(entry: QueueEntry): Promise<void>;
  /** Waits for the lane's lowest turn, the oldest among equals. Undefined once `signal` aborts. */
  take(lane: Lane, signal: AbortSignal): Promise<Delivery | undefined>;
}
