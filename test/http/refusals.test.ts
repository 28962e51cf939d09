import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Connection } from '../../src/sqlite/connection.ts';
import { clientOf, ownServer, shareServer } from './client.ts';
import { weekTask } from './tasks.ts';

const [NORTH, SOUTH, BANNED] = ['north-secret', 'south-secret', 'banned-secret'];
const server = shareServer({
  SOLVER_THREADS: '0',
  API_KEYS: `${NORTH}, ${SOUTH},${BANNED}`,
  BANNED_API_KEYS: BANNED,
  LOG_LEVEL: 'http',
});
const [nobody, north, south] = [clientOf(server), clientOf(server, NORTH), clientOf(server, SOUTH)];

test.each([
  ['', 401],
  ['?apikey=wrong-secret', 401],
  [`?apikey=${BANNED}`, 402],
  [`?apikey=${NORTH}&apikey=${NORTH}`, 400],
  [`?apikey=${NORTH}`, 200],
])('the query "%s" gets %i', async (query, status) => {
  expect((await nobody.get(`/tasks${query}`)).status).toBe(status);
});

test("another key's task is not found, whatever is asked of it", async () => {
  const id = await north.submit(weekTask());
  const answers = await Promise.all([
    ...['status', 'result', 'result/metadata', 'result.csv', 'request'].map((part) =>
      south.get(`/tasks/${id}/${part}`),
    ),
    ...['cancel', 'stop', 'suggestions'].map((part) => south.post(`/tasks/${id}/${part}`)),
    south.delete(`/tasks/${id}`),
    north.get('/tasks/%00/status'),
  ]);
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([404]));
  expect((await south.get('/tasks')).body.tasks).toEqual([]);
  expect((await north.status(id)).status).toBe('queued');
});

test('no key reaches the log, the metrics or the disk', async () => {
  await nobody.submit(weekTask(), `?apikey=${NORTH}`);
  await nobody.get(`/tasks?apikey=${NORTH}&limit=${NORTH}`);
  await fetch(`${server.url}/${NORTH}?apikey=${NORTH}`);
  const files = (await readdir(server.dataDir)).filter((name) => !name.endsWith('-shm'));
  const kept = [
    JSON.stringify(server.logs),
    (await nobody.get(`${server.url}/metrics`)).bytes,
    ...(await Promise.all(files.map((name) => readFile(join(server.dataDir, name))))),
  ];
  expect(server.logs.some(({ message }) => message === 'Request answered')).toBe(true);
  expect(kept.filter((each) => each.includes('-secret'))).toEqual([]);
});

test('an invalid task gets each fault, and an incident id that is in the log', async () => {
  const task = weekTask();
  Object.assign(task.locations[3], { time_window: 'noon' });
  const { status, body } = await north.post('/tasks', task);
  expect(status).toBe(422);
  expect(body.error.details).toEqual([
    { path: 'locations[3].time_window', message: expect.stringContaining('shop-3') },
  ]);
  await expect.poll(() => server.logs.map((entry) => entry.incident_id)).toContain(body.error.incident_id);
});

test('a bad query names its parameter', async () => {
  expect((await north.get('/tasks?limit=0')).body.error.details).toEqual([
    { path: 'limit', message: 'Expected a whole number from 1 to 200.' },
  ]);
  expect((await north.get('/tasks/any/result?partial=maybe')).body.error.details).toEqual([
    { path: 'partial', message: 'Expected true | false.' },
  ]);
});

test('errors come in Russian, and in English for any other locale', async () => {
  const message = async (lang) => (await nobody.get(`/tasks?apikey=wrong&lang=${lang}`)).body.error.message;
  expect(await message('ru_RU')).toBe('Неизвестный API-ключ.');
  expect(await message('tr_TR')).toBe('The API key is not known.');
});

test.each([
  ['GET', '/no/such/route', 404],
  ['PUT', '/healthz', 405],
  ['GET', '/vrs/api/v1/calendar_planning/tasks/%zz/status', 400],
])('%s %s gets a JSON %i', async (method, path, status) => {
  const response = await fetch(server.url + path, { method });
  expect(response.status).toBe(status);
  expect(await response.json()).toEqual({
    error: { message: expect.any(String), incident_id: expect.any(String) },
  });
});

test('a retry with an Idempotency-Key makes no second task', async () => {
  const send = (client, task) => client.post('/tasks', task, { headers: { 'Idempotency-Key': 'order-1' } });
  const [first, second] = await Promise.all([send(north, weekTask()), send(north, weekTask())]);
  expect([first.status, second.status]).toEqual([202, 202]);
  expect(second.body.id).toBe(first.body.id);
  expect((await send(north, weekTask({ shops: 2 }))).status).toBe(422);
  expect((await send(south, weekTask())).body.id).not.toBe(first.body.id);
});

test('a key over its backlog or its rate gets 429, and other keys do not', async () => {
  const limited = await ownServer({ SOLVER_THREADS: '0', MAX_BACKLOG: '1', SUBMITS_PER_MINUTE: '3' });
  const client = clientOf(limited, NORTH);
  const expectRefusal = async (words) => {
    const { status, headers, body } = await client.post('/tasks', weekTask());
    expect([status, body.error.message]).toEqual([429, expect.stringContaining(words)]);
    expect(headers.get('Retry-After')).toMatch(/^[1-9]\d?$/);
  };
  const id = await client.submit(weekTask());
  await expectRefusal('unfinished');
  await client.post(`/tasks/${id}/cancel`);
  await client.submit(weekTask());
  await expectRefusal('a minute');
  await clientOf(limited, SOUTH).submit(weekTask());
});

test('while the store is down requests get 503, and then the service recovers', async () => {
  const locked = await ownServer({ SOLVER_THREADS: '0' });
  const client = clientOf(locked);
  const database = new Connection(join(locked.dataDir, 'roundsman.sqlite'));
  database.execute('BEGIN IMMEDIATE');
  const probe = async () => {
    const probes = ['healthz', 'readyz', 'metrics'].map((name) => client.get(`${locked.url}/${name}`));
    return (await Promise.all([...probes, client.post('/tasks', weekTask())])).map(({ status }) => status);
  };
  expect(await probe()).toEqual([200, 503, 200, 503]);
  database.close();
  expect(await probe()).toEqual([200, 200, 200, 202]);
});

test('the OpenAPI document needs no key, and uses each of its named schemas', async () => {
  const text = await (await fetch(`${server.url}/openapi.json`)).text();
  const used = new Set(text.match(/(?<=#\/components\/schemas\/)\w+/g));
  expect(used).toEqual(new Set(Object.keys(JSON.parse(text).components.schemas)));
});
