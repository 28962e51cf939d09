import pg from 'pg';
import { expect, onTestFinished, test } from 'vitest';
import { MAX_ATTEMPTS } from '../../../src/tasks/run.ts';
import { useCluster } from './support/cluster.ts';
import { waitFor } from './support/daemon.ts';
import { query } from './support/postgres.ts';
import { largeTask, longTask, makeTask, servesAll, shortTask } from './support/tasks.ts';

const cluster = useCluster();
const RESUME_MS = 30_000;
const SHUTDOWN_MS = 10_000;

/** Two instances, and a task that one of them has begun. */
async function startPair(task, variables = {}) {
  const instances = await cluster.startMany(2, variables);
  const id = await instances[0].client.submit(task);
  const holder = await waitFor('a start', () =>
    instances.find(({ logged }) => logged('Task started').length),
  );
  return { id, holder, heir: instances.find((instance) => instance !== holder) };
}

test("a dead instance's task resumes elsewhere within 30 s, from its saved plan", async () => {
  const { id, holder, heir } = await startPair(longTask());
  // Further than the first round of a fresh search gets.
  await heir.client.waitUntil(id, ({ progress }) => progress?.fraction > 3 / 600);
  await holder.kill('SIGKILL');
  await waitFor('the second run', () => heir.logged('Task started', id).length > 0, RESUME_MS);
  const { progress: saved } = await heir.client.status(id);
  expect(saved.fraction).toBeGreaterThan(3 / 600);

  const { progress } = await heir.client.waitUntil(id, (now) => now.progress.fraction !== saved.fraction);
  expect(progress.fraction).toBeGreaterThan(saved.fraction);
  expect(progress.cost).toBeLessThanOrEqual(saved.cost + 0.01);
  await heir.client.json(`/tasks/${id}/stop`, 'POST');
  expect(servesAll(await heir.client.waitForResult(id), 100)).toBe(true);
});

test('a frozen instance that wakes up leaves the result alone, and works on', async () => {
  const holder = await cluster.start();
  const id = await holder.client.submit(longTask());
  await holder.client.waitForPlan(id);
  holder.freeze();
  const heir = await cluster.start();
  // Frozen inside a transaction, the holder may keep the task's row locked for a few seconds.
  await expect.poll(() => heir.client.json(`/tasks/${id}/stop`, 'POST')).toMatchObject({ id });
  const result = await heir.client.waitForResult(id);
  await heir.kill();

  holder.thaw();
  await expect.poll(() => holder.logged('Task interrupted', id)).toMatchObject([{ cause: 'superseded' }]);
  expect(await holder.client.waitForResult(id)).toEqual(result);
  expect(servesAll(await holder.client.waitForResult(await holder.client.submit(shortTask())), 5)).toBe(true);
});

test('on SIGTERM an instance turns unready, hands its task back and exits within 10 s', async () => {
  const { id, holder, heir } = await startPair(longTask(), { SHUTDOWN_DELAY_S: '2' });
  await heir.client.waitForPlan(id);
  const signalledAt = Date.now();
  const exit = holder.kill('SIGTERM');
  await expect.poll(async () => (await fetch(`${holder.url}/readyz`)).status).toBe(503);
  expect(await exit).toBe(0);
  expect(Date.now() - signalledAt).toBeLessThan(SHUTDOWN_MS);

  expect(holder.logged('Task interrupted', id)).toMatchObject([{ cause: 'handed_back' }]);
  await expect.poll(() => heir.logged('Task started', id)).toMatchObject([{ run: 2, attempt: 1 }]);
});

test('a crash between storing and queueing loses nothing', async () => {
  const doomed = await cluster.start({ SOLVER_THREADS: '0' });
  const ask = (sql) => query(cluster.databaseUrl, sql);
  const blocker = new pg.Client(cluster.databaseUrl);
  await blocker.connect();
  onTestFinished(() => blocker.end());
  await blocker.query('BEGIN; LOCK bullmq.job');

  const retry = { 'Idempotency-Key': 'k' };
  const submitting = doomed.client.post(shortTask(), retry).catch(() => undefined);
  const { id } = await waitFor(
    'the stored task',
    async () => (await ask('SELECT id FROM roundsman.tasks'))[0],
  );
  await Promise.all([doomed.kill('SIGKILL'), submitting]);
  // What the dead instance sent must have timed out, or it would go through once the lock is lifted.
  await expect
    .poll(() => ask(`SELECT FROM pg_stat_activity WHERE application_name LIKE 'roundsman%'`))
    .toEqual([]);
  await blocker.query('ROLLBACK');
  expect(await ask('SELECT id FROM bullmq.job')).toEqual([]);

  const { client } = await cluster.start();
  expect(servesAll(await client.waitForResult(id), 5)).toBe(true);
  expect(await client.submit(shortTask(), retry)).toBe(id);
});

async function expectFailedForMemory(client, id) {
  expect(await client.waitForEnd(id)).toMatchObject({
    status: 'failed',
    message: expect.stringMatching(/memory/),
  });
  expect(servesAll(await client.waitForResult(await client.submit(shortTask())), 5)).toBe(true);
}

test('a task that runs its thread out of memory fails after a few tries, and the rest carry on', async () => {
  const [{ client }, cramped] = await Promise.all([
    cluster.start({ SOLVER_THREADS: '0' }),
    cluster.start({ THREAD_MEMORY_MB: '64' }),
  ]);
  const id = await client.submit(largeTask(30e6));
  await expectFailedForMemory(client, id);
  expect(cramped.logged('Task interrupted', id)).toMatchObject(
    Array(MAX_ATTEMPTS).fill({ cause: 'thread_crash' }),
  );
});

test('a task that takes down each process that begins it fails after a few tries', async () => {
  let instance = await cluster.start();
  // Large enough that no run has saved a plan when it is killed, which would clear the count of attempts.
  const id = await instance.client.submit(makeTask(1000, { iterations: 1e8, searches: 1 }));
  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    await expect.poll(() => instance.logged('Task started', id)).toMatchObject([{ attempt }]);
    await instance.kill('SIGKILL');
    instance = await cluster.start();
  }
  await expectFailedForMemory(instance.client, id);
});
