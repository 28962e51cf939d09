// The server has room for one large body at a time.
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { ByteBudget } from '../../src/http/byte-budget.ts';
import { clientOf, shareServer } from './client.ts';
import { weekTask } from './tasks.ts';

const server = shareServer({
  SOLVER_THREADS: '0',
  MAX_BODY_MB: '32',
  UPLOAD_MEMORY_MB: '1',
  UPLOAD_PATIENCE_S: '1.5',
});
const client = clientOf(server);
const TASK = JSON.stringify(weekTask());
const LARGE = Buffer.from(TASK.padStart(2 * 2 ** 20));

function begin(headers = {}) {
  const upload = request(`${server.api}/tasks`, { method: 'POST', headers }).on('error', () => {});
  onTestFinished(() => void upload.destroy());
  const answer = new Promise((resolve) => upload.on('response', resolve)).then(async (response) => ({
    retryAfter: response.headers['retry-after'],
    ...(await json(response)),
    code: response.statusCode,
  }));
  return { upload, answer };
}

/** Sends more than the sockets can buffer, so it has room once that is gone. It keeps it by a trickle. */
async function occupy() {
  const { upload, answer } = begin();
  await new Promise((resolve) => upload.write(Buffer.alloc(24 * 2 ** 20, ' '), resolve));
  const trickle = setInterval(() => upload.write(' '), 50);
  const fallSilent = () => clearInterval(trickle);
  onTestFinished(fallSilent);
  return { upload, answer, fallSilent };
}

test('large bodies get a 503 while there is no room, however they are sent, and small ones pass', async () => {
  await occupy();
  const forms = [
    [{ 'Content-Length': LARGE.length }, LARGE],
    [{ 'Transfer-Encoding': 'chunked' }, LARGE],
    [{ 'Content-Encoding': 'gzip' }, gzipSync(LARGE)],
  ];
  const answers = forms.map(([headers, body]) => {
    const { upload, answer } = begin(headers);
    upload.end(body);
    return answer;
  });
  await client.submit(TASK);
  expect(
    (await client.post('/tasks', gzipSync(TASK), { headers: { 'Content-Encoding': 'gzip' } })).status,
  ).toBe(202);
  for (const answer of await Promise.all(answers)) {
    expect(answer).toMatchObject({
      code: 503,
      retryAfter: '10',
      error: { message: expect.stringContaining('large uploads') },
    });
  }
});

test('a client that leaves gives its room to one that waits', async () => {
  const { upload } = await occupy();
  const waiting = client.post('/tasks', LARGE);
  upload.destroy();
  expect((await waiting).status).toBe(202);
});

test('a client that falls silent loses its room', async () => {
  const { answer, fallSilent } = await occupy();
  fallSilent();
  expect(await answer).toMatchObject({ code: 408, error: { message: expect.stringContaining('1.5 s') } });
  await client.submit(LARGE);
});

test('room comes back after each kind of answer', async () => {
  const damaged = [gzipSync(LARGE).subarray(0, -30), { headers: { 'Content-Encoding': 'gzip' } }];
  const calls = [
    ['/tasks', LARGE],
    ['/validate', LARGE],
    ['/tasks', '{}'.padEnd(LARGE.length)],
    ['/tasks', ...damaged],
    ['/tasks', LARGE],
  ];
  const statuses = [];
  for (const call of calls) statuses.push((await client.post(...call)).status);
  expect(statuses).toEqual([202, 200, 422, 400, 202]);
});

test('the budget serves in order, passes over who has left, and takes back what is not needed', async () => {
  const budget = new ByteBudget(10);
  const [stays, leaves] = [new AbortController(), new AbortController()];
  const served = [];
  const ask = (bytes, { signal } = stays) =>
    budget.reserve(bytes, signal).then((share) => served.push(share ? bytes : 'left'));
  const first = await budget.reserve(8, stays.signal);
  const [large, small, medium] = [ask(9, leaves), ask(2), ask(5)];
  leaves.abort();
  await Promise.all([large, small]);
  expect(served).toEqual(['left', 2]);
  first.shrinkTo(3);
  await medium;
  expect(served).toEqual(['left', 2, 5]);
});
