import { expect, test } from 'vitest';
import { plan } from '../support/plan.ts';
import { SHOP, week } from './support.ts';

test.each([
  ['swapped', { lat: 13.42, lon: 52.5 }],
  ['at 0, 0', { lat: 0, lon: 0 }],
])('a point %s is dropped, and the rest is planned as if it were not there', async (_, point) => {
  const result = await plan(week({ [`${SHOP}.point`]: point }));
  const without = await plan(week({ locations: week().locations.toSpliced(1, 1) }));
  expect(result.dropped_locations.map(({ id }) => id)).toEqual(['shop-1']);
  expect(result.metrics.total_cost).toBeCloseTo(without.metrics.total_cost);
});
