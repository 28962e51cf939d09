import { once } from 'node:events';
import { stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RoadCache } from '../../src/travel/roads/cache.ts';
import { scratchFolder } from '../support/folder.ts';
import { pairsAsked, startRouter } from './support/stand-in.ts';
import { hostFor, legsOf, prepare, taskFor, warning } from './support/tasks.ts';
import { ISLAND, OFF_MAP, scatter, trueLegs } from './support/world.ts';

const newCache = async () => ({ cacheFile: join(await scratchFolder(), 'roads', 'cache.sqlite') });

function forget(router) {
  router.calls.length = 0;
  router.requests.length = 0;
}

describe.each(['osrm', 'valhalla'])('%s', (name) => {
  test('one new customer costs its row and its column, in whatever order the others come', async () => {
    const [router, cache] = [await startRouter(name), await newCache()];
    const [newcomer, ...others] = scatter(121);
    await prepare(router, taskFor(others), cache);
    forget(router);

    const input = taskFor([newcomer, ...others.toReversed()]);
    expect(legsOf(await prepare(router, input, cache), input)).toEqual(trueLegs(input));
    expect(pairsAsked(router)).toBe(2 * 121);
  });

  test('the same task again asks nothing, and has the same warnings', async () => {
    const [router, cache] = [await startRouter(name), await newCache()];
    const input = taskFor([...scatter(5), OFF_MAP, ISLAND]);
    const first = await prepare(router, input, cache);
    forget(router);

    expect(await prepare(router, input, cache)).toEqual(first);
    expect(router.requests).toEqual([]);
  });
});

test('legs are kept apart by what they avoid, and a cached task is still warned', async () => {
  const [router, cache] = [await startRouter('valhalla', { noExclusions: true }), await newCache()];
  const input = taskFor(scatter(3), { options: { avoid_tolls: true } });
  await prepare(router, input, cache);
  expect((await prepare(router, input, cache)).warnings).toEqual([warning('options.avoid_tolls', /toll/)]);

  router.noExclusions = false;
  expect(legsOf(await prepare(router, input, cache), input)).toEqual(trueLegs(input, { tollFree: true }));
});

test('legs are kept apart by server and by mode', async () => {
  const [one, other, cache] = [
    await startRouter('valhalla'),
    await startRouter('valhalla'),
    await newCache(),
  ];
  await prepare(one, taskFor(scatter(3)), cache);
  await prepare(one, taskFor(scatter(3), { options: { routing_mode: 'truck' } }), cache);
  await prepare(other, taskFor(scatter(3)), cache);
  expect([one.calls.length, other.calls.length]).toEqual([2, 1]);
});

test('what threads fetch at once serves another', async () => {
  const [router, cache] = [await startRouter('osrm'), await newCache()];
  const input = taskFor(scatter(30));
  const host = hostFor(router, { ...cache, settings: { ROUTER_TILE_SIZE: '5' } });
  const script = new URL('./support/prepare-in-thread.ts', import.meta.url);
  const execArgv = ['--import', new URL('../support/typescript.js', import.meta.url).href];
  const inThread = () => once(new Worker(script, { workerData: { input, host }, execArgv }), 'message');

  for (const [prepared] of await Promise.all([inThread(), inThread()])) {
    expect(legsOf(prepared, input)).toEqual(trueLegs(input));
  }
  forget(router);
  await prepare(router, input, cache);
  expect(router.requests).toEqual([]);
});

test('a damaged file is reported, fails no task, and is started afresh', async () => {
  const router = await startRouter('osrm');
  const cache = { cacheFile: join(await scratchFolder(), 'cache.sqlite'), onCacheError: vi.fn() };
  await writeFile(cache.cacheFile, 'This is not a database. '.repeat(100));
  for (let task = 0; task < 3; task++) await prepare(router, taskFor(scatter(3)), cache);
  expect(cache.onCacheError).toHaveBeenCalledOnce();
  expect(router.calls).toHaveLength(2);
});

test('the oldest entries go when the file is full', async () => {
  const { cacheFile: file } = await newCache();
  const cache = new RoadCache({ file, megabytes: 1, days: 1 });
  for (let place = 0; place < 500; place++) cache.add('legs', [[place, Array(1000).fill(place)]]);

  expect(cache.read('legs', 0)).toEqual([]);
  expect(cache.read('legs', 420)).toEqual([new Float64Array(1000).fill(420)]);
  cache.close();
  expect((await stat(file)).size).toBeLessThan(1.1 * 2 ** 20);
});

test('entries expire', async () => {
  const cache = new RoadCache({ file: (await newCache()).cacheFile, megabytes: 1, days: 7 });
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2027-03-01') });
  onTestFinished(() => vi.useRealTimers());
  cache.add('legs', [[1, [2]]]);

  vi.setSystemTime('2027-03-07');
  expect(cache.read('legs', 1)).toHaveLength(1);
  vi.setSystemTime('2027-03-09');
  expect(cache.read('legs', 1)).toEqual([]);
  cache.close();
});
