import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { replan, solve } from '../../src/index.ts';
import { runCommand } from '../cli/run.ts';
import { clientOf, ownServer } from '../http/client.ts';
import { copyOf } from '../sheets/support.ts';
import { scratchFolder } from '../support/folder.ts';
import { gapsBetween, NEVER, startGeocoder, taskAt, visitedPoints } from './stand-in.ts';

const [MILL, FORGE, QUAY, LONG] = ['1 Mill Lane', '2 Forge Road', '3 Quay Street', '99 Long Road'].map(
  (street) => `${street}, Berlin`,
);
const MILL_POINT = { lat: 52.52, lon: 13.4 };

async function setUp(options = {}) {
  const geocoder = await startGeocoder(options);
  return { geocoder, client: clientOf(await ownServer(geocoder.variables)) };
}

test('a task is planned at its addresses, names the doubtful ones, and keeps its points', async () => {
  const { geocoder, client } = await setUp({ GEOCODER_CACHE_DAYS: '0' });
  const task = taskAt([MILL, 'Nowhere 7', LONG, MILL]);
  expect((await client.post('/validate', task)).body).toMatchObject({ valid: true, impossible_visits: [] });
  expect(geocoder.calls).toEqual([]);

  const id = await client.submit(task);
  const result = await client.result(id);
  const points = { 'shop-0': MILL_POINT, 'shop-2': { lat: 52.5, lon: 13.42 }, 'shop-3': MILL_POINT };
  expect(visitedPoints(result)).toEqual(points);
  expect(result.geocoded_locations).toMatchObject([
    {
      id: 'shop-0',
      address: MILL,
      exactness: 'building',
      point: MILL_POINT,
      found_as: '1, Mill Lane, Berlin',
    },
    { id: 'shop-1', exactness: 'none' },
    { id: 'shop-2', exactness: 'street' },
    { id: 'shop-3', exactness: 'building' },
  ]);
  expect(result.solver_status).toBe('PARTIAL_SOLVED');
  expect(result.warnings).toEqual([
    { path: 'locations[1].point', message: expect.stringContaining('"Nowhere 7" was not found') },
    { path: 'locations[2].point', message: expect.stringContaining('only as far as the street: Long Road') },
  ]);
  expect((await client.get(`/tasks/${id}/result.csv`)).bytes.toString()).toContain(',52.52,13.4');
  const { addresses } = await copyOf((await client.get(`/tasks/${id}/result.xlsx`)).bytes);
  expect(addresses.slice(1, 3)).toEqual([
    ['shop-1', undefined, 'Nowhere 7', 'none'],
    ['shop-2', undefined, LONG, 'street', 'Long Road, Berlin', 52.5, 13.42],
  ]);
  expect((await client.get(`/tasks/${id}/request`)).body).toEqual(task);

  const suggest = (address) => client.post(`/tasks/${id}/suggestions`, { id: 'new', address });
  expect((await suggest(FORGE)).body.suggestions).not.toEqual([]);
  expect((await suggest('Atlantis')).body.error.details[0].path).toBe('location.point');

  const add = { locations: [{ id: 'new', address: QUAY }] };
  const next = await client.result((await client.post(`/tasks/${id}/replan`, { add })).body.id);
  expect(visitedPoints(next)).toEqual({ ...points, new: { lat: 52.51, lon: 13.38 } });
  expect(next.geocoded_locations[1].exactness).toBe('none');
  expect(geocoder.asked()).toEqual([MILL, 'Nowhere 7', LONG, FORGE, 'Atlantis', QUAY]);
});

test('a page looks addresses up first, and the task that it then sends asks for none', async () => {
  const { geocoder, client } = await setUp({ name: 'photon' });
  const { body } = await client.post('/geocode?lang=ru_RU', { addresses: [MILL, 'Nowhere 7', LONG, MILL] });
  expect(body).toMatchObject({
    addresses: [
      { address: MILL, exactness: 'building', point: MILL_POINT },
      { exactness: 'none', doubt: expect.stringContaining('не найден') },
      { exactness: 'street', doubt: expect.stringContaining('до улицы') },
    ],
    remaining: [],
  });
  expect(body.addresses[0].doubt).toBeUndefined();
  expect((await client.post('/geocode', { addresses: [7] })).status).toBe(422);

  const result = await client.result(await client.submit(taskAt([MILL, 'Nowhere 7', LONG])));
  expect(Object.keys(visitedPoints(result)).sort()).toEqual(['shop-0', 'shop-2']);
  expect(geocoder.calls).toHaveLength(3);
});

test('a long list is answered in parts, at one rate with the tasks', async () => {
  const { geocoder, client } = await setUp({ GEOCODER_CALLS_PER_S: '10' });
  const addresses = Array.from({ length: 100 }, (_, index) => `Street ${index}`);
  const id = await client.submit(taskAt([MILL, FORGE, QUAY]));
  const { body } = await client.post('/geocode', { addresses });
  await client.result(id);
  expect([...body.addresses.map(({ address }) => address), ...body.remaining]).toEqual(addresses);
  expect(body.remaining).not.toEqual([]);
  expect(Math.min(...gapsBetween(geocoder.calls))).toBeGreaterThanOrEqual(100);
});

