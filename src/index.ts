// The library. What this file exports is all that the package promises.
import { availableParallelism } from 'node:os';
import { parseExactly } from './json.ts';
import { languageOf } from './messages/index.ts';
import { planTask } from './planning/plan-task.ts';
import type { Progress } from './planning/progress.ts';
import type { PlanningResult as ExactResult } from './planning/result.ts';
import { type Crew, withThreads } from './planning/threads.ts';
import type { Upload } from './planning/upload.ts';
import { asBuffer, toJsonBytes } from './pool/bytes.ts';
import type { Replan as ExactReplan } from './replan/schema.ts';
import type { PlanningRequest as ExactRequest } from './request/schema/request.ts';
import { type GeocoderOptions, readGeocoderOptions } from './settings/index.ts';

export { InputError } from './request/input-error.ts';
export type { Progress };

/** The library has no bigint. An id beyond 2^53 is text, which a task takes for the same id. */
type Plain<Value> = Value extends bigint
  ? never
  : Value extends object
    ? { [Key in keyof Value]: Plain<Value[Key]> }
    : Value;

type Task = Plain<ExactRequest>;
type Location = Task['locations'][number];

/** Every location has its point, so that a program may read it. */
export type PlanningRequest = Omit<Task, 'locations'> & {
  locations: (Location & Required<Pick<Location, 'point'>>)[];
};
export type PlanningResult = Plain<ExactResult>;
export type Replan = Plain<ExactReplan>;

export interface SolveOptions {
  /** By default, one for each core. */
  threads?: number;
  /** The locale of messages, such as `ru_RU`. */
  lang?: string;
  /** Looks up locations that have only an address. By default, the one that the environment's `GEOCODER` names. */
  geocoder?: GeocoderOptions;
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
export async function solve(request: Task, options: SolveOptions = {}): Promise<PlanningResult> {
  const { result } = await plan(options, async () => toUpload(request, options));
  return result;
}

/**
 * Plans again after what `changes` says has happened, or for the next period. Gives the new request too, which the
 * next replan needs. Rejects with an `InputError` if an argument is not valid.
 */
export async function replan(
  request: Task,
  result: PlanningResult,
  changes: Replan,
  options: SolveOptions = {},
): Promise<{ request: Task; result: PlanningResult }> {
  const input = {
    upload: toUpload(request, options),
    result: toJsonBytes(result ?? null),
    replan: toUpload(changes, options),
    roads: roadsOf(options),
  };
  let warnings: PlanningResult['warnings'] = [];
  const next = await plan(options, async (crew) => {
    const { upload, ownWarnings } = await crew.run('replan', input);
    warnings = readPlain(ownWarnings);
    return upload;
  });
  return {
    request: readPlain(next.upload.bytes),
    result: { ...next.result, warnings: [...warnings, ...next.result.warnings] },
  };
}

const readPlain = <Value>(bytes: Uint8Array) => parseExactly(asBuffer(bytes).toString(), String) as Value;

const toUpload = (value: unknown, { lang }: SolveOptions): Upload => ({
  bytes: toJsonBytes(value ?? null),
  form: {},
  language: languageOf(lang),
});

async function plan(options: SolveOptions, makeUpload: (crew: Crew) => Promise<Upload>) {
  const { threads = availableParallelism(), stop, signal } = options;
  if (!Number.isInteger(threads) || threads < 1)
    throw new RangeError('threads must be a whole number from 1');
  const onProgress = (progress: Progress) => options.onProgress?.(progress);
  return withThreads(threads, undefined, async (crew) => {
    const upload = await makeUpload(crew);
    const { result } = await planTask(upload, { crew, roads: roadsOf(options), stop, signal, onProgress });
    return { upload, result: readPlain<PlanningResult>(result) };
  });
}

const roadsOf = ({ geocoder }: SolveOptions) => ({ geocoder: readGeocoderOptions(geocoder, process.env) });
