// `extensions.now`
import { expect, test } from 'vitest';
import { daysOf, on, rep, shop, solved, task, WEEKLY, withRoutes } from './support.ts';

test('nothing new is planned in the past', async () => {
  const request = task([shop('deli', 9, WEEKLY)], [rep('anna', { vacations: [7, 8, 9, 10, 11] })], {
    extensions: { now: on(7) },
  });
  const planned = await solved(
    withRoutes(
      request,
      [0, 7, 14, 21].map((day) => [day, 'anna', 'deli']),
    ),
  );
  const [first, ...rest] = daysOf(planned, 'deli');
  expect(first).toBe(0);
  expect(rest).toHaveLength(3);
  expect(Math.min(...rest)).toBe(14);
});
