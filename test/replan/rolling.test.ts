// One period after another, each made by a replan of the last.
import { expect, test } from 'vitest';
import { judgePeriods, rollPeriods } from '../../bench/solver/rolling.ts';
import { weekdayOf } from '../../src/request/dates.ts';
import { daysOf, given, on, replanned, shop, solved, task, visitsIn } from './support.ts';

const every = (days) => ({ service_duration_s: 1800, extensions: { every_days: days } });

test('gaps are kept across the borders, nobody is forgotten and the load is level', async () => {
  const intervals = [7, 14, 21, 30, 42, 91];
  const request = task(
    Array.from({ length: 90 }, (_, index) => shop(index, index, every(intervals[index % 6]))),
  );
  const settings = { iterations: 100 };
  const periods = await rollPeriods(await solved(request, settings), 7, (earlier, changes) =>
    replanned(earlier, changes, settings),
  );
  const { keptShare, forgotten, widestSwing } = judgePeriods(request, periods);
  expect(keptShare).toBeGreaterThan(0.95);
  expect(forgotten).toEqual([]);
  expect(widestSwing).toBeLessThan(0.1);
});

test('the judge sees a long gap, a forgotten location and an uneven load', () => {
  const request = task([shop('weekly', 1, every(7)), shop('monthly', 2, every(28))]);
  const visits = (...days) => days.map((day) => ({ id: 'weekly', date: on(day), isMissed: day === 21 }));
  expect(judgePeriods(request, [visits(0, 7, 14, 21), visits(42, 49), visits(63, 70, 77)])).toMatchObject({
    keptShare: 6 / 7,
    forgotten: ['monthly'],
    widestSwing: expect.closeTo(1 / 3),
  });
});

test.each([
  [7, [3, 10, 17, 24]],
  [28, [17]],
])('every %i days on %j: a missed visit is made up at once, and Thursday returns', async (days, planned) => {
  const routes = planned.map((day) => [day, 'anna', 'deli']);
  const march = await given(task([shop('deli', 9, every(days))]), routes);
  const april = await replanned(march, { period: {}, missed: [{ id: 'deli', date: on(planned.at(-1)) }] });
  const may = await replanned(april, { period: {} });
  expect(daysOf(april, 'deli')[0]).toBeLessThan(32);
  expect(visitsIn(may).map(({ date }) => weekdayOf(date))).toEqual(planned.map(() => 3));
});
