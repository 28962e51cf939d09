import { describe, expect, test } from 'vitest';
import { RouterError } from '../../src/travel/index.ts';
import { startRouter } from './support/stand-in.ts';
import { legsOf, prepare, taskFor } from './support/tasks.ts';
import { scatter, trueLegs } from './support/world.ts';

const input = taskFor(scatter(9));
const ONE_RETRY = { settings: { ROUTER_RETRIES: '1' } };
const failureOf = (router, more = ONE_RETRY) =>
  prepare(router, input, more).then(
    () => expect.unreachable('The task should fail'),
    (error) => error,
  );
const replying =
  (status, body, headers) =>
  ({ response }) =>
    Boolean(response.writeHead(status, headers).end(body));

describe.each(['osrm', 'valhalla'])('%s', (name) => {
  test('a router that is down fails the task, and its address is not given away', async () => {
    const router = await startRouter(name);
    await router.close();
    const error = await failureOf(router);
    expect(error).toBeInstanceOf(RouterError);
    expect(error.message).toBe(
      `The road router (${name}, mode driving) is unavailable: ECONNREFUSED. Try again later.`,
    );
  });

  test.each([
    ['a page', '<html></html>'],
    ['other JSON', '{"hello": 1}'],
    ['too few rows', name === 'osrm' ? '{"code": "Ok", "sources": []}' : '[]'],
  ])('%s in place of an answer fails the task', async (_, body) => {
    const router = await startRouter(name, { intercept: replying(200, body) });
    expect((await failureOf(router)).message).toMatch(/cannot be read.*ROUTER_URL/);
  });

  test('a refusal is not tried again', async () => {
    const router = await startRouter(name, { intercept: replying(403, 'Forbidden') });
    expect((await failureOf(router)).message).toMatch(/refused a request: HTTP 403/);
    expect(router.requests).toHaveLength(1);
  });

  test('a wrong path fails the task', async () => {
    const router = await startRouter(name, { intercept: replying(404, 'Not found') });
    expect((await failureOf(router)).message).toMatch(/HTTP 404.*ROUTER_URL/);
  });
});

test.each([
  ['a 503', replying(503, 'Busy')],
  ['a 429', replying(429, '', { 'retry-after': '1' })],
  ['a dropped connection', ({ response }) => Boolean(response.destroy())],
  [
    'an answer that is cut off',
    ({ response }) => {
      response.writeHead(200, { 'content-length': 99 }).write('{"code"', () => response.destroy());
      return true;
    },
  ],
])('%s that passes is tried again', async (_, fault) => {
  const router = await startRouter('osrm');
  router.intercept = (exchange) => [2, 3].includes(router.requests.length) && fault(exchange);
  expect(legsOf(await prepare(router, input), input)).toEqual(trueLegs(input));
  expect(router.requests).toHaveLength(4);
});

test('a fault that lasts fails the task after ROUTER_RETRIES, in its language', async () => {
  const router = await startRouter('osrm', { intercept: replying(500, '') });
  const error = await failureOf(router, { ...ONE_RETRY, language: 'ru' });
  expect(error.message).toMatch(/^Маршрутизатор .* недоступен: HTTP 500/);
  expect(router.requests).toHaveLength(2);
});

test('a silent router times out', async () => {
  const router = await startRouter('osrm', { intercept: () => true });
  const error = await failureOf(router, { settings: { ROUTER_RETRIES: '0', ROUTER_TIMEOUT_S: '1' } });
  expect(error.message).toMatch(/did not answer within 1 s/);
});

const hangingOnLegs = ({ url }) => url.searchParams.has('annotations');
const openCalls = (router) => router.requests.filter(({ response }) => !response.closed).length;
const SMALL_TILES = { ROUTER_TILE_SIZE: '2', ROUTER_TIMEOUT_S: '3600' };

test('cancelling ends the calls that are under way', async () => {
  const router = await startRouter('osrm', { intercept: hangingOnLegs });
  const cancel = new AbortController();
  const failure = failureOf(router, { settings: SMALL_TILES, signal: cancel.signal });
  await expect.poll(() => router.requests.filter(hangingOnLegs).length).toBe(4);

  cancel.abort();
  expect(await failure).toBe(cancel.signal.reason);
  await expect.poll(() => openCalls(router)).toBe(0);
  expect(router.requests.filter(hangingOnLegs)).toHaveLength(4);
});

test('one failed tile ends the others', async () => {
  const router = await startRouter('osrm');
  router.intercept = (exchange) =>
    hangingOnLegs(exchange) &&
    (router.requests.filter(hangingOnLegs).length < 4 || [400, { code: 'InvalidQuery' }]);
  expect((await failureOf(router, { settings: SMALL_TILES })).message).toMatch(/InvalidQuery/);
  await expect.poll(() => openCalls(router)).toBe(0);
});

test("the address's path, query and password reach the router", async () => {
  const router = await startRouter('valhalla');
  const url = `${router.url.replace('//', '//planner:p%40ss@')}/roads/?api_key=k`;
  await prepare({ ...router, url }, input);
  const { request } = router.requests.at(-1);
  expect(request.url).toBe('/roads/sources_to_targets?api_key=k');
  expect(request.headers.authorization).toBe(`Basic ${btoa('planner:p@ss')}`);
});
