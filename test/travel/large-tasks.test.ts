import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { findCell } from '../../solver/model/travel.ts';
import { prepareTravel, settleOnRealLegs } from '../../src/travel/index.ts';
import { scratchFolder } from '../support/folder.ts';
import { pairsAsked, startRouter } from './support/stand-in.ts';
import { cutOff, hostFor, legOf, prepare, taskFor, warning } from './support/tasks.ts';
import { AT_SEA, drive, ISLAND, scatter, TOWN } from './support/world.ts';

const settings = { ROUTER_FULL_MATRIX_LOCATIONS: '100' };
const shops = scatter(1000);
const points = [TOWN, ...shops];
const input = taskFor(shops);
const isMeasured = ({ travel }, from, to) => findCell(travel.tables.driving, from, to) >= 0;
const trueLeg = (from, to) => drive(points[from], points[to]);

const dayOf = (day, locations) => ({
  employee: 0,
  day,
  runs: [locations.map((location) => ({ kind: 'visit', location }))],
});
const outcomeOf = (...days) => ({ schedules: [{ days }] });
const strangerTo = (prepared, from) => points.findIndex((_, to) => !isMeasured(prepared, from, to));

test('near pairs and bases are measured, and a calibrated estimate stands in for the rest', async () => {
  const router = await startRouter('valhalla');
  const prepared = await prepare(router, input, { settings });
  expect(pairsAsked(router)).toBeLessThan(1000 ** 2 / 4);

  const sums = { real: 0, estimated: 0 };
  for (let from = 1; from <= 1000; from += 37) {
    const others = [...points.keys()].filter((to) => to !== from);
    const [nearest] = others.sort((one, other) => trueLeg(from, one).metres - trueLeg(from, other).metres);
    for (const to of [0, nearest]) {
      expect(legOf(prepared, from, to)).toMatchObject(trueLeg(from, to));
      expect(legOf(prepared, to, from)).toMatchObject(trueLeg(to, from));
    }
    for (const to of others.filter((other) => !isMeasured(prepared, from, other))) {
      sums.real += trueLeg(from, to).seconds;
      sums.estimated += legOf(prepared, from, to).seconds;
    }
  }
  expect(sums.estimated / sums.real).toBeCloseTo(1, 1);
});

test('bad points are found among near pairs too', async () => {
  const prepared = await prepare(await startRouter('osrm'), taskFor([AT_SEA, ISLAND, ...scatter(300)]), {
    settings,
  });
  expect(cutOff(prepared)).toEqual([1, 2]);
  expect(prepared.warnings).toHaveLength(2);
});

test('one new customer costs little', async () => {
  const router = await startRouter('valhalla');
  const more = { settings, cacheFile: join(await scratchFolder(), 'cache.sqlite') };
  await prepare(router, input, more);
  router.calls.length = 0;
  await prepare(router, taskFor(scatter(1001)), more);
  expect(pairsAsked(router)).toSatisfy((pairs) => pairs > 0 && pairs < 200);
});

test("an earlier plan's legs are measured before the search", async () => {
  const router = await startRouter('osrm');
  const far = strangerTo(await prepare(router, input, { settings }), 1);
  const route = [1, far].map((shop) => ({ node: { type: 'location', value: { id: `shop-${shop}` } } }));
  const prepared = await prepare(router, taskFor(shops, { initial_routes: [{ day: 0, route }] }), {
    settings,
  });
  expect(legOf(prepared, 1, far)).toMatchObject(trueLeg(1, far));
});

test('a plan is finished again until all its legs are real', async () => {
  const host = hostFor(await startRouter('osrm'), { settings });
  const prepared = await prepareTravel(input, host);
  const [first, second] = [strangerTo(prepared, 1), strangerTo(prepared, 2)];
  const repaired = outcomeOf(dayOf(0, [2, second]));
  const attempt = vi.fn(() => repaired).mockReturnValueOnce(outcomeOf(dayOf(0, [1, first])));

  const settled = await settleOnRealLegs(input.scenario, prepared, host, attempt);
  expect(attempt).toHaveBeenCalledTimes(3);
  expect(settled).toEqual({ travel: attempt.mock.lastCall[0], outcome: repaired, warnings: [] });
  expect(legOf(settled, 1, first)).toMatchObject(trueLeg(1, first));
  expect(legOf(settled, 2, second)).toMatchObject(trueLeg(2, second));
  expect(legOf(settled, 0, 5)).toMatchObject(trueLeg(0, 5));
});

test('the leg between two days is measured where it has a limit', async () => {
  const host = hostFor(await startRouter('osrm'), { settings });
  const limited = taskFor(shops, { employees: [{ between_days_max_edge_distance_m: 3000 }] });
  const prepared = await prepareTravel(limited, host);
  const far = strangerTo(prepared, 1);
  const settled = await settleOnRealLegs(limited.scenario, prepared, host, () =>
    outcomeOf(dayOf(0, [1]), dayOf(1, [far])),
  );
  expect(legOf(settled, 1, far)).toMatchObject(trueLeg(1, far));
});

test('a plan that never settles ends with a warning', async () => {
  const host = hostFor(await startRouter('osrm'), { settings });
  const small = taskFor(scatter(200));
  const { warnings } = await settleOnRealLegs(
    small.scenario,
    await prepareTravel(small, host),
    host,
    (travel) => outcomeOf(dayOf(0, [1, strangerTo({ travel }, 1)])),
  );
  expect(warnings).toEqual([warning('locations', /still estimated: 1/)]);
});

test('a task with a full matrix is finished once', async () => {
  const host = hostFor(await startRouter('osrm'));
  const small = taskFor(scatter(3));
  const attempt = vi.fn(() => outcomeOf(dayOf(0, [1, 2, 3])));
  await settleOnRealLegs(small.scenario, await prepareTravel(small, host), host, attempt);
  expect(attempt).toHaveBeenCalledOnce();
});
