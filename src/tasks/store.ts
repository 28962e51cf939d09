import type { Progress } from '../planning/progress.ts';
import type { Failure, Lane, TaskRecord } from './record.ts';

/** Any call to a store or a queue rejects with this, within a few seconds, while it is down or silent. */
export class StoreUnavailableError extends Error {
  override readonly name: string = 'StoreUnavailableError';
}

/** Its disk has no room for the write. Reading and removing still work. */
export class StoreFullError extends StoreUnavailableError {
  override readonly name = 'StoreFullError';
}

export type NewTask = Pick<
  TaskRecord,
  'id' | 'owner' | 'lane' | 'plannedS' | 'facts' | 'webhookUrl' | 'planId' | 'name' | 'isDraft'
> & {
  idempotencyKey?: string;
  request: Uint8Array;
  /** For a workbook or CSV: how it was understood. */
  reading?: Uint8Array;
};

/** The tasks of one chain of replans, or the newest of each chain, not counting replans that came to nothing. */
export type Selection = { planId?: string; latest?: boolean };

export type Creation = { outcome: 'created' | 'repeated'; task: TaskRecord } | { outcome: 'backlog-full' };

/** `plan` is the best plan so far. It is erased when the task finishes. */
export type DocumentName = 'request' | 'reading' | 'plan' | 'result' | 'metadata' | 'outline';

/** The right to write to a started task, until a later run begins or the task leaves that status. */
export type Lease = Pick<TaskRecord, 'id' | 'run'>;

export interface Completion {
  progress: Progress;
  result: Uint8Array;
  metadata: Uint8Array;
  outline: Uint8Array;
}

export interface LaneLoad {
  queued: number;
  started: number;
  /** The planned seconds of all those tasks. */
  plannedS: number;
  /** The age of the oldest queued task, or 0. */
  oldestMs: number;
}

/** A finished task whose webhook is owed. `attempt` counts from 1. */
export interface Notice {
  task: TaskRecord;
  attempt: number;
}

/** The truth about every task. Each call is atomic, and durable once it resolves. */
export interface TaskStore {
  /**
   * An owner's repeated idempotency key gives the earlier task, even when the backlog is full.
   * The backlog is the owner's unfinished tasks. Owners alternate, because a task's `turn` is one more
   * than its owner's last among the lane's queued tasks or, failing that, the lowest among them, or 0.
   */
  create(task: NewTask, maxBacklog: number): Promise<Creation>;
  find(id: string): Promise<TaskRecord | undefined>;
  /** Newest first, from below the sequence number `before`. Drafts are left out. */
  list(owner: string, limit: number, before?: number, selection?: Selection): Promise<TaskRecord[]>;
  /** In shared memory, so that it passes to a thread without a copy. */
  readDocument(id: string, name: DocumentName): Promise<Uint8Array | undefined>;

  /** False if the task was already finished, or is unknown. */
  cancel(id: string): Promise<boolean>;
  /** Marks an unfinished task. A queued one also moves to turn 0 of the short lane, and is unqueued. */
  requestStop(id: string): Promise<void>;
  remove(id: string): Promise<void>;
  /** Names every task of a chain. */
  rename(planId: string, name: string | undefined): Promise<void>;
  /** A draft becomes an ordinary task. */
  keep(id: string): Promise<void>;
  /** Moves up to `limit` tasks, and says how many. One loses its idempotency key if `to` has used the same. */
  changeOwner(from: string, to: string, limit: number): Promise<number>;
  /** Removes up to `limit` tasks that finished at least `ageMs` ago, or `draftAgeMs` for a draft, and says how many. */
  expire(ageMs: number, limit: number, draftAgeMs?: number): Promise<number>;

  /** Queued tasks that the queue is not known to hold, oldest first. */
  listUnqueued(limit: number): Promise<TaskRecord[]>;
  /** Has no effect if the task has since left `lane`. */
  markQueued(id: string, lane: Lane): Promise<void>;

  /** Starts a new run and counts an attempt. Undefined unless the task is unfinished and in `lane`. */
  begin(id: string, lane: Lane): Promise<TaskRecord | undefined>;
  // Under a stale lease the next five change nothing, and give false.
  /** Replaces the task's reading by one that has its addresses' points. */
  saveReading(lease: Lease, reading: Uint8Array): Promise<boolean>;
  /** A plan shows that the task has advanced: its attempts go back to 1. */
  saveProgress(lease: Lease, progress: Progress, plan?: Uint8Array): Promise<boolean>;
  complete(lease: Lease, completion: Completion): Promise<boolean>;
  fail(lease: Lease, failure: Failure): Promise<boolean>;
  /** Makes the task queued again, and takes back the attempt. */
  handBack(lease: Lease): Promise<boolean>;

  /** A notice falls due as a task with a webhook finishes. A claimed one is due again after `holdMs`. */
  claimNotices(limit: number, holdMs: number): Promise<Notice[]>;
  /** Ends the notice or, given `retryInMs`, makes it due then. */
  settleNotice(id: string, retryInMs?: number): Promise<void>;

  /** Counts a call in the owner's window, which opens with the first call after the last one closed. */
  countCall(owner: string, windowMs: number): Promise<{ count: number; closesInMs: number }>;
  measureLoad(): Promise<Record<Lane, LaneLoad>>;
  /** Rejects unless a task could be stored. */
  ping(): Promise<void>;
}
