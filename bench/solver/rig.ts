// Runs one solve, and the commands that the benchmark was given.

import { exec, execFile } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import type { Measurement } from './measure.ts';
import { makeField, toRequest } from './tasks/shops.ts';

export interface Rig {
  data: string;
  seed: number;
  /** Multiplies every time limit. */
  scale: number;
  /** Shell commands. */
  referee?: string;
  pyvrp?: string;
  ails?: string;
}

export interface Run extends Measurement {
  result: PlanningResult;
}

export interface Effort {
  seconds: number;
  threads: number;
  seed?: number;
  /** The steps of each search, which take the place of the time limit. */
  iterations?: number;
  /** False for a task with rules that the referee does not know. */
  refereed?: boolean;
}

const MEASURE = fileURLToPath(new URL('measure.ts', import.meta.url));
const LIBRARY = new URL('../../dist/src/index.js', import.meta.url).href;

export async function shell(command: string, words: (string | number)[], timeoutS = 0): Promise<string> {
  const quoted = words.map((word) => `'${String(word).replaceAll("'", "'\\''")}'`);
  const options = { maxBuffer: 2 ** 28, timeout: timeoutS * 1000 };
  return (await promisify(exec)(`exec ${command} ${quoted.join(' ')}`, options)).stdout;
}

export async function inFolder<Value>(work: (folder: string) => Promise<Value>): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'roundsman-bench-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

export function withLimit(
  rig: Rig,
  task: PlanningRequest,
  seconds: number,
  seed = rig.seed,
): PlanningRequest {
  return { ...task, extensions: { ...task.extensions, time_limit_s: seconds * rig.scale, seed } };
}

/** Throws if it rejects the plan. */
export function referee(rig: Rig, task: PlanningRequest, result: PlanningResult): Promise<void> {
  return inFolder(async (folder) => {
    if (!rig.referee) return;
    const files = [join(folder, 'task.json'), join(folder, 'result.json')];
    await Promise.all([task, result].map((body, index) => writeFile(files[index], JSON.stringify(body))));
    await shell(rig.referee, files);
  });
}

export function run(rig: Rig, task: PlanningRequest, effort: Effort): Promise<Run> {
  const { seconds, threads, seed, iterations, refereed = true } = effort;
  return inFolder(async (folder) => {
    const files = [join(folder, 'task.json'), join(folder, 'result.json')];
    const counted = iterations ? { ...task, extensions: { ...task.extensions, iterations } } : task;
    await writeFile(files[0], JSON.stringify(withLimit(rig, counted, seconds, seed)));
    // Compiled first, since a TypeScript loader would be inherited by the solver's threads, and slows them.
    const script = join(folder, 'measure.mjs');
    await build({ entryPoints: [MEASURE], outfile: script, format: 'esm' });
    const { stdout } = await promisify(execFile)(process.execPath, [script, LIBRARY, ...files, `${threads}`]);
    if (rig.referee && refereed) await shell(rig.referee, files);
    return { ...JSON.parse(stdout), result: JSON.parse(await readFile(files[1], 'utf8')) };
  });
}

export const fieldTask = ({ data }: Rig, shops: number): PlanningRequest => toRequest(makeField(data, shops));
