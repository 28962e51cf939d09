// The library. What this file exports is all that the package promises.
import { availableParallelism } from 'node:os';
import { languageOf } from './messages/index.ts';
import { planTask } from './planning/plan-task.ts';
import type { Progress } from './planning/progress.ts';
import type { PlanningResult } from './planning/result.ts';
import { withThreads } from './planning/threads.ts';
import { fromJsonBytes, toJsonBytes } from './pool/bytes.ts';
import type { PlanningRequest } from './request/schema/request.ts';

export { InputError } from './request/input-error.ts';
export type { PlanningRequest, PlanningResult, Progress };

export interface SolveOptions {
  /** By default, one for each core. */
  threads?: number;
  /** The locale of messages, such as `ru_RU`. */
  lang?: string;
  /** Ends the search: its best plan becomes the result. */
  stop?: AbortSignal;
  /** Gives up: the promise rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/**
 * Plans a task on threads of its own. The time limit and the seed are in the request's `extensions`.
 * Rejects with an `InputError` if the task is not valid.
 */
export async function solve(request: PlanningRequest, options: SolveOptions = {}): Promise<PlanningResult> {
  const { threads = availableParallelism(), lang, stop, signal } = options;
  if (!Number.isInteger(threads) || threads < 1)
    throw new RangeError('threads must be a whole number from 1');
  const upload = { bytes: toJsonBytes(request ?? null), form: {}, language: languageOf(lang) };
  const onProgress = (progress: Progress) => options.onProgress?.(progress);
  const { result } = await withThreads(threads, undefined, (crew) =>
    planTask(upload, { crew, roads: {}, stop, signal, onProgress }),
  );
  return fromJsonBytes(result);
}
