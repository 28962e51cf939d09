import { describe, expect, test } from 'vitest';
import { acceptRequest } from '../../src/request/index.ts';
import { startRouter } from './support/stand-in.ts';
import { cutOff, legOf, legsOf, prepare, requestFor, taskFor, warning } from './support/tasks.ts';
import { AT_SEA, drive, ISLAND, OFF_MAP, scatter, TOWN, trueLegs } from './support/world.ts';

describe.each(['osrm', 'valhalla'])('%s', (name) => {
  test.each([
    ['at sea', AT_SEA, /"shop-3" is 5\d{3} m from the nearest road .* limit is 1000 m/],
    [
      'off the map',
      OFF_MAP,
      name === 'osrm' ? /"shop-3" is \d+ m from/ : /"shop-3" is off the road router's map/,
    ],
    ['on an island', ISLAND, /no way to "shop-3"/],
  ])('a point %s is named and cut off, and the rest is measured', async (_, point, message) => {
    const [first, second, last] = scatter(3);
    const prepared = await prepare(await startRouter(name), taskFor([first, second, point, last]));

    expect(prepared.warnings).toEqual([warning('locations[3].point', message)]);
    expect(cutOff(prepared)).toEqual([3]);
    expect([legOf(prepared, 0, 3).blocked, legOf(prepared, 3, 4).blocked]).toEqual([true, true]);
    expect(legOf(prepared, 2, 4)).toMatchObject(drive(second, last));
  });

  test('neighbours on an island that no base reaches are all named', async () => {
    const prepared = await prepare(await startRouter(name), taskFor([...scatter(2), ...scatter(2, ISLAND)]));
    expect(cutOff(prepared)).toEqual([3, 4]);
    expect(prepared.warnings.map(({ path }) => path)).toEqual(['locations[3].point', 'locations[4].point']);
  });

  test('an employee with no base may work on an island, but not at a lone point', async () => {
    const router = await startRouter(name);
    const employees = [{ start_at: null, finish_at: null }];
    expect(
      cutOff(await prepare(router, taskFor([TOWN, ...scatter(2), ...scatter(2, ISLAND)], { employees }))),
    ).toEqual([]);
    expect(cutOff(await prepare(router, taskFor([...scatter(2), ISLAND], { employees })))).toEqual([3]);
  });

  test('a base off the roads keeps its employees at work, on estimated legs', async () => {
    const prepared = await prepare(await startRouter(name), taskFor(scatter(4), { base: AT_SEA }));
    expect(prepared.warnings).toEqual([warning('locations[0].point', /"office" .* base are estimated/)]);
    expect(cutOff(prepared)).toEqual([]);
    expect(legOf(prepared, 0, 1)).toMatchObject({
      blocked: false,
      metres: expect.toSatisfy((metres) => metres > 17_000),
    });
  });

  test('a base that no road leaves takes the blame, not its customers', async () => {
    const prepared = await prepare(await startRouter(name), taskFor(scatter(4), { base: ISLAND }));
    expect(prepared.warnings).toEqual([warning('locations[0].point', /Nobody can work from this base/)]);
    expect(legOf(prepared, 0, 1).blocked).toBe(true);
  });
});

test('ROUTER_SNAP_M lets a point lie further from a road', async () => {
  const settings = { ROUTER_SNAP_M: '6000' };
  const prepared = await prepare(await startRouter('valhalla'), taskFor([AT_SEA]), { settings });
  expect(prepared.warnings).toEqual([]);
});

test('an OSRM server with a search radius refuses a whole call for one point, which is found', async () => {
  const prepared = await prepare(
    await startRouter('osrm', { radius: 500 }),
    taskFor([...scatter(20), AT_SEA]),
  );
  expect(prepared.warnings).toEqual([warning('locations[21].point', /off the road router's map/)]);
});

test('a Valhalla server with no locate service still has bad points found', async () => {
  const router = await startRouter('valhalla', { noLocate: true });
  expect(cutOff(await prepare(router, taskFor([AT_SEA, ...scatter(20), OFF_MAP])))).toEqual([1, 22]);
});

test('two unconnected regions cost Valhalla far fewer calls than they have pairs', async () => {
  const router = await startRouter('valhalla');
  const input = taskFor([...scatter(80), ...scatter(80, ISLAND)]);
  expect(legsOf(await prepare(router, input), input)).toEqual(trueLegs(input));
  expect(router.requests.length).toBeLessThan((2 * 80 * 80) / 10);
});

test("a customer on an island is served from the island's base, though that is not the nearest", async () => {
  const request = requestFor([{ lat: 50.1, lon: 11.01 }, ...scatter(300)], {
    employees: [{}, { start_at: 'island', finish_at: 'island' }],
  });
  request.locations.push({ id: 'island', type: 'base', point: { lat: 52.5, lon: 11.5 } });
  const input = acceptRequest(request, 'en');
  const settings = { ROUTER_FULL_MATRIX_LOCATIONS: '100' };
  const prepared = await prepare(await startRouter('osrm'), input, { settings });

  expect(cutOff(prepared)).toEqual([]);
  expect(legOf(prepared, 302, 1)).toMatchObject(
    drive(request.locations[302].point, request.locations[1].point),
  );
});

test('the wrong map gives a hundred names and a count', async () => {
  const { warnings } = await prepare(
    await startRouter('valhalla'),
    taskFor(scatter(130, OFF_MAP), { base: OFF_MAP }),
  );
  expect(warnings).toHaveLength(101);
  expect(warnings.at(-1)).toEqual(warning('locations', /: 31\. Does the road router's map cover/));
});
