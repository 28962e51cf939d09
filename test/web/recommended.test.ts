import { expect, test } from 'vitest';
import { recommendedRules } from '../../src/web/browser/draft/recommended.ts';

const weekdayPrice = (cost) => recommendedRules({ employees: [{ cost }] }).same_weekday;
const atDefaultRates = recommendedRules().same_weekday;

test("prices follow the task's rates", () => {
  expect(weekdayPrice({ hour: 3, km: 0.5 })).toBe(atDefaultRates / 100);
});

test.each([undefined, { fixed: 1 }, { hour: 0, km: 0 }, '2 * distance_km'])(
  'the cost %j leaves prices as at the default rates',
  (cost) => expect(weekdayPrice(cost)).toBe(atDefaultRates),
);
