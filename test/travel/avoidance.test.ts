import { describe, expect, test } from 'vitest';
import { startRouter } from './support/stand-in.ts';
import { avoiding, legOf, legsOf, prepare, square, taskFor, warning } from './support/tasks.ts';
import { BEYOND_TOLL_BRIDGE, drive, scatter, TOWN, trueLegs } from './support/world.ts';

const NO_TOLLS = { options: { avoid_tolls: true } };
const PARK = square({ lat: 50.3, lon: 10 }, 0.01);

describe.each(['osrm', 'valhalla'])('%s', (name) => {
  test('avoid_tolls is passed on', async () => {
    const input = taskFor(scatter(3), NO_TOLLS);
    const prepared = await prepare(await startRouter(name), input);
    expect(prepared.warnings).toEqual([]);
    expect(legsOf(prepared, input)).toEqual(trueLegs(input, { tollFree: true }));
  });

  test('a router that will not exclude tolls is warned of', async () => {
    const input = taskFor(scatter(3), NO_TOLLS);
    const prepared = await prepare(await startRouter(name, { noExclusions: true }), input);
    expect(prepared.warnings).toEqual([warning('options.avoid_tolls', /not set up to exclude/)]);
    expect(legsOf(prepared, input)).toEqual(trueLegs(input));
  });

  test('a customer beyond a toll bridge is still reached, with a warning', async () => {
    const [near] = scatter(1);
    const prepared = await prepare(await startRouter(name), taskFor([near, BEYOND_TOLL_BRIDGE], NO_TOLLS));
    expect(prepared.warnings).toEqual([warning('options.avoid_tolls', /no toll-free road/)]);
    expect(legOf(prepared, 0, 1)).toMatchObject(drive(TOWN, near, { tollFree: true }));
    expect(legOf(prepared, 0, 2)).toMatchObject(drive(TOWN, BEYOND_TOLL_BRIDGE));
  });
});

test('a Valhalla server that will not exclude tolls is still asked to prefer free roads', async () => {
  const router = await startRouter('valhalla', { noExclusions: true });
  await prepare(router, taskFor(scatter(3), NO_TOLLS));
  expect(router.calls.at(-1).costing_options).toEqual({ auto: { use_tolls: 0 } });
});

test('Valhalla is given zones as closed rings, less any that has a base in it', async () => {
  const router = await startRouter('valhalla');
  const { warnings } = await prepare(
    router,
    taskFor(scatter(3), avoiding({ park: PARK, yard: square(TOWN, 0.001) })),
  );
  expect(router.calls.at(-1).exclude_polygons).toEqual([[...PARK, PARK[0]]]);
  expect(warnings).toEqual([warning('options.avoid_zones[1]', /"yard".*"office"/)]);
});

test('a zone with no coordinates is not sent to the router', async () => {
  const router = await startRouter('valhalla');
  await prepare(router, taskFor(scatter(3), avoiding({ nowhere: [], park: PARK })));
  expect(router.calls.at(-1).exclude_polygons).toEqual([[...PARK, PARK[0]]]);
});

test('OSRM cannot avoid a zone', async () => {
  const { warnings } = await prepare(
    await startRouter('osrm'),
    taskFor(scatter(3), avoiding({ park: PARK })),
  );
  expect(warnings).toEqual([warning('options.avoid_zones[0]', /may cross the zone "park"/)]);
});
