import type { Language } from '../messages/index.ts';
import type { Progress } from '../planning/progress.ts';
import type { Summary } from '../planning/summary.ts';
import type { UploadForm, UploadFormat } from '../planning/upload.ts';
import type { Gist } from '../replan/schema.ts';

export const TASK_STATUSES = ['queued', 'started', 'completed', 'cancelled', 'failed'] as const;
export type TaskStatus = (typeof TASK_STATUSES)[number];

/** Each lane has threads of its own, so that a short task never waits for a long one. */
export const LANES = ['short', 'long'] as const;
export type Lane = (typeof LANES)[number];

/** What is known of a task once it is accepted. It never changes, and is stored as JSON. */
export interface TaskFacts {
  language: Language;
  form: UploadForm;
  format: UploadFormat;
  summary: Summary;
  /** Tells a retry from another request under the same idempotency key. */
  fingerprint: string;
  /** Undefined for as many as the instance has threads. */
  searches?: number;
  /** Only for a task with addresses to look up: the seconds that this was expected to take. */
  lookupS?: number;
  /** When it was first expected to finish, in milliseconds since the epoch. */
  expectedAt: number;
  /** For a replan: the task that it was made from. */
  parentId?: string;
  /** The nearest task before it that was no draft, and what has been said since. */
  step?: { fromId: string; gist: Gist };
}

export interface Failure {
  cause: 'crash' | 'input' | 'router' | 'geocoder' | 'internal';
  /** For the user, in the task's language. */
  detail?: string;
  incidentId: string;
}

/** Times are milliseconds since the epoch, by the store's clock. */
export interface TaskRecord {
  id: string;
  /** Rises with each new task. */
  sequence: number;
  /** The digest of the API key. */
  owner: string;
  status: TaskStatus;
  lane: Lane;
  /** Its place in the lane: see `TaskStore.create`. */
  turn: number;
  plannedS: number;
  facts: TaskFacts;
  /** Rises each time that an instance begins the task. Only the latest run may write. */
  run: number;
  /** Runs begun since the task last advanced, less those that were handed back. */
  attempts: number;
  stopRequested: boolean;
  progress?: Progress;
  failure?: Failure;
  webhookUrl?: string;
  /** For a replan: the id of its chain's first task, which may be gone. */
  planId?: string;
  /** The same for a whole chain. */
  name?: string;
  isDraft?: boolean;
  createdAt: number;
  /** When its first run began. */
  startedAt?: number;
  finishedAt?: number;
}

export const planIdOf = ({ id, planId = id }: TaskRecord): string => planId;

export const isFinished = ({ status }: TaskRecord): boolean => status !== 'queued' && status !== 'started';
