import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';
import { longTask, servesAll, shortTask } from './support/tasks.ts';

const cluster = useCluster();
/** The wait for the database is 3 s. The rest is for a loaded machine. */
const PROMPT_MS = 8000;

async function expectUnavailable({ url, client }, id) {
  const signal = AbortSignal.timeout(PROMPT_MS);
  const responses = await Promise.all([
    client.post(shortTask(), {}, signal),
    client.call(`/tasks/${id}/cancel`, { method: 'POST', signal }),
    fetch(`${url}/readyz`, { signal }),
    // More than there are connections.
    ...Array.from({ length: 30 }, () => client.call(`/tasks/${id}/status`, { signal })),
    fetch(`${url}/healthz`, { signal }),
    fetch(`${url}/metrics`, { signal }),
  ]);
  const [health, metrics] = responses.splice(-2);
  for (const { status, headers } of responses)
    expect([status, headers.get('Retry-After')]).toEqual([503, '1']);
  expect(health.status).toBe(200);
  expect(await metrics.text()).toContain('roundsman_store_up 0');
}

/** The task that ran through the outage is finished, and so is a new one. */
async function expectRecovered({ client }, id) {
  await expect.poll(() => client.json(`/tasks/${id}/stop`, 'POST')).toMatchObject({ id });
  expect(servesAll(await client.waitForResult(id), 100)).toBe(true);
  await expect.poll(() => client.submit(shortTask(), { 'Idempotency-Key': 'k' })).toBeTypeOf('string');
  const { tasks } = await client.json('/tasks');
  expect(tasks).toHaveLength(2);
  expect(servesAll(await client.waitForResult(tasks[0].id), 5)).toBe(true);
}

async function startSolving(variables = {}) {
  const instance = await cluster.start(variables);
  const id = await instance.client.submit(longTask());
  await instance.client.waitForPlan(id);
  return { instance, id };
}

test('while the database is down requests get 503; instances old and new then carry on', async () => {
  const { instance, id } = await startSolving();
  await cluster.postgres.crash();
  const proxy = await cluster.startProxy();
  const latecomer = cluster.start({ DATABASE_URL: proxy.url, SOLVER_THREADS: '0' });
  try {
    await expectUnavailable(instance, id);
    await expect.poll(proxy.countConnections).toBeGreaterThan(0);
  } finally {
    await cluster.postgres.start();
  }
  await expectRecovered(instance, id);
  const { client, logged } = await latecomer;
  expect(logged('The store is unavailable')).not.toEqual([]);
  expect((await client.status(id)).status).toBe('completed');
});

test('while the database is silent requests get a prompt 503; the instance then recovers', async () => {
  const proxy = await cluster.startProxy();
  const { instance, id } = await startSolving({ DATABASE_URL: proxy.url });
  proxy.silence();
  await expectUnavailable(instance, id);
  await expectUnavailable(instance, id);
  proxy.mend();
  await expectRecovered(instance, id);
});

test('a silent database does not hold up a shutdown past 10 s', async () => {
  const proxy = await cluster.startProxy();
  const { instance } = await startSolving({ DATABASE_URL: proxy.url });
  proxy.silence();
  const signalledAt = Date.now();
  await instance.kill('SIGTERM');
  expect(Date.now() - signalledAt).toBeLessThan(10_000);
});
