import { expect, test } from 'vitest';
import { dropsIn, legsIn, serverOn } from './support/api.ts';
import { pairsAsked, startRouter } from './support/stand-in.ts';
import { requestFor, warning } from './support/tasks.ts';
import { AT_SEA, drive, scatter } from './support/world.ts';

function expectRealLegs(result) {
  const legs = legsIn(result);
  expect(legs.length).toBeGreaterThan(0);
  expect(legs).toEqual(legs.map(({ from, to }) => ({ from, to, ...drive(from, to) })));
}

test('a task is planned on OSRM, less the point at sea', async () => {
  const server = await serverOn(await startRouter('osrm'));
  const result = await server.plan(requestFor([...scatter(12), AT_SEA]));

  expect(result.travel_source).toBe('osrm');
  expect(dropsIn(result)).toEqual([['shop-13', 'UNREACHABLE']]);
  expect(result.warnings).toContainEqual(warning('locations[13].point', /"shop-13"/));
  expectRealLegs(result);
});

test('an employee with no base is not sent to a point at sea for a day of one visit', async () => {
  const server = await serverOn(await startRouter('osrm'));
  const employees = [{ start_at: null, finish_at: null }];
  expect(dropsIn(await server.plan(requestFor([...scatter(3), AT_SEA], { employees })))).toEqual([
    ['shop-4', 'UNREACHABLE'],
  ]);
});

test('a very large task is reported on real legs', async () => {
  const server = await serverOn(await startRouter('osrm'), { ROUTER_FULL_MATRIX_LOCATIONS: '100' });
  const request = requestFor(scatter(400), { employees: [{}, {}, {}] });
  // Scattered days make each route hop between locations that are not neighbours.
  for (const [index, shop] of request.locations.slice(1).entries()) shop.allowed_days = [index % 5];
  const result = await server.plan(request);

  expect(dropsIn(result)).toEqual([]);
  expectRealLegs(result);
});

test('a suggestion asks only for the row and column of the new location', async () => {
  const router = await startRouter('osrm');
  const server = await serverOn(router);
  const [point, ...others] = scatter(21);
  const { id } = await server.plan(requestFor(others));
  router.calls.length = 0;

  const { suggestions } = await server.call(`/tasks/${id}/suggestions`, { location: { id: 'new', point } });
  expect(suggestions[0].added_cost).toBeGreaterThan(0);
  expect(pairsAsked(router)).toBe(2 * 21);

  const lost = await server.call(`/tasks/${id}/suggestions`, { location: { id: 'new', point: AT_SEA } });
  expect(dropsIn(lost)).toEqual([['new', 'UNREACHABLE']]);
  expect(lost.warnings).toEqual([warning('location.point', /nearest road/)]);
});

test('a router that is down fails the task', async () => {
  const router = await startRouter('valhalla');
  const server = await serverOn(router, { ROUTER_RETRIES: '0' });
  await router.close();
  expect(await server.ending(await server.submit(requestFor(scatter(3))))).toMatchObject({
    status: 'failed',
    message: expect.stringMatching(/road router .* is unavailable: ECONNREFUSED/),
  });
});

test('a task shows how far its legs are, and cancelling it hangs up on the router', async () => {
  const router = await startRouter('osrm');
  router.intercept = () => router.calls.length === 2;
  const settings = { ROUTER_TILE_SIZE: '5', ROUTER_CONCURRENCY: '1', ROUTER_TIMEOUT_S: '3600' };
  const server = await serverOn(router, settings);
  const id = await server.submit(requestFor(scatter(9)));
  const progress = async () => (await server.call(`/tasks/${id}/status`)).progress;
  await expect.poll(progress).toMatchObject({ phase: 'routing', fraction: 0.5 });

  await server.call(`/tasks/${id}/cancel`, {});
  expect((await server.ending(id)).status).toBe('cancelled');
  await expect.poll(() => router.requests.at(-1).response.closed).toBe(true);
});
