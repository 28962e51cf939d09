import { expect, test } from 'vitest';
import { acceptRequest } from '../../src/request/index.ts';
import { dropsIn, legsIn, serverOn } from './support/api.ts';
import { pairsAsked, startRouter } from './support/stand-in.ts';
import { cutOff, legOf, prepare, requestFor, taskFor } from './support/tasks.ts';
import { AT_SEA, countryside, drive, scatter } from './support/world.ts';

const MIDDLE = { lat: 51.45, lon: 8.75 };

/** A thousand customers across 300 km, and employees who start from their homes among them. */
function acrossTheRegion(mode, customers = countryside(1000)) {
  const homes = countryside(1030).slice(1000);
  const request = requestFor(customers, {
    options: { routing_mode: mode, planning_days: 28 },
    employees: homes.map((_, home) => ({ start_at: `home-${home}`, finish_at: `home-${home}` })),
  });
  request.locations.push(...homes.map((point, home) => ({ id: `home-${home}`, type: 'base', point })));
  return request;
}

test.each(['driving', 'bicycle'])(
  '1,000 customers across 300 km are planned on real legs in under 200 calls: %s',
  async (mode) => {
    const router = await startRouter('valhalla');
    const result = await (await serverOn(router)).plan(acrossTheRegion(mode));

    expect(router.requests.length).toBeLessThan(200);
    expect(pairsAsked(router)).toBeLessThan(1000 ** 2 / 4);
    expect(dropsIn(result)).toEqual([]);
    const legs = legsIn(result);
    expect(legs.length).toBeGreaterThan(1000);
    expect(legs).toEqual(legs.map(({ from, to }) => ({ from, to, ...drive(from, to) })));
  },
);

test('the legs that follow nights away are real too', async () => {
  const request = acrossTheRegion('driving', countryside(300));
  request.employees = request.employees
    .slice(0, 3)
    .map((employee) => ({ ...employee, extensions: { nights_away: { most_in_a_row: 4, cost: 0 } } }));
  const result = await (await serverOn(await startRouter('valhalla'))).plan(request);

  expect(result.routes.filter((run) => run.starts_from).length).toBeGreaterThan(5);
  const legs = legsIn(result);
  expect(legs).toEqual(legs.map(({ from, to }) => ({ from, to, ...drive(from, to) })));
});

test.each([
  [
    'most are in one city',
    () => acceptRequest(acrossTheRegion('bicycle', [...scatter(600), ...countryside(400)]), 'en'),
  ],
  [
    'all work from one office',
    () => taskFor(countryside(1000), { base: MIDDLE, options: { routing_mode: 'bicycle' } }),
  ],
])('so few calls also do where %s', async (_, input) => {
  const router = await startRouter('valhalla');
  await prepare(router, input());
  expect(router.requests.length).toBeLessThan(200);
});

test('the search gets a full table, in which a point off the roads has no leg', async () => {
  const prepared = await prepare(
    await startRouter('osrm'),
    taskFor([AT_SEA, ...countryside(300)], { base: MIDDLE }),
  );
  expect(prepared.travel.tables.driving.kind).toBe('full');
  expect(cutOff(prepared)).toEqual([1]);
  for (let shop = 2; shop <= 301; shop++) {
    expect([legOf(prepared, 1, shop).blocked, legOf(prepared, 2, shop).blocked]).toEqual([true, false]);
  }
});

test('a town gets every leg, though one customer lies far away', async () => {
  const router = await startRouter('osrm');
  await prepare(router, taskFor([MIDDLE, ...scatter(298)]));
  expect(pairsAsked(router)).toBe(300 ** 2);
});
