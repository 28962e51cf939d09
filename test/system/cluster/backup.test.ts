import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPostgresBackend } from '../../../src/tasks/postgres/index.ts';
import { useCluster } from './support/cluster.ts';
import { postgresProgram, query } from './support/postgres.ts';
import { longTask, servesAll, shortTask } from './support/tasks.ts';

const cluster = useCluster();

test('a dump of a live database restores its results, and its unfinished tasks carry on', async () => {
  const original = await cluster.start();
  const finished = await original.client.submit(shortTask());
  const result = await original.client.waitForResult(finished);
  const unfinished = [await original.client.submit(longTask()), await original.client.submit(longTask())];
  await original.client.waitForPlan(unfinished[0]);
  const input = execFileSync(await postgresProgram('pg_dump'), ['--format=custom', cluster.databaseUrl]);
  await original.kill();

  const DATABASE_URL = await cluster.postgres.createDatabase();
  execFileSync(await postgresProgram('pg_restore'), ['--no-owner', `--dbname=${DATABASE_URL}`], { input });
  const { client } = await cluster.start({ DATABASE_URL });
  expect(await client.waitForResult(finished)).toEqual(result);
  await client.waitForPlan(unfinished[1]);
  for (const id of unfinished) await client.json(`/tasks/${id}/stop`, 'POST');
  for (const id of unfinished) expect(servesAll(await client.waitForResult(id), 100)).toBe(true);
});

/** A real `pg_dump` that holds its locks until the test ends or `finish` is called: nobody reads its output. */
async function startDump() {
  await query(cluster.databaseUrl, 'CREATE TABLE filler AS SELECT generate_series(1, 500000)');
  const dump = spawn(await postgresProgram('pg_dump'), [cluster.databaseUrl]);
  const ended = once(dump, 'close');
  const finish = () => dump.stdout.resume() && ended;
  onTestFinished(finish);
  // It has all its locks before it writes anything.
  await once(dump.stdout, 'readable');
  return { isRunning: () => dump.exitCode === null, finish };
}

test('an instance starts and solves while a dump is being made', async () => {
  await (await cluster.start()).kill();
  const dump = await startDump();
  const { client, logged } = await cluster.start();
  expect(servesAll(await client.waitForResult(await client.submit(shortTask())), 5)).toBe(true);
  expect(logged('Migrating the database')).toEqual([]);
  expect(dump.isRunning()).toBe(true);
});

test('a migration that has to wait for a dump names it in the log, and goes on after it', async () => {
  await query(
    cluster.databaseUrl,
    `CREATE SCHEMA bullmq;
     CREATE TABLE bullmq.migration (version integer, name text, min_client_version integer)`,
  );
  const dump = await startDump();
  const log = { info: vi.fn(), warn: vi.fn() };
  const opening = openPostgresBackend(cluster.databaseUrl, 1000, log);
  await expect
    .poll(() => log.warn.mock.calls)
    .toContainEqual([
      'Waiting for the database',
      { blocked_by: [{ pid: expect.any(Number), application: 'pg_dump' }] },
    ]);
  await dump.finish();
  await (await opening).close();
});
