import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { openSqliteBackend } from '../../src/tasks/sqlite/index.ts';
import { createLog } from '../../src/telemetry/log.ts';
import { clientOf, ownServer } from '../http/client.ts';
import { endlessTask, visitedIds, weekTask } from '../http/tasks.ts';
import { scratchFolder } from '../support/folder.ts';
import { spawnServer } from '../support/server.ts';

/** Leaves tasks in a folder, as an instance that solves nothing would. */
async function storeTasks(DATA_DIR, ...submissions) {
  const server = await ownServer({ DATA_DIR, SOLVER_THREADS: '0' });
  const ids = [];
  for (const [task, key] of submissions) ids.push(await clientOf(server, key).submit(task));
  await server.close();
  return ids;
}

async function withStore(folder, work) {
  const backend = await openSqliteBackend(folder, 1000, createLog('error', new PassThrough()));
  await work(backend.store).finally(() => backend.close());
}

test('after kill -9 each result is still there, and each accepted task finishes', async () => {
  const DATA_DIR = await scratchFolder();
  const killed = await ownServer({ DATA_DIR }, spawnServer);
  const before = clientOf(killed);
  const finished = await before.submit(weekTask());
  const result = await before.result(finished);
  const running = await before.submit(endlessTask());
  const { cost, fraction } = await before.planned(running);
  const justAccepted = await before.submit(weekTask());
  await killed.kill('SIGKILL');

  const restarted = await ownServer({ DATA_DIR });
  const after = clientOf(restarted);
  expect(await after.result(finished)).toEqual(result);
  expect(visitedIds(await after.result(justAccepted))).toHaveLength(6);
  await expect
    .poll(() => restarted.logs)
    .toContainEqual(expect.objectContaining({ task_id: running, run: 2 }));
  expect((await after.planned(running)).fraction).toBeGreaterThanOrEqual(fraction);
  await after.post(`/tasks/${running}/stop`);
  expect((await after.result(running)).metrics.total_cost_with_penalty).toBeLessThanOrEqual(cost + 0.01);
});

test('SIGTERM turns /readyz false and hands a running task back with its plan', async () => {
  const DATA_DIR = await scratchFolder();
  const leaving = await ownServer({ DATA_DIR, SHUTDOWN_DELAY_S: '3' }, spawnServer);
  const onlooker = clientOf(await ownServer({ DATA_DIR, SOLVER_THREADS: '0' }));
  const id = await onlooker.submit(endlessTask());
  await onlooker.planned(id);

  const exit = leaving.kill('SIGTERM');
  await expect.poll(async () => (await onlooker.get(`${leaving.url}/readyz`)).status).toBe(503);
  expect(await exit).toBe(0);
  const partial = await onlooker.get(`/tasks/${id}/result?partial=true`);
  expect(partial).toMatchObject({ status: 200, body: { status: 'queued' } });
  expect(visitedIds(partial.body.result)).toHaveLength(60);
});

test('a task that was stored but never queued is still solved', async () => {
  const DATA_DIR = await scratchFolder();
  const [model] = await storeTasks(DATA_DIR, [weekTask()]);
  const id = crypto.randomUUID();
  await withStore(DATA_DIR, async (store) => {
    await store.create(
      { ...(await store.find(model)), id, request: await store.readDocument(model, 'request') },
      9,
    );
  });
  expect(visitedIds(await clientOf(await ownServer({ DATA_DIR })).result(id))).toHaveLength(6);
});

test('a task whose runs all died fails with an incident, and one with an attempt left goes on', async () => {
  const DATA_DIR = await scratchFolder();
  const [spent, lucky] = await storeTasks(DATA_DIR, [weekTask()], [weekTask()]);
  await withStore(DATA_DIR, async (store) => {
    for (const id of [spent, spent, spent, lucky, lucky]) await store.begin(id, 'short');
  });
  const server = await ownServer({ DATA_DIR });
  const client = clientOf(server);
  await client.result(lucky);
  const { status, body } = await client.get(`/tasks/${spent}/result`);
  expect([status, body.status, body.message]).toEqual([500, 'failed', expect.stringContaining('memory')]);
  const { incident_id } = body.error;
  expect(server.logs).toContainEqual(
    expect.objectContaining({ message: 'Task failed', task_id: spent, incident_id }),
  );
});

test('a task that runs its thread out of memory fails after three tries, and the rest carry on', async () => {
  const DATA_DIR = await scratchFolder();
  const huge = weekTask({ shops: 19_000, employees: 1000 });
  huge.options.planning_days = 366;
  for (const shop of huge.locations.slice(1)) Object.assign(shop, { visit_count: 10 });
  const [greedy, modest] = await storeTasks(DATA_DIR, [huge], [weekTask()]);

  const client = clientOf(await ownServer({ DATA_DIR, THREAD_MEMORY_MB: '40' }, spawnServer));
  await expect.poll(async () => (await client.status(greedy)).status).toBe('failed');
  expect(await client.metric('roundsman_task_interruptions_total{cause="thread_crash"}')).toBe(3);
  expect(visitedIds(await client.result(modest))).toHaveLength(6);
  expect((await client.post('/tasks', huge)).status).toBe(413);
});

test("one key's backlog does not hold up another key", async () => {
  const DATA_DIR = await scratchFolder();
  const backlog = Array(4).fill([weekTask(), 'north']);
  const [a, b, c, d, other] = await storeTasks(DATA_DIR, ...backlog, [weekTask(), 'south']);
  const server = await ownServer({ DATA_DIR });
  await clientOf(server, 'north').result(d);
  const order = server.logs.filter(({ message }) => message === 'Task started').map((entry) => entry.task_id);
  expect(order).toEqual([a, other, b, c, d]);
});

test('finished tasks expire, and unfinished ones do not', async () => {
  const client = clientOf(await ownServer({ SOLVER_THREADS: '0', RETENTION_DAYS: '0.00001' }));
  const [waiting, cancelled] = [await client.submit(weekTask()), await client.submit(weekTask())];
  await client.post(`/tasks/${cancelled}/cancel`);
  await expect.poll(async () => (await client.get(`/tasks/${cancelled}/status`)).status).toBe(404);
  expect((await client.status(waiting)).status).toBe('queued');
});
