import { mkdtemp, rm } from 'node:fs/promises';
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

/** Runs `work` on fresh instances that share an empty store. */
export async function withService<Value>(
  postgres: Postgres,
  { store, instances, threads }: Shape,
  work: (instances: Instance[]) => Promise<Value>,
): Promise<Value> {
  const folder = await mkdtemp(join(tmpdir(), 'roundsman-'));
  const variables = {
    DATA_DIR: folder,
    SOLVER_THREADS: String(threads),
    SUBMITS_PER_MINUTE: '1000000',
    ...(store === 'PostgreSQL' && { DATABASE_URL: await postgres.createDatabase() }),
  };
  const started: Instance[] = [];
  try {
    while (started.length < instances) started.push(await startInstance(variables));
    return await work(started);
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

export async function timeSeconds(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
