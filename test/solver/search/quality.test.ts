// Tasks whose cheapest plan is known by construction, searched by a count of iterations.
import { expect, test } from 'vitest';
import { plan } from '../../support/plan.ts';
import { priceOf } from '../support/reading.ts';

/** Places on a plane, a metre costing 1 and time nothing. The first is the base. */
function onPlane(places, { days = 1, employees = 1, capacity = undefined }) {
  const legs = places.map((from) => places.map((to) => Math.hypot(from.x - to.x, from.y - to.y)));
  return {
    options: { date: '2027-03-01', time_zone: 0, planning_days: days },
    locations: places.map(({ x, y, ...fields }, id) => ({
      id,
      point: { lat: 50 + y / 1e5, lon: 10 + x / 1e5 },
      ...(id === 0 ? { type: 'base' } : { shipment_size: { units: 1 } }),
      ...fields,
    })),
    employees: Array.from({ length: employees }, (_, id) => ({
      id,
      start_at: 0,
      finish_at: 0,
      capacity: { units: capacity },
      cost: { fixed: 0, hour: 0, km: 1000 },
      working_days: [{ start_time: '06:00', max_finish_time: '22:00', hard_window: true }],
    })),
    extensions: {
      matrices: { driving: { distances_m: legs, durations_s: legs.map((row) => row.map(() => 1)) } },
    },
  };
}

/** Rays from the base, each with shops at 100 m, 200 m and so on. */
const star = (rays, shops, fields = () => ({})) => [
  { x: 0, y: 0 },
  ...Array.from({ length: rays * shops }, (_, index) => {
    const [angle, radius] = [(2 * Math.PI * (index % rays)) / rays, 100 * (1 + Math.floor(index / rays))];
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle), ...fields(index) };
  }),
];

test('a grid of 100 points is toured within 1% of 100 steps', async () => {
  const grid = Array.from({ length: 100 }, (_, index) => ({
    x: 100 * (index % 10),
    y: 100 * Math.floor(index / 10),
  }));
  expect(priceOf(await plan(onPlane(grid, {}), { iterations: 10_000 }))).toBeLessThan(10_100);
});

test('a fleet with no room to spare serves one ray each', async () => {
  const result = await plan(onPlane(star(5, 8), { employees: 5, capacity: 8 }), { iterations: 5000 });
  expect(priceOf(result)).toBeLessThan(5 * 1600 + 0.01);
});

test('weekly and fortnightly shops on one ray share their days', async () => {
  const rhythms = [
    { visit_count: 4, min_days_between_visits: 6, max_days_between_visits: 8 },
    { visit_count: 2, min_days_between_visits: 12, max_days_between_visits: 16 },
  ];
  // The outer three shops of each ray are weekly, so four trips to each tip are the least that will do.
  const places = star(3, 6, (index) => rhythms[index < 9 ? 1 : 0]);
  const result = await plan(onPlane(places, { days: 28, employees: 2, capacity: 6 }), { iterations: 5000 });
  expect(result.dropped_locations).toEqual([]);
  expect(priceOf(result)).toBeLessThan(3 * 4 * 1200 + 0.01);
});
