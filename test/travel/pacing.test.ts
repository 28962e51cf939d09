import { describe, expect, test } from 'vitest';
import { Pacing } from '../../src/travel/roads/pacing.ts';
import { startRouter } from './support/stand-in.ts';
import { legsOf, prepare, taskFor } from './support/tasks.ts';
import { scatter, trueLegs } from './support/world.ts';

const tile = (sources, targets = sources) => ({ sources: Array(sources), targets: Array(targets) });
const newPacing = () => new Pacing({ concurrency: 4, timeoutS: 30 });
const answer = (pacing, count, seconds) => {
  for (let call = 0; call < count; call++) pacing.noteAnswered(1000 * seconds);
};

test('calls that time out together halve the sides and the calls under way, once', () => {
  const pacing = newPacing();
  for (let call = 0; call < 4; call++) pacing.noteTimeout(tile(50));
  expect([pacing.allows(tile(25)), pacing.allows(tile(26)), pacing.calls]).toEqual([true, false, 2]);
});

test('slow answers shorten the queue before anything times out', () => {
  const pacing = newPacing();
  answer(pacing, 3, 20);
  expect([pacing.allows(tile(50)), pacing.calls]).toEqual([true, 1]);
});

test('only quick answers win back what a timeout took, and it takes more of them each time', () => {
  const pacing = newPacing();
  for (const needed of [16, 32]) {
    pacing.noteTimeout(tile(50));
    answer(pacing, 100, 10);
    answer(pacing, needed - 1, 1);
    expect(pacing.allows(tile(50))).toBe(false);
    answer(pacing, 1, 1);
    expect([pacing.allows(tile(50)), pacing.calls]).toEqual([true, 4]);
  }
});

test('a refusal holds for good, and a long thin call that is refused does not bar square ones', () => {
  const pacing = newPacing();
  pacing.noteRefused(tile(400, 1), 'too-long');
  answer(pacing, 100, 1);
  expect([pacing.allows(tile(400, 1)), pacing.allows(tile(200))]).toEqual([false, true]);
});

const pairsIn = ({ url, body }) => {
  if (url.searchParams.has('annotations')) {
    const count = (name) => url.searchParams.get(name).split(';').length;
    return count('sources') * count('destinations');
  }
  const { sources = [], targets = [] } = JSON.parse(body || '{}');
  return sources.length * targets.length;
};

describe.each(['osrm', 'valhalla'])('%s', (name) => {
  test.each([
    ['no answer in time', true],
    ["a proxy's 504", [504, {}]],
  ])('a tile that gets %s is halved, and no later tile is as large', async (_, reply) => {
    const isLarge = (exchange) => pairsIn(exchange) > 100;
    const router = await startRouter(name, { intercept: (exchange) => isLarge(exchange) && reply });
    const input = taskFor(scatter(39));
    const settings = { ROUTER_TILE_SIZE: '20', ROUTER_TIMEOUT_S: '3', ROUTER_CONCURRENCY: '1' };

    expect(legsOf(await prepare(router, input, { settings }), input)).toEqual(trueLegs(input));
    expect(router.requests.filter(isLarge)).toHaveLength(1);
  });

  test('a router that answers no tile in time fails the task once a single leg has had its retries', async () => {
    const router = await startRouter(name, { intercept: (exchange) => pairsIn(exchange) > 0 && [504, {}] });
    const preparing = prepare(router, taskFor(scatter(39)), { settings: { ROUTER_RETRIES: '1' } });
    await expect(preparing).rejects.toThrow(/is unavailable: HTTP 504/);
    expect(router.requests.map(pairsIn)).toEqual([0, 1600, 400, 100, 25, 6, 1, 1]);
  });
});

test.each([
  ['hangs up on', ({ response }) => Boolean(response.destroy())],
  ['resets', ({ request }) => Boolean(request.socket.resetAndDestroy())],
  ['answers 414 to', () => [414, {}]],
])('an OSRM server that %s a long request gets shorter ones, with no retry', async (_, refuse) => {
  const isLong = ({ request }) => request.url.length > 8192;
  const router = await startRouter('osrm', {
    maxPairs: 1_000_000,
    intercept: (exchange) => isLong(exchange) && refuse(exchange),
  });
  const input = taskFor(scatter(349));
  const settings = { ROUTER_TILE_SIZE: '350', ROUTER_CONCURRENCY: '1' };

  expect(legsOf(await prepare(router, input, { settings }), input)).toEqual(trueLegs(input));
  const refused = router.requests.filter(isLong).map(({ request }) => request.url);
  expect(refused.length).toBeGreaterThan(0);
  expect(new Set(refused).size).toBe(refused.length);
  expect(router.requests.length).toBeLessThan(20);
});
