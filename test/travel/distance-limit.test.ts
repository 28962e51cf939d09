import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settleOnRealLegs } from '../../src/travel/index.ts';
import { scratchFolder } from '../support/folder.ts';
import { startRouter } from './support/stand-in.ts';
import { hostFor, legOf, legsOf, prepare, taskFor, warning } from './support/tasks.ts';
import { BEYOND_TOLL_BRIDGE, drive, FAR_NORTH, scatter, TOWN, trueLegs } from './support/world.ts';

const TOO_FAR = warning('locations', /further apart than the road router measures/);
const MAYBE_TOO_FAR = warning(
  'locations',
  /may only be longer than the router measures.*max_matrix_distance/,
);
const NO_BASE = { employees: [{ start_at: null, finish_at: null }] };
/** From the town, 330 km in a straight line and 450 km by road. */
const ROUND_THE_CORNER = { lat: 52.5, lon: 7.9 };

test.each([
  ['the straight line', FAR_NORTH, TOO_FAR],
  ['the road alone', ROUND_THE_CORNER, MAYBE_TOO_FAR],
])(
  'a leg that is too long by %s is warned of each time, until the limit is raised',
  async (_, point, warned) => {
    const router = await startRouter('valhalla');
    const cache = { cacheFile: join(await scratchFolder(), 'cache.sqlite') };
    const input = taskFor([...scatter(3), ...scatter(3, point)], NO_BASE);

    for (let task = 0; task < 2; task++) {
      const prepared = await prepare(router, input, cache);
      expect(prepared.warnings).toEqual([warned]);
      expect(legOf(prepared, 1, 4).blocked).toBe(true);
    }
    router.limitM = 1_000_000;
    const prepared = await prepare(router, input, cache);
    expect(prepared.warnings).toEqual([]);
    expect(legsOf(prepared, input)).toEqual(trueLegs(input));
  },
);

test("the limit is the server's own, though it has refused no leg of the task", async () => {
  const router = await startRouter('valhalla', { limitM: 20_000 });
  const prepared = await prepare(router, taskFor([{ lat: 50.21, lon: 10.11 }]));
  expect(prepared.warnings).toContainEqual(MAYBE_TOO_FAR);
});

test('a server that does not state its limit is taken to have the one it is shipped with', async () => {
  const router = await startRouter('valhalla', { hidesLimit: true });
  expect((await prepare(router, taskFor([ROUND_THE_CORNER]))).warnings).toContainEqual(MAYBE_TOO_FAR);
});

test('a toll-free leg that is missing is not put down to the limit once a toll road serves', async () => {
  const router = await startRouter('valhalla', { limitM: 100_000 });
  const prepared = await prepare(router, taskFor([BEYOND_TOLL_BRIDGE], { options: { avoid_tolls: true } }));
  expect(prepared.warnings).toEqual([warning('options.avoid_tolls', /no toll-free road/)]);
});

test.each([
  ['states its limit', false, 40],
  ['does not', true, 1280],
])('two towns too far apart cost few calls where the server %s', async (_, hidesLimit, mostCalls) => {
  const router = await startRouter('valhalla', { limitM: 50_000, hidesLimit });
  const north = scatter(80, { ...TOWN, lat: 51 });
  const prepared = await prepare(router, taskFor([...north, ...scatter(80)], NO_BASE));

  expect(prepared.warnings).toEqual([TOO_FAR]);
  expect(legOf(prepared, 1, 100).blocked).toBe(true);
  expect(legOf(prepared, 1, 2)).toMatchObject(drive(north[0], north[1]));
  expect(router.requests.length).toBeLessThan(mostCalls);
});

test('a leg that is longer than a working day is asked for only once a plan uses it', async () => {
  const router = await startRouter('valhalla');
  const input = taskFor([...scatter(80, FAR_NORTH), ...scatter(80)], NO_BASE);
  const prepared = await prepare(router, input);
  expect(prepared.warnings).toEqual([]);

  const runs = [[1, 100].map((location) => ({ kind: 'visit', location }))];
  const settled = await settleOnRealLegs(input.scenario, prepared, hostFor(router), () => ({
    schedules: [{ days: [{ employee: 0, day: 0, runs }] }],
  }));
  expect(settled.warnings).toEqual([TOO_FAR]);
  expect(legOf(settled, 1, 100).blocked).toBe(true);
});
