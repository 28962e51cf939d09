import { readdirSync } from 'node:fs';
import { getPriority } from 'node:os';
import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { KEYS } from './support/instance.ts';
import { longTask, servesAll, shortTask } from './support/tasks.ts';

const cluster = useCluster();
const HTTP_ONLY = { SOLVER_THREADS: '0' };

test('instances start together on an empty database, and each answers for any task', async () => {
  const [solver, { client: one }, { client: other }] = await Promise.all([
    cluster.start(),
    cluster.start(HTTP_ONLY),
    cluster.start(HTTP_ONLY),
  ]);
  const stopped = await one.submit(longTask());
  expect(await other.waitForPlan(stopped)).toMatchObject({
    status: 'started',
    progress: { phase: 'searching' },
  });
  expect(servesAll((await other.json(`/tasks/${stopped}/result?partial=true`)).result, 100)).toBe(true);
  await other.json(`/tasks/${stopped}/stop`, 'POST');
  const result = await one.waitForResult(stopped);
  expect(servesAll(result, 100)).toBe(true);
  expect(await solver.client.waitForResult(stopped)).toEqual(result);
  expect(await other.json(`/tasks/${stopped}/request`)).toEqual(longTask());
  expect((await other.withKey(KEYS.south).call(`/tasks/${stopped}/status`)).status).toBe(404);

  const cancelled = await one.submit(longTask());
  await one.waitForPlan(cancelled);
  await other.json(`/tasks/${cancelled}/cancel`, 'POST');
  await expect.poll(() => solver.logged('Task interrupted', cancelled)).toHaveLength(1);
  expect((await one.call(`/tasks/${cancelled}/result`)).status).toBe(410);

  expect((await other.call(`/tasks/${stopped}`, { method: 'DELETE' })).status).toBe(204);
  expect((await one.call(`/tasks/${stopped}/result`)).status).toBe(404);
});

test('an instance takes what its threads can serve, and a short task passes the long ones', async () => {
  const instances = await cluster.startMany(2);
  const { client } = instances[0];
  const long = [];
  while (long.length < 3) long.push(await client.submit(longTask()));
  await Promise.all(long.slice(0, 2).map((id) => client.waitForPlan(id)));
  expect(instances.map(({ logged }) => logged('Task started').length)).toEqual([1, 1]);

  expect(servesAll(await client.waitForResult(await client.submit(shortTask())), 5)).toBe(true);
  const statuses = await Promise.all(long.map(async (id) => (await client.status(id)).status));
  expect(statuses).toEqual(['started', 'started', 'queued']);
});

test("one key's backlog does not hold up another's task", async () => {
  const { client } = await cluster.start(HTTP_ONLY);
  const backlog = [];
  while (backlog.length < 10) backlog.push(await client.submit(shortTask()));
  const latecomer = await client.withKey(KEYS.south).submit(shortTask());

  const { logged } = await cluster.start();
  await expect.poll(() => logged('Task completed')).toHaveLength(11);
  expect(logged('Task started').map(({ task_id }) => task_id)).toEqual(backlog.toSpliced(1, 0, latecomer));
});

test('idempotency keys and the limits of backlog and rate hold across instances', async () => {
  const instances = await cluster.startMany(2, { ...HTTP_ONLY, MAX_BACKLOG: '2', SUBMITS_PER_MINUTE: '6' });
  const [one, other] = instances.map(({ client }) => client);
  async function expectRefusal(client, reason) {
    const response = await client.post(shortTask());
    expect(response.status).toBe(429);
    expect(Number(response.headers.get('Retry-After'))).toBeGreaterThan(0);
    expect((await response.json()).error.message).toMatch(reason);
  }

  const retries = [one, other, one, other].map((client) =>
    client.submit(shortTask(), { 'Idempotency-Key': 'k' }),
  );
  expect(new Set(await Promise.all(retries)).size).toBe(1);
  await one.submit(shortTask());
  await expectRefusal(other, /\b2\b/);
  await expectRefusal(one, /\b6\b.*minute/);
  expect((await other.json('/tasks')).tasks).toHaveLength(2);
  expect((await one.withKey(KEYS.south).post(shortTask())).status).toBe(202);
});

test('a finished task expires, and an unfinished one does not', async () => {
  const { client } = await cluster.start({ ...HTTP_ONLY, RETENTION_DAYS: '0.00001' });
  const [waiting, finished] = [await client.submit(shortTask()), await client.submit(shortTask())];
  await client.call(`/tasks/${finished}/cancel`, { method: 'POST' });
  await expect.poll(async () => (await client.call(`/tasks/${finished}/status`)).status).toBe(404);
  expect((await client.status(waiting)).status).toBe('queued');
});

test("the pool's threads give way to the HTTP thread", async () => {
  const { pid } = await cluster.start(HTTP_ONLY);
  const priorities = readdirSync(`/proc/${pid}/task`).map((thread) => getPriority(Number(thread)));
  expect(getPriority(pid)).toBe(getPriority());
  expect(Math.max(...priorities)).toBe(Math.min(getPriority() + 15, 19));
});
