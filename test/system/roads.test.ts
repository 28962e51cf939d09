// The server on the real Valhalla engine. The map is © OpenStreetMap contributors, ODbL.
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { makeFolder, removeFolder } from '../support/folder.ts';
import { dropsIn, legsIn, serverOn } from '../travel/support/api.ts';
import { avoiding, requestFor, square, warning } from '../travel/support/tasks.ts';
import { buildMonaco, startValhalla } from './valhalla/engine.ts';

const WEST = { lat: 43.731, lon: 7.418 };
const CENTRE = { lat: 43.7384, lon: 7.4246 };
const EAST = { lat: 43.745, lon: 7.432 };
const AT_SEA = { lat: 43.7, lon: 7.46 };
const OFF_MAP = { lat: 0, lon: 0 };

/** Along the town, from west to east. */
const shops = (count) =>
  Array.from({ length: count }, (_, index) => ({
    lat: WEST.lat + ((EAST.lat - WEST.lat) * (index + 1)) / count + 0.001 * Math.sin(index * 2),
    lon: WEST.lon + ((EAST.lon - WEST.lon) * (index + 1)) / count - 0.002 * Math.abs(Math.cos(index)),
  }));
const inMonaco = (points, more) => requestFor(points, { base: WEST, ...more });

const folder = await makeFolder();
afterAll(() => removeFolder(folder));
const config = await buildMonaco(folder);

async function start({ limits, settings } = {}) {
  const engine = await startValhalla(config, limits);
  onTestFinished(engine.close);
  return { engine, server: await serverOn(engine, settings) };
}

/** Asks the engine for each leg on its own, which it may search from the other end and round otherwise. */
async function expectEngineLegs({ actor }, result, costing) {
  const legs = legsIn(result);
  expect(legs.length).toBeGreaterThan(0);
  for (const { from, to, metres, seconds } of legs) {
    const [[alone]] = (await actor.matrix({ sources: [from], targets: [to], costing })).sources_to_targets;
    expect(Math.abs(alone.distance * 1000 - metres)).toBeLessThanOrEqual(5);
    expect(Math.abs(alone.time - seconds)).toBeLessThanOrEqual(2);
  }
}

test.each([
  ['driving', 'auto'],
  ['truck', 'truck'],
  ['bicycle', 'bicycle'],
  ['walking', 'pedestrian'],
])(
  'a task in the mode %s is planned on real legs, less the points that no road reaches',
  async (mode, costing) => {
    const { engine, server } = await start();
    const result = await server.plan(
      inMonaco([AT_SEA, OFF_MAP, ...shops(60)], { options: { routing_mode: mode } }),
    );

    expect(result.travel_source).toBe('valhalla');
    expect(dropsIn(result)).toEqual([
      ['shop-1', 'UNREACHABLE'],
      ['shop-2', 'UNREACHABLE'],
    ]);
    expect(result.warnings).toContainEqual(
      warning('locations[1].point', /"shop-1" is \d{4} m from the nearest road/),
    );
    expect(result.warnings).toContainEqual(
      warning('locations[2].point', /"shop-2" is off the road router's map/),
    );
    await expectEngineLegs(engine, result, costing);
  },
);

test('replanning with one new customer asks only for its row and column', async () => {
  const { engine, server } = await start();
  await server.plan(inMonaco(shops(60)));
  engine.matrices.length = 0;
  await server.plan(inMonaco([...shops(60), CENTRE]));
  expect(
    engine.matrices.reduce((sum, { sources, targets }) => sum + sources.length * targets.length, 0),
  ).toBe(2 * 61);
});

test('a task that is too large for a full matrix ends on real legs', async () => {
  const { engine, server } = await start({ settings: { ROUTER_FULL_MATRIX_LOCATIONS: '100' } });
  const request = inMonaco(shops(200), { employees: [{}, {}, {}] });
  for (const [index, shop] of request.locations.slice(1).entries()) shop.allowed_days = [index % 5];
  const result = await server.plan(request);
  expect(dropsIn(result)).toEqual([]);
  await expectEngineLegs(engine, result, 'auto');
});

test('legs go round a zone, and a zone that is too large for the engine is warned of', async () => {
  const { server } = await start();
  const zones = avoiding({ hills: square({ lat: 44, lon: 7.4 }, 0.1), centre: square(CENTRE, 0.0015) });
  const [through, round] = [await server.plan(inMonaco([EAST])), await server.plan(inMonaco([EAST], zones))];

  expect(legsIn(round)[0].metres).toBeGreaterThan(1.5 * legsIn(through)[0].metres);
  expect(round.warnings).toEqual([warning('options.avoid_zones[0]', /"hills"/)]);
});

test.each([
  [false, [warning('options.avoid_tolls', /may use toll roads/)]],
  [true, []],
])('avoid_tolls, where hard exclusions are allowed: %s', async (allowed, warnings) => {
  const { server } = await start({ limits: { allow_hard_exclusions: allowed } });
  const result = await server.plan(inMonaco([EAST], { options: { avoid_tolls: true } }));
  expect(result.warnings).toEqual(warnings);
});

test("the engine's own limits on a call's size and length are worked within", async () => {
  const auto = { ...config.service_limits.auto, max_matrix_location_pairs: 100, max_matrix_distance: 20_000 };
  const { server } = await start({ limits: { auto }, settings: { ROUTER_SNAP_M: '30000' } });
  const result = await server.plan(inMonaco([{ lat: 43.5, lon: 7.42 }, ...shops(30)]));
  expect(dropsIn(result)).toEqual([['shop-1', 'UNREACHABLE']]);
  expect(result.warnings).toContainEqual(warning('locations', /further apart/));
});

test('a leg that passes the distance limit only along the road is warned of, and is not cached', async () => {
  const auto = { ...config.service_limits.auto, max_matrix_distance: 2000 };
  const { engine, server } = await start({ limits: { auto } });
  for (let task = 0; task < 2; task++) {
    engine.matrices.length = 0;
    const result = await server.plan(inMonaco([EAST]));
    expect(result.warnings).toContainEqual(
      warning('locations', /may only be longer than the router measures/),
    );
    expect(engine.matrices).not.toEqual([]);
  }
});
