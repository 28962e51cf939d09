import { expect, test } from 'vitest';
import { prepareTravel, travelWarnings } from '../../src/travel/index.ts';
import { startRouter } from './support/stand-in.ts';
import { avoiding, hostFor, legOf, prepare, square, taskFor, warning } from './support/tasks.ts';
import { OFF_MAP, scatter, TOWN } from './support/world.ts';

const NO_ROUTER = { language: 'en' };
const matrix = {
  distances_m: [
    [0, 7],
    [8, 0],
  ],
  durations_s: [
    [0, 1],
    [2, 0],
  ],
};
const costings = (router) => [...new Set(router.calls.map((call) => call.costing))];

test('with no router and no matrix, legs are estimated and nothing is warned of', async () => {
  const prepared = await prepareTravel(taskFor(scatter(2)), NO_ROUTER);
  expect(prepared).toMatchObject({ source: 'estimate', warnings: [] });
  expect(prepared.travel.tables).toEqual({});
});

test("the request's matrix comes before the router", async () => {
  const router = await startRouter('valhalla');
  const prepared = await prepare(
    router,
    taskFor(scatter(1), { extensions: { matrices: { driving: matrix } } }),
  );
  expect(prepared.source).toBe('matrix');
  expect(legOf(prepared, 1, 0).metres).toBe(8);
  expect(router.requests).toEqual([]);
});

test('each mode has its own source', async () => {
  const router = await startRouter('valhalla');
  const employees = ['driving', 'truck', 'bicycle'].map((mode) => ({ routing_mode: mode }));
  const input = taskFor(scatter(1), { employees, extensions: { matrices: { driving: matrix } } });
  expect((await prepare(router, input)).source).toBe('valhalla');
  expect(costings(router)).toEqual(['truck', 'bicycle']);
});

test('public transport is estimated with a warning, and its walks come from the router', async () => {
  const router = await startRouter('valhalla');
  const employees = [{ routing_mode: 'transit', can_add_walking_edges: true }];
  const prepared = await prepare(router, taskFor([...scatter(2), OFF_MAP], { employees }));
  expect(prepared.warnings).toEqual([warning('options.routing_mode', /transit.*estimated/)]);
  expect(costings(router)).toEqual(['pedestrian']);
});

test('walking proximity is measured on footpaths', async () => {
  const router = await startRouter('valhalla');
  await prepare(router, taskFor(scatter(2), { employees: [{ use_walking_proximity: true }] }));
  expect(costings(router)).toEqual(['auto', 'pedestrian']);
});

test("a walker never gets a car server's legs from OSRM", async () => {
  const [cars, footpaths] = [await startRouter('osrm'), await startRouter('osrm')];
  const input = taskFor(scatter(2), { options: { routing_mode: 'walking' } });

  expect(await prepare(cars, input)).toMatchObject({
    source: 'estimate',
    warnings: [warning('options.routing_mode', /walking.*estimated/)],
  });
  const settings = { ROUTER_URL_WALKING: footpaths.url };
  expect(await prepare(cars, input, { settings })).toMatchObject({ source: 'osrm', warnings: [] });
  expect([cars.calls.length, footpaths.calls.length]).toEqual([0, 1]);
});

test('without a router, tolls and zones are warned of, in either language', async () => {
  const { zones, options } = avoiding({ park: square({ ...TOWN, lat: 51 }, 0.01) });
  const input = taskFor(scatter(1), { zones, options: { ...options, avoid_tolls: true } });
  expect((await prepareTravel(input, NO_ROUTER)).warnings).toEqual([
    warning('options.avoid_tolls', /not avoided/),
    warning('options.avoid_zones', /may cross/),
  ]);
  expect(travelWarnings(input, { language: 'ru' })).toEqual([
    warning('options.avoid_tolls', /Платные дороги/),
    warning('options.avoid_zones', /пересекать/),
  ]);
});

test('avoid_tolls has no effect on a truck, and says so', async () => {
  const input = taskFor(scatter(1), { options: { avoid_tolls: true, routing_mode: 'truck' } });
  expect(travelWarnings(input, hostFor(await startRouter('valhalla')))).toEqual([
    warning('options.avoid_tolls', /only to the mode driving/),
  ]);
});
