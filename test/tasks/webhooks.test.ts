import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { isAllowedWebhook } from '../../src/planning/webhook-hosts.ts';
import { clientOf, ownServer } from '../http/client.ts';
import { weekTask } from '../http/tasks.ts';
import { scratchFolder } from '../support/folder.ts';
import { spawnServer } from '../support/server.ts';

const WEBHOOK_SECRET = 'shared secret';

/** `answer(count)` gives the status for the call with that number, or nothing to stay silent. */
async function startReceiver(answer) {
  const calls = [];
  const receiver = createServer(async (request, response) => {
    calls.push({ path: request.url, headers: request.headers, body: await text(request) });
    const status = answer(calls.length);
    if (status) response.writeHead(status, { Location: '/elsewhere' }).end();
  });
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => receiver.close().closeAllConnections());
  const host = `127.0.0.1:${receiver.address().port}`;
  const task = weekTask({ extensions: { iterations: 20, webhook_url: `http://${host}/hook` } });
  return { calls, task, settings: { WEBHOOK_HOSTS: host, WEBHOOK_SECRET } };
}

function expectSigned({ headers, body }, secret) {
  const signature = createHmac('sha256', secret).update(`${headers['roundsman-timestamp']}.${body}`);
  expect(headers['roundsman-signature']).toBe(`sha256=${signature.digest('hex')}`);
}

const delivered = (client) => client.metric('roundsman_webhook_deliveries_total{outcome="delivered"}');

test('the signed status arrives in spite of an error, a redirect and a killed server', async () => {
  let restarted = false;
  const { calls, task, settings } = await startReceiver(
    (count) => [500, 307][count - 1] ?? (restarted ? 204 : 500),
  );
  const variables = { ...settings, DATA_DIR: await scratchFolder() };
  const first = await ownServer(variables, spawnServer);
  const id = await clientOf(first).submit(task);
  await expect
    .poll(() => first.logs.filter(({ outcome }) => outcome === 'retried').length)
    .toBeGreaterThanOrEqual(2);
  await first.kill('SIGKILL');
  restarted = true;

  const client = clientOf(await ownServer(variables));
  await expect.poll(() => delivered(client)).toBe(1);
  expect(new Set(calls.map(({ path }) => path))).toEqual(new Set(['/hook']));
  expect(JSON.parse(calls.at(-1).body)).toEqual(await client.status(id));
  expectSigned(calls.at(-1), WEBHOOK_SECRET);
});

test('a silent receiver holds up neither tasks nor other webhooks', async () => {
  const { calls, task, settings } = await startReceiver((count) => (count === 1 ? undefined : 200));
  const client = clientOf(await ownServer(settings));
  await client.submit(task);
  await expect.poll(() => calls.length).toBe(1);
  const id = await client.submit(task);
  await expect.poll(() => calls.length).toBeGreaterThan(1);
  expect(JSON.parse(calls[1].body)).toMatchObject({ id, status: 'completed' });
});

test("a cancel is told too, signed with the key's digest where there is no secret; an unlisted host is refused", async () => {
  const { calls, task, settings } = await startReceiver(() => 200);
  const server = await ownServer({ WEBHOOK_HOSTS: settings.WEBHOOK_HOSTS, SOLVER_THREADS: '0' });
  const client = clientOf(server, 'north');
  await client.post(`/tasks/${await client.submit(task)}/cancel`);
  await expect.poll(() => delivered(client)).toBe(1);
  expect(JSON.parse(calls[0].body).status).toBe('cancelled');
  expectSigned(calls[0], createHash('sha256').update('north').digest('hex'));

  const unlisted = await startReceiver(() => 200);
  const { status, body } = await client.post('/tasks', unlisted.task);
  expect([status, body.error.details[0].path]).toEqual([422, 'extensions.webhook_url']);
});

test.each([
  ['https://hooks.test/a?b', true],
  ['http://HOOKS.test:9000/', true],
  ['https://secure.test/', true],
  ['http://secure.test/', false],
  ['https://sub.hooks.test/', false],
  ['https://hooks.test.other.test/', false],
  ['https://hooks.test@other.test/', false],
  ['https://user:password@hooks.test/', false],
  ['ftp://hooks.test/', false],
  ['hooks.test', false],
])('%s is allowed: %s', (address, allowed) => {
  expect(isAllowedWebhook(address, ['hooks.test', 'secure.test:443'])).toBe(allowed);
});
