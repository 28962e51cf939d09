import { expect, onTestFinished, test } from 'vitest';
import { clientOf, shareServer } from './client.ts';
import { endlessTask, visitedIds, weekTask } from './tasks.ts';

const server = shareServer();
const client = clientOf(server);

async function submitEndless() {
  const id = await client.submit(endlessTask());
  onTestFinished(() => client.delete(`/tasks/${id}`));
  return id;
}

const busyThreads = () => client.metric('roundsman_pool_busy_threads{crew="long"}');

test('a task goes from 202 to a plan, its metadata and its erasure', async () => {
  const sent = JSON.stringify({ ...weekTask({ shops: 3 }), comment: 'kept as sent' }, null, 3);
  const accepted = await client.post('/tasks', sent);
  expect(accepted).toMatchObject({
    status: 202,
    body: { status: 'queued', warnings: [{ path: 'comment' }] },
  });
  expect(Math.abs(accepted.body.estimate - Date.now() / 1000)).toBeLessThan(120);

  const { id } = accepted.body;
  const result = await client.result(id);
  expect(result).toMatchObject({ solver_status: 'SOLVED', travel_source: 'estimate' });
  expect(result.warnings).toEqual(accepted.body.warnings);
  expect(visitedIds(result)).toEqual(['shop-1', 'shop-2', 'shop-3']);
  expect(await client.status(id)).toEqual({ id, status: 'completed', message: 'The plan is ready.' });
  expect((await client.get(`/tasks/${id}/request`)).bytes.toString()).toBe(sent);

  const [{ date, employee_id }] = result.routes;
  expect((await client.get(`/tasks/${id}/result/metadata`)).body).toEqual({
    dates: [{ date }],
    vehicles: [{ id: employee_id }],
    dates_vehicles: [{ date, vehicle_id: employee_id }],
  });
  const messages = server.logs.filter((entry) => entry.task_id === id).map(({ message }) => message);
  expect(messages).toEqual(['Task accepted', 'Task started', 'Task completed']);

  for (const action of ['cancel', 'stop']) {
    expect((await client.post(`/tasks/${id}/${action}`)).body.status).toBe('completed');
  }
  expect((await client.delete(`/tasks/${id}`)).status).toBe(204);
  for (const part of ['status', 'result', 'request']) {
    expect((await client.get(`/tasks/${id}/${part}`)).status).toBe(404);
  }
});

test('searches by count take turns on one thread, and give the same plan twice', async () => {
  const task = weekTask({ shops: 30, extensions: { iterations: 200, searches: 3, seed: 7 } });
  const [first, second] = [await client.submit(task), await client.submit(task)];
  const { routes, search } = await client.result(first);
  expect(search.searches.map(({ seed }) => seed)).toEqual([7, 8, 9]);
  expect((await client.result(second)).routes).toEqual(routes);
});

test('searches by time are limited to the threads, with a warning', async () => {
  const id = await client.submit(weekTask({ extensions: { time_limit_s: 0.1, searches: 4 } }));
  const { search, warnings } = await client.result(id);
  expect(search.searches).toHaveLength(1);
  expect(warnings).toMatchObject([{ path: 'extensions.searches' }]);
});

test('while a long task runs, another waits and a short one does not', async () => {
  const running = await submitEndless();
  await client.planned(running);
  const waiting = await submitEndless();
  await client.result(await client.submit(weekTask()));

  const started = await client.get(`/tasks/${running}/result`);
  const queued = await client.get(`/tasks/${waiting}/result?partial=true`);
  expect(started).toMatchObject({
    status: 201,
    body: { status: 'started', progress: { phase: 'searching' } },
  });
  expect(queued).toMatchObject({ status: 202, body: { status: 'queued' } });
  expect(queued.body.estimate).toBeGreaterThan(started.body.estimate + 3000);
  expect((await client.get(`/tasks/${running}/result.csv`)).status).toBe(201);
  expect((await client.post(`/tasks/${running}/suggestions`, {})).status).toBe(409);

  await client.post(`/tasks/${waiting}/stop`);
  expect((await client.result(waiting)).search.searches).toHaveLength(1);
  expect((await client.status(running)).status).toBe('started');
});

test('the best plan so far can be seen, and a stop keeps it', async () => {
  const id = await submitEndless();
  const { cost } = await client.planned(id);
  const partial = await client.get(`/tasks/${id}/result?partial=true`);
  expect(partial).toMatchObject({ status: 200, body: { status: 'started' } });
  expect(visitedIds(partial.body.result)).toHaveLength(60);

  expect((await client.post(`/tasks/${id}/stop`)).status).toBe(200);
  expect((await client.result(id)).metrics.total_cost_with_penalty).toBeLessThanOrEqual(cost + 0.01);
});

test('a cancel frees the threads, and leaves no result', async () => {
  const id = await submitEndless();
  await client.planned(id);
  await expect.poll(busyThreads).toBe(1);
  expect((await client.post(`/tasks/${id}/cancel?lang=ru_RU`)).body.message).toBe('Задача отменена.');
  await expect.poll(busyThreads).toBe(0);
  expect(await client.get(`/tasks/${id}/result`)).toMatchObject({
    status: 410,
    body: { status: 'cancelled' },
  });
});

test('deleting a running task lets the next one start', async () => {
  const [first, second] = [await submitEndless(), await submitEndless()];
  await client.planned(first);
  await client.delete(`/tasks/${first}`);
  expect((await client.planned(second)).dropped).toBe(0);
});

test("lists a key's tasks in pages, newest first", async () => {
  const own = clientOf(server, 'lister');
  const ids = [];
  while (ids.length < 3) ids.unshift(await own.submit(weekTask()));
  const { metrics } = await own.result(ids[2]);

  const first = (await own.get('/tasks?limit=2')).body;
  const second = (await own.get(`/tasks?limit=2&cursor=${first.next_cursor}`)).body;
  expect([...first.tasks, ...second.tasks].map(({ id }) => id)).toEqual(ids);
  expect(second.next_cursor).toBeUndefined();
  const summary = { date: '2027-03-01', days: 5, locations: 7, visits: 6, employees: 2 };
  expect(second.tasks).toMatchObject([{ ...summary, progress: { cost: metrics.total_cost_with_penalty } }]);
});