test('a task shows its progress, and a cancel or a stop ends the calls', async () => {
  const { geocoder, client } = await setUp({ intercept: ({ q }) => (q === FORGE ? NEVER : undefined) });
  const progressOf = (id) => async () => (await client.status(id)).progress;
  const cancelled = await client.submit(taskAt([MILL, FORGE, QUAY, LONG]));
  await expect.poll(progressOf(cancelled)).toMatchObject({ phase: 'geocoding', fraction: 0.25 });
  await client.post(`/tasks/${cancelled}/cancel`);
  await expect.poll(() => geocoder.calls[1].response.destroyed).toBe(true);

  geocoder.intercept = () => new Promise((resolve) => setTimeout(resolve, 200));
  const others = Array.from({ length: 300 }, (_, index) => `Street ${index}`);
  const stopped = await client.submit(taskAt([MILL, ...others, QUAY]));
  await expect.poll(progressOf(stopped)).toMatchObject({ phase: 'geocoding' });
  await client.post(`/tasks/${stopped}/stop`);
  const result = await client.result(stopped);
  expect(visitedPoints(result)).toEqual({ 'shop-0': MILL_POINT });
  expect(result.geocoded_locations.at(-1).exactness).toBe('skipped');
  expect(geocoder.asked().filter((address) => address.includes('Berlin'))).toEqual([MILL, FORGE]);
});

test('a partial result and a resumed task need the geocoder no more', async () => {
  const geocoder = await startGeocoder({ GEOCODER_CACHE_DAYS: '0', DATA_DIR: await scratchFolder() });
  const first = await ownServer(geocoder.variables);
  const id = await clientOf(first).submit(taskAt([MILL, FORGE], { extensions: { time_limit_s: 600 } }));
  await clientOf(first).planned(id);
  const { result } = (await clientOf(first).get(`/tasks/${id}/result?partial=true`)).body;
  expect(result.geocoded_locations[0].point).toEqual(MILL_POINT);
  await first.close();

  const client = clientOf(await ownServer({ DATA_DIR: geocoder.variables.DATA_DIR }));
  await client.post(`/tasks/${id}/stop`);
  expect(visitedPoints(await client.result(id))).toEqual(visitedPoints(result));
  expect(geocoder.calls).toHaveLength(2);
});

test('a task fails clearly if nothing is found, or the geocoder is down', async () => {
  const { geocoder, client } = await setUp({ GEOCODER_RETRIES: '0' });
  async function failureOf(addresses) {
    const id = await client.submit(taskAt(addresses));
    await expect.poll(async () => (await client.status(id)).status).toBe('failed');
    return (await client.status(id)).message;
  }
  expect(await failureOf(['Atlantis'])).toContain('No address was found, beginning with "Atlantis"');
  await geocoder.close();
  const message = await failureOf([MILL]);
  expect(message).toContain('Addresses could not be looked up: the geocoder (nominatim) is unavailable');
  expect(message).not.toContain('127.0.0.1');
  expect((await client.post('/geocode', { addresses: [MILL] })).status).toBe(503);
});

test('a server with no geocoder says how to set one', async () => {
  const client = clientOf(await ownServer({ SOLVER_THREADS: '0' }));
  const { status, body } = await client.post('/tasks', taskAt([MILL, FORGE, QUAY]));
  expect(status).toBe(422);
  expect(body.error.message).toMatch(/here and in 2 more.*set GEOCODER to nominatim or photon/);
  expect((await client.post('/geocode', { addresses: [MILL] })).status).toBe(501);
  const check = await client.post('/validate?include=request', taskAt([MILL]));
  expect(check.body).toMatchObject({ valid: false, request: { locations: [{ address: MILL }] } });
});

test('the command looks addresses up once, or says how to', async () => {
  const [geocoder, cwd] = [await startGeocoder(), await scratchFolder()];
  await writeFile(join(cwd, 'task.json'), JSON.stringify(taskAt([MILL, FORGE])));
  const run = (env) => runCommand('solve task.json', { cwd, env });
  for (const _ of ['asked', 'cached']) {
    const { result } = JSON.parse((await run(geocoder.variables)).stdout);
    expect(visitedPoints(result)['shop-0']).toEqual(MILL_POINT);
  }
  expect(geocoder.calls).toHaveLength(2);
  expect(await run({})).toMatchObject({ code: 1, stderr: expect.stringContaining('set GEOCODER') });
});

test('the library takes a geocoder as an option, and a replan needs none for the same addresses', async () => {
  const { url } = await startGeocoder();
  const phases = new Set();
  const result = await solve(taskAt([MILL]), {
    threads: 1,
    geocoder: { name: 'photon', url },
    onProgress: ({ phase }) => phases.add(phase),
  });
  expect(visitedPoints(result)).toEqual({ 'shop-0': MILL_POINT });
  expect(phases).toContain('geocoding');
  const next = await replan(taskAt([MILL]), result, {}, { threads: 1 });
  expect(visitedPoints(next.result)).toEqual({ 'shop-0': MILL_POINT });
  await expect(solve(taskAt([MILL]), { threads: 1 })).rejects.toThrow('set GEOCODER');
});
