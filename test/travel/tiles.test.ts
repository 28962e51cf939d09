import { describe, expect, test } from 'vitest';
import { pairsAsked, startRouter } from './support/stand-in.ts';
import { legsOf, prepare, taskFor } from './support/tasks.ts';
import { scatter, trueLegs } from './support/world.ts';

describe.each(['osrm', 'valhalla'])('%s', (name) => {
  test("tiles within the router's limit add up to the whole matrix, each leg asked once", async () => {
    const router = await startRouter(name);
    const input = taskFor(scatter(129));
    const prepared = await prepare(router, input);

    expect(prepared).toMatchObject({ source: name, warnings: [] });
    expect(legsOf(prepared, input)).toEqual(trueLegs(input));
    expect(pairsAsked(router)).toBe(130 * 130);
    expect(router.calls).toHaveLength(name === 'osrm' ? 4 : 9);
  });

  test('a router with a lower limit gets smaller tiles, and is not refused again and again', async () => {
    const router = await startRouter(name, { maxPairs: 30 });
    const input = taskFor(scatter(59));
    expect(legsOf(await prepare(router, input), input)).toEqual(trueLegs(input));
    expect(router.requests.length - router.calls.length).toBeLessThan(40);
  });

  test('locations at one address are asked about once', async () => {
    const router = await startRouter(name);
    const input = taskFor([...scatter(3), ...scatter(3), ...scatter(3)]);
    expect(legsOf(await prepare(router, input), input)).toEqual(trueLegs(input));
    expect(pairsAsked(router)).toBe(4 * 4);
  });
});

test('an older Valhalla, which only has the long form of a matrix, is read too', async () => {
  const input = taskFor(scatter(5));
  const prepared = await prepare(await startRouter('valhalla', { verboseOnly: true }), input);
  expect(legsOf(prepared, input)).toEqual(trueLegs(input));
});

test('as many calls are under way as ROUTER_CONCURRENCY allows, and no more', async () => {
  const held = [];
  let holding = true;
  const router = await startRouter('osrm', {
    intercept: ({ url }) =>
      holding && url.searchParams.has('annotations') && new Promise((resolve) => held.push(resolve)),
  });
  const settings = { ROUTER_TILE_SIZE: '5', ROUTER_CONCURRENCY: '3' };
  const preparing = prepare(router, taskFor(scatter(19)), { settings });

  for (let answered = 0; answered < 5; answered++) {
    await expect.poll(() => held.length).toBe(answered + 3);
    held[answered]();
  }
  holding = false;
  for (const release of held) release();
  await preparing;
  expect(router.calls).toHaveLength(16);
});

test('progress rises to 1 over all modes', async () => {
  const fractions = [];
  const input = taskFor(scatter(9), { employees: [{}, { routing_mode: 'bicycle' }] });
  await prepare(await startRouter('valhalla'), input, {
    settings: { ROUTER_TILE_SIZE: '5' },
    onProgress: (fraction) => fractions.push(fraction),
  });
  expect([...new Set(fractions)]).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8].map((tiles) => tiles / 8));
});
