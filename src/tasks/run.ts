import { randomUUID } from 'node:crypto';
import type { Logger } from 'winston';
import { GeocoderError } from '../geocoding/error.ts';
import { type Checkpoint, encodeCheckpoint } from '../planning/checkpoint.ts';
import type { Conclusion } from '../planning/jobs/solve.ts';
import { planTask } from '../planning/plan-task.ts';
import type { Progress } from '../planning/progress.ts';
import { isNamed } from '../pool/faults.ts';
import { ThreadCrashError } from '../pool/pool.ts';
import { InputError } from '../request/input-error.ts';
import type { Context } from './context.ts';
import { loadCheckpoint, loadUpload, TaskGoneError } from './documents.ts';
import { claimCallsIn } from './geocoder-calls.ts';
import type { Failure, TaskRecord } from './record.ts';
import { insist, repeat } from './repeat.ts';
import { type Lease, StoreUnavailableError } from './store.ts';

export const MAX_ATTEMPTS = 3;
const WATCH_MS = 200;
const SAVE_MS = 500;

/** One instance's go at a task that it has begun. Whatever others want of the task, it learns from the store. */
export class Run {
  readonly #context: Context;
  readonly #task: TaskRecord;
  readonly #lease: Lease;
  readonly #log: Logger;
  readonly #stop = new AbortController();
  readonly #abandon = new AbortController();
  #unsaved: { progress?: Progress; checkpoint?: Checkpoint } = {};
  #furthest = -1;
  #iterations = 0;

  constructor(context: Context, task: TaskRecord) {
    this.#context = context;
    this.#task = task;
    this.#lease = { id: task.id, run: task.run };
    this.#log = context.log.child({ task_id: task.id, run: task.run });
    if (task.stopRequested) this.#stop.abort();
  }

  async perform(): Promise<void> {
    const { metrics } = this.#context;
    const { lane, run, attempts, createdAt, startedAt = createdAt } = this.#task;
    if (attempts > MAX_ATTEMPTS) return this.#fail({ cause: 'crash' });
    if (run === 1) metrics.waitSeconds.observe({ lane }, (startedAt - createdAt) / 1000);
    this.#log.info('Task started', { lane, attempt: attempts });
    try {
      const observeDuration = metrics.solveSeconds.startTimer({ lane });
      const conclusion = await this.#solve();
      observeDuration();
      await this.#complete(conclusion);
    } catch (error) {
      await this.#recover(error);
    }
  }

  async #solve(): Promise<Conclusion> {
    const { store, crews, settings, draining } = this.#context;
    const abandon = () => this.#abandon.abort();
    const ended = new AbortController();
    const chores = [
      repeat(WATCH_MS, ended.signal, this.#log, () => this.#watch()),
      repeat(SAVE_MS, ended.signal, this.#log, () => this.#save()),
    ];
    if (draining.aborted) abandon();
    draining.addEventListener('abort', abandon);
    try {
      const upload = await loadUpload(store, this.#task);
      const resume = this.#task.run > 1 ? await loadCheckpoint(store, this.#task.id) : undefined;
      this.#furthest = resume?.fraction ?? -1;
      return await planTask(upload, {
        crew: crews[this.#task.lane],
        roads: settings.roads,
        hasWebhooks: true,
        resume,
        stop: this.#stop.signal,
        signal: this.#abandon.signal,
        onProgress: (progress, checkpoint) => this.#note(progress, checkpoint),
        claimCall: claimCallsIn(this.#context),
        saveReading: async (reading) => {
          if (!(await store.saveReading(this.#lease, reading))) abandon();
        },
      });
    } finally {
      draining.removeEventListener('abort', abandon);
      ended.abort();
      await Promise.all(chores);
    }
  }

  async #watch(): Promise<void> {
    const task = await this.#context.store.find(this.#task.id);
    if (task?.status !== 'started' || task.run !== this.#task.run) this.#abandon.abort();
    else if (task.stopRequested) this.#stop.abort();
  }

  #note(progress: Progress, checkpoint?: Checkpoint): void {
    this.#context.metrics.iterations.inc(Math.max(0, progress.iterations - this.#iterations));
    this.#iterations = progress.iterations;
    this.#unsaved.progress = progress;
    // Saving a plan clears the count of attempts, so it must be one that no earlier run reached.
    if (checkpoint && checkpoint.fraction > this.#furthest) {
      this.#unsaved.checkpoint = checkpoint;
      this.#furthest = checkpoint.fraction;
    }
  }

  async #save(): Promise<void> {
    const { progress, checkpoint } = this.#unsaved;
    if (!progress) return;
    this.#unsaved = {};
    await this.#context.store.saveProgress(this.#lease, progress, checkpoint && encodeCheckpoint(checkpoint));
  }

  async #complete({ figures, ...documents }: Conclusion): Promise<void> {
    const { store, metrics, draining } = this.#context;
    const { iterations, cost, dropped } = figures;
    const progress: Progress = { phase: 'reporting', fraction: 1, iterations, cost, dropped };
    if (!(await insist(draining, () => store.complete(this.#lease, { progress, ...documents })))) {
      return this.#interrupted('superseded');
    }
    metrics.finished.inc({ outcome: 'completed' });
    metrics.plannedVisits.inc(this.#task.facts.summary.visits - dropped);
    metrics.droppedVisits.inc(dropped);
    metrics.mergeGain.observe(figures.mergeGain);
    this.#log.info('Task completed', { iterations, cost, dropped });
  }

  async #recover(error: unknown): Promise<void> {
    const { store, draining } = this.#context;
    if (draining.aborted || error instanceof StoreUnavailableError) {
      await insist(draining, () => this.#save());
      const handedBack = await insist(draining, () => store.handBack(this.#lease));
      return this.#interrupted(handedBack ? 'handed_back' : 'superseded');
    }
    if (this.#abandon.signal.aborted || error instanceof TaskGoneError)
      return this.#interrupted('superseded');
    if (error instanceof ThreadCrashError) return this.#interrupted('thread_crash', error);
    if (isNamed(error, 'RouterError')) return this.#fail({ cause: 'router', detail: error.message }, error);
    if (error instanceof GeocoderError)
      return this.#fail({ cause: 'geocoder', detail: error.message }, error);
    if (error instanceof InputError) return this.#fail({ cause: 'input', detail: error.message }, error);
    return this.#fail({ cause: 'internal' }, error);
  }

  /** `superseded`: cancelled, deleted or taken over by another run. */
  #interrupted(cause: 'handed_back' | 'superseded' | 'thread_crash', error?: Error): void {
    this.#context.metrics.interrupted.inc({ cause });
    this.#log.log(error ? 'error' : 'info', 'Task interrupted', { cause, error });
  }

  async #fail(failure: Omit<Failure, 'incidentId'>, error?: unknown): Promise<void> {
    const { store, metrics, draining } = this.#context;
    const incidentId = randomUUID();
    this.#log.error('Task failed', { cause: failure.cause, incident_id: incidentId, error });
    const failed = await insist(draining, () => store.fail(this.#lease, { ...failure, incidentId }));
    if (failed) metrics.finished.inc({ outcome: 'failed' });
  }
}
