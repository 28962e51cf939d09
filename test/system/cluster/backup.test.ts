import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { postgresProgram } from './support/postgres.ts';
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
