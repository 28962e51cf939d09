// Time to park, spent once for a stop.
import { expect, test } from 'vitest';
import { plan, priceRoutes } from '../support/plan.ts';
import { breakdownOf, dropCodesOf, priceOf, visitsOf } from './support/reading.ts';
import { clock, NO_BASE, rep, shop, street } from './support/street.ts';

const parking = (seconds, fields = {}) => ({ extensions: { parking_s: seconds }, ...fields });
const parkedFor = (result) => visitsOf(result).map((visit) => visit.parking_duration_s);

test('a building is parked at once, for the longest time that its locations state', async () => {
  const result = await plan(street([shop('a', 5, parking(300)), shop('b', 5, parking(600)), shop('c', 5)]));
  expect(parkedFor(result)).toEqual([600, undefined, undefined]);
  expect(visitsOf(result)[0]).toMatchObject({ transit_duration_s: 1200, arrival_time_s: clock('09:20') });
  expect(priceOf(result)).toBeCloseTo(3000 + 10 * 60 + 3 * 150 + 50);
});

test('it lies before the window, and no multiplier scales it', async () => {
  const shops = [shop('a', 5, parking(600, { time_window: '11:00-11:30', hard_window: true }))];
  const result = await plan(street(shops, { employees: [rep(1, { travel_time_multiplier: 2 })] }));
  expect(result.routes[0].route[0].departure_time_s).toBe(clock('10:30'));
  expect(visitsOf(result)[0].service_start_time_s).toBe(clock('11:00'));
});

test('a day with no base begins with it, also when it is sent back as fixed', async () => {
  const request = street([shop('a', 5, parking(600))], { employees: [rep(1, NO_BASE)] });
  const result = await plan(request);
  expect([visitsOf(result)[0].arrival_time_s, result.metrics.total_duration_s]).toEqual([
    clock('09:10'),
    2400,
  ]);
  const priced = await priceRoutes(request, result.routes);
  expect([priced.routes, priced.warnings]).toEqual([result.routes, result.warnings]);
});

test('limits and penalty factors on legs leave it out', async () => {
  const employees = [rep(1, { max_edge_duration_s: 120, first_edges_penalty_factor: 1 })];
  const shops = [shop('a', 5, parking(600)), shop('b', 6, parking(600))];
  const result = await plan(street(shops, { employees, options: { planning_days: 1 } }));
  expect([dropCodesOf(result), breakdownOf(result).first_edges]).toEqual([[], 300]);
});

test('neighbours in a building are visited together, where the day has no time to park twice', async () => {
  // 4 buildings of 4 flats: 16 × 15 minutes of service, 4 × 70 of parking and 16 of driving leave 4 to spare.
  const flats = Array.from({ length: 16 }, (_, index) =>
    shop(`flat-${index}`, 1 + (index % 4), parking(4200, { service_duration_s: 900 })),
  );
  const employees = [rep(1, {}, { hard_window: true })];
  const result = await plan(street(flats, { employees, options: { planning_days: 1 } }));
  expect([dropCodesOf(result), parkedFor(result).filter(Boolean).length]).toEqual([[], 4]);
});
