// One solve, from the bytes of a task to the bytes of its result. It only directs: the threads do the work.
import { setMaxListeners } from 'node:events';
import { coordinateSearches, finishingMs } from '../../solver/index.ts';
import type { ClaimCall } from '../geocoding/line.ts';
import { MESSAGES } from '../messages/index.ts';
import { briefBudget, settleBudget, type Wishes } from './budget.ts';
import type { Checkpoint } from './checkpoint.ts';
import type { Conclusion, Prepared } from './jobs/solve.ts';
import { lookUp } from './look-up.ts';
import type { Progress } from './progress.ts';
import type { Roads } from './roads.ts';
import { Switchboard } from './switchboard.ts';
import type { Crew } from './threads.ts';
import type { Upload } from './upload.ts';

/** How long a thread has to notice that its task was abandoned. Reading and compiling never look. */
const GRACE_MS = 300;
const ROUTING_REPORT_MS = 200;

export interface PlanOptions {
  crew: Crew;
  roads: Roads;
  /** Whether the caller sends the request's webhook. */
  hasWebhooks?: boolean;
  /** These beat the request's own. */
  overrides?: Wishes;
  resume?: Checkpoint;
  /** Ends the search; its best plan becomes the result. */
  stop?: AbortSignal;
  /** Rejects with the signal's reason, once the threads are free. */
  signal?: AbortSignal;
  onProgress?(progress: Progress, checkpoint?: Checkpoint): void;
  claimCall?: ClaimCall;
  /** Keeps the task's reading once its addresses are looked up, before any plan rests on their points. */
  saveReading?(reading: Uint8Array): Promise<void>;
}

interface Solve extends PlanOptions {
  board: Switchboard;
  /** Ends the threads that still work for this solve. */
  kill: AbortSignal;
}

export async function planTask(upload: Upload, options: PlanOptions): Promise<Conclusion> {
  const board = new Switchboard();
  const killer = new AbortController();
  setMaxListeners(0, killer.signal);
  const abandon = () => {
    board.abandon();
    setTimeout(() => killer.abort(), GRACE_MS).unref();
  };

  options.signal?.throwIfAborted();
  options.signal?.addEventListener('abort', abandon);
  try {
    const solve = { ...options, board, kill: killer.signal };
    return await searchAndConclude(await prepare(upload, solve), solve);
  } catch (error) {
    // One slice may have failed while the others go on.
    abandon();
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    options.signal?.removeEventListener('abort', abandon);
  }
}

/** A saved plan rests on the points that its task has, so for that nothing more is looked up. */
async function prepare(
  upload: Upload,
  solve: Solve,
  isPlaced = solve.resume !== undefined,
): Promise<Prepared> {
  const { crew, roads, hasWebhooks, board, kill, onProgress } = solve;
  const reporter = setInterval(() => {
    if (board.routed >= 0) onProgress?.({ phase: 'routing', fraction: board.routed, iterations: 0 });
  }, ROUTING_REPORT_MS);
  const prepared = await crew
    .run('prepare', { upload, roads, hasWebhooks, isPlaced, cells: board.cells }, kill)
    .finally(() => clearInterval(reporter));
  return 'addresses' in prepared
    ? prepare(await place(upload, prepared.addresses, solve), solve, true)
    : prepared;
}

async function place(upload: Upload, addresses: string[], solve: Solve): Promise<Upload> {
  const {
    crew,
    roads: { geocoder },
    kill,
  } = solve;
  if (!geocoder) throw new Error('No geocoder is set');
  const onProgress = (fraction: number) =>
    solve.onProgress?.({ phase: 'geocoding', fraction, iterations: 0 });
  const lookups = await lookUp(addresses, { ...solve, geocoder, language: upload.language, onProgress });
  const placed = await crew.run('placeUpload', { upload, lookups }, kill);
  await solve.saveReading?.(placed.bytes);
  return placed;
}

async function searchAndConclude(prepared: Prepared, solve: Solve): Promise<Conclusion> {
  const { crew, roads, board, kill, stop, signal, onProgress } = solve;
  const { problem, startedAt, visits } = prepared;
  const { cells } = board;
  const wishes = { ...prepared.wishes, ...solve.overrides };
  const wanted = settleBudget(wishes, crew.threads);
  // A count of iterations promises the same plan each time, which a resumed search would not give.
  const resume = wanted.iterations === undefined || stop?.aborted ? solve.resume : undefined;
  const stoppedUnplanned = stop?.aborted && !resume;
  const budget = stoppedUnplanned ? briefBudget(wanted, visits) : wanted;
  if (stop?.aborted && resume) board.stop();
  stop?.addEventListener('abort', () => board.stop(), { once: true });

  signal?.throwIfAborted();
  let progress: Progress = { phase: 'searching', fraction: resume?.fraction ?? 0, iterations: 0 };
  if (!resume) onProgress?.(progress);
  const { plan, searches } = await coordinateSearches(problem, budget, {
    run: (slice) => crew.run('search', { problem, slice, cells }, kill),
    now: Date.now,
    startedAt,
    stopped: () => board.stopped,
    resume,
    onRound({ plan, fraction, iterations, cost, dropped }) {
      progress = { phase: 'searching', fraction, iterations, cost, dropped };
      onProgress?.(progress, { plan, fraction });
    },
  });

  signal?.throwIfAborted();
  onProgress?.({ ...progress, phase: 'reporting', fraction: 1 });
  const capped = wanted.searches < (wishes.searches ?? 0);
  const message = MESSAGES[prepared.language].planning.fewerSearches(crew.threads);
  const warnings = capped ? [{ path: 'extensions.searches', message }] : [];
  const deadline = Date.now() + finishingMs(problem, budget);
  const ending = { deadline, prepared, roads, plan, seed: budget.seed, searches, warnings, cells };
  const conclusion = await crew.run('conclude', ending, kill);
  signal?.throwIfAborted();
  return conclusion;
}
