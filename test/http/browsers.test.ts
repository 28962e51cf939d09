// The headers are those that browsers and programs send; every call goes to the test's own server.
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { readSettings } from '../../src/settings/index.ts';
import { shareServer } from './client.ts';
import { weekTask } from './tasks.ts';

const server = shareServer({ SOLVER_THREADS: '0', ALLOWED_HOSTS: 'Planner.Office.test' });

const CHROME = {
  'User-Agent':
    'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0 Safari/537.36',
};
const FIREFOX = { 'User-Agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0' };
const POWERSHELL = { 'User-Agent': 'Mozilla/5.0 (Windows NT; Windows NT 10.0; en-US) WindowsPowerShell/5.1' };
const pageAt = (host) => ({ ...CHROME, Host: host, Origin: `http://${host}` });

async function call(method, headers) {
  const sent = request(`${server.api}/tasks`, { method, headers });
  const [response] = await once(
    sent.end(method === 'POST' ? JSON.stringify(weekTask()) : undefined),
    'response',
  );
  return { ...(await json(response)), code: response.statusCode };
}

test.each([
  ["another site's page", 'POST', { ...CHROME, Origin: 'https://shop.test' }],
  ['an Origin alone', 'POST', { Origin: 'https://shop.test' }],
  ['a sandboxed frame or a file', 'POST', { ...CHROME, Origin: 'null' }],
  ['a page on another local port', 'POST', { ...pageAt('localhost:8080'), Origin: 'http://localhost:3000' }],
  ['a page whose name leads here', 'POST', pageAt('shop.test:8080')],
  ['such a page in Chrome, reading', 'GET', { ...CHROME, Host: 'shop.test:8080' }],
  ['such a page in Firefox, reading', 'GET', { ...FIREFOX, Host: 'shop.test' }],
  ['a name that only begins like a local one', 'GET', { ...CHROME, Host: 'localhost.shop.test' }],
])('%s is refused, and told of the setting', async (_who, method, headers) => {
  const owner = { Authorization: 'Bearer stranger' };
  expect(await call(method, { ...headers, ...owner })).toMatchObject({
    code: 403,
    error: { message: expect.stringContaining('ALLOWED_HOSTS') },
  });
  expect((await call('GET', owner)).tasks).toEqual([]);
});

test.each([
  ...['localhost:8080', '127.0.0.1:8080', '[::1]:8080', 'plans.localhost', 'planner.office.test'].map(
    (host) => [`the page at ${host}`, pageAt(host)],
  ),
  ['a page of a listed site', { ...CHROME, Origin: 'https://planner.office.test' }],
  [
    'the page behind a proxy that rewrites Host',
    { ...CHROME, Origin: 'https://plans.test', 'Sec-Fetch-Site': 'same-origin' },
  ],
  ['curl under any name', { Host: 'roundsman.internal', 'User-Agent': 'curl/8.5.0' }],
  ['PowerShell under any name', { Host: 'roundsman.internal', ...POWERSHELL }],
  [
    "Node's fetch under any name",
    { Host: 'roundsman.internal', 'User-Agent': 'node', 'Sec-Fetch-Mode': 'cors' },
  ],
])('%s may submit', async (_who, headers) => {
  expect((await call('POST', headers)).code).toBe(202);
});

test('only a server with no keys on loopback is guarded', () => {
  const variants = [
    {},
    { ALLOW_ANONYMOUS: 'true' },
    { API_KEYS: 'a' },
    { HOST: '0.0.0.0', ALLOW_ANONYMOUS: 'true' },
  ];
  expect(variants.map((variables) => readSettings(variables).guardsAgainstPages)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test.each(['https://plans.test', 'plans.test:8080', '*.test'])('%s is no host name', (ALLOWED_HOSTS) => {
  expect(() => readSettings({ ALLOWED_HOSTS })).toThrow('ALLOWED_HOSTS must list host names');
});
