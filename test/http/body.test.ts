import { once } from 'node:events';
import { request } from 'node:http';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { afterEach, expect, test } from 'vitest';
import { clientOf, shareServer } from './client.ts';
import { weekTask } from './tasks.ts';

const server = shareServer({ SOLVER_THREADS: '0', MAX_BODY_MB: '4' });
const client = clientOf(server);
const LIMIT = 4 * 2 ** 20;
const TASK = JSON.stringify(weekTask());
const encoded = (encoding) => ({ headers: { 'Content-Encoding': encoding } });

/** Sends the start of a body, and never its end. */
function beginUpload(headers, start) {
  const upload = request(`${server.api}/tasks`, { method: 'POST', headers }).on('error', () => {});
  upload.write(start);
  return upload;
}

// Whatever came before, the next request works.
afterEach(() => client.submit(TASK));

test.each(['application/json', 'text/plain', 'application/x-www-form-urlencoded', undefined])(
  'a task is read whatever its content type: %s',
  async (type) => {
    const { status } = await client.post('/tasks', Buffer.from(TASK), {
      headers: type && { 'Content-Type': type },
    });
    expect(status).toBe(202);
  },
);

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', brotliCompressSync],
  ['identity', Buffer.from],
])('a body just at the limit is read as %s', async (encoding, pack) => {
  const padded = TASK.padStart(LIMIT);
  const { body } = await client.post('/tasks', pack(padded), encoded(encoding));
  expect((await client.get(`/tasks/${body.id}/request`)).bytes.toString() === padded).toBe(true);
});

test.each([
  ['by its length', { 'Content-Length': LIMIT + 1 }, '{'],
  ['in chunks', {}, ' '.repeat(LIMIT + 1)],
  ['as gzip', { 'Content-Encoding': 'gzip' }, gzipSync(Buffer.alloc(8 * LIMIT))],
])('a body over the limit %s is refused before its end', async (_how, headers, start) => {
  const upload = beginUpload(headers, start);
  const [response] = await once(upload, 'response');
  const { error } = JSON.parse(Buffer.concat(await response.toArray()).toString());
  upload.destroy();
  expect([response.statusCode, error.message]).toEqual([413, expect.stringContaining('4 MB')]);
});

test.each([
  ['empty', '', {}, 400, /empty/i],
  ['cut-off JSON', TASK.slice(0, 100), {}, 400, /line 1/],
  ['deeply nested', '['.repeat(10_000), {}, 400, /line 1/],
  ['cut-off gzip', gzipSync(TASK).subarray(0, 100), encoded('gzip'), 400, /gzip/],
  ['strangely packed', TASK, encoded('constructor'), 415, /gzip/],
])('a body that is %s is refused with the cause', async (_what, body, options, status, words) => {
  const answer = await client.post('/tasks', body, options);
  expect([answer.status, answer.body.error.message]).toEqual([status, expect.stringMatching(words)]);
});

test('a client that leaves in the middle of its body leaves no task', async () => {
  const upload = beginUpload({ 'Content-Length': TASK.length + 1, Authorization: 'Bearer leaver' }, TASK);
  upload.write('', () => upload.destroy());
  await expect
    .poll(() => server.logs.map(({ cause }) => cause))
    .toContain('The body was cut off before its end.');
  expect((await clientOf(server, 'leaver').get('/tasks')).body.tasks).toEqual([]);
});
