import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { waitFor } from '../../test/system/cluster/support/daemon.ts';
import { type Instance, startInstance } from '../../test/system/cluster/support/instance.ts';
import type { Postgres } from '../../test/system/cluster/support/postgres.ts';
import type { Row } from '../table.ts';

export const STORES = ['SQLite', 'PostgreSQL'] as const;
export type Store = (typeof STORES)[number];

export interface Part {
  title: string;
  measure(postgres: Postgres): Promise<Row[]>;
}

interface Shape {
  store: Store;
  instances: number;
  threads: number;
}

/** Runs `work` on fresh instances that share an empty store. It may `start` more of them. */
export async function withService<Value>(
  postgres: Postgres,
  { store, instances, threads }: Shape,
  work: (instances: Instance[], start: () => Promise<Instance>) => Promise<Value>,
): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'roundsman-'));
  const variables = {
    DATA_DIR: folder,
    SOLVER_THREADS: String(threads),
    SUBMITS_PER_MINUTE: '1000000',
    ...(store === 'PostgreSQL' && { DATABASE_URL: await postgres.createDatabase() }),
  };
  const started: Instance[] = [];
  async function start() {
    const instance = await startInstance(variables);
    started.push(instance);
    return instance;
  }
  try {
    while (started.length < instances) await start();
    return await work([...started], start);
  } finally {
    await Promise.all(started.map((instance) => instance.kill()));
    await rm(folder, { recursive: true, force: true });
  }
}

/** By the logs, so that waiting puts no load on the service. */
export async function waitForCompleted(instances: Instance[], count: number): Promise<void> {
  const completed = () => instances.flatMap(({ logged }) => logged('Task completed')).length;
  await waitFor(`${count} completed tasks`, () => completed() >= count);
}

/** As Linux counts them, so that no peak falls between two samples. */
export async function readUsage({ pid }: Instance): Promise<{ peakMb: number; cpuS: number }> {
  const [status, stat] = await Promise.all(
    ['status', 'stat'].map((name) => readFile(`/proc/${pid}/${name}`, 'utf8')),
  );
  const [userTicks, systemTicks] = stat.split(') ')[1].split(' ').slice(11, 13).map(Number);
  const peakMb = Math.round(Number(/^VmHWM:\s+(\d+)/m.exec(status)?.[1]) / 1024);
  return { peakMb, cpuS: (userTicks + systemTicks) / 100 };
}

export async function timeSeconds(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
