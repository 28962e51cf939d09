// Named loads, and going back to the base to reload.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { plan, solveInStages } from '../support/plan.ts';
import { reportOn, workday } from './support/given.ts';
import { dropCodesOf, priceOf, violationsOf, visitsOf } from './support/reading.ts';
import { rep, shop, shopsAlong, street } from './support/street.ts';

const carrying = (load) => ({ extensions: { load } });
const van = (capacity, extensions = {}, fields = {}) =>
  rep(1, { extensions: { capacity, ...extensions }, ...fields }, { hard_window: true });
const oneDay = (shops, employee, rest = {}) =>
  street(shops, { employees: [employee], options: { planning_days: 1 }, ...rest });

describe('loads', () => {
  test.each([
    ['the first name', { kg: 100, l: 100 }, 2],
    ['the second name', { kg: 200, l: 9 }, 2],
    ['neither, where both just fit', { kg: 120, l: 10 }, 1],
    ['no name that is left out', { kg: 120 }, 1],
  ])('a day is limited by %s', async (_, capacity, days) => {
    const shops = [shop('a', 5, carrying({ kg: 60, l: 5 })), shop('b', 6, carrying({ kg: 60, l: 5 }))];
    const result = await plan(street(shops, { employees: [van(capacity)] }));
    expect([result.routes.length, dropCodesOf(result)]).toEqual([days, []]);
  });

  test('fractions that add up to the limit fit, and the result shows their sum', async () => {
    const shops = [shop('a', 5, carrying({ m3: 0.1 })), shop('b', 6, carrying({ m3: 0.2 }))];
    const result = await plan(oneDay(shops, van({ m3: 0.3 })));
    expect([result.solver_status, result.routes[0].load]).toEqual(['SOLVED', { m3: 0.3 }]);
    expect(visitsOf(result, 'b')[0].load).toEqual({ m3: 0.2 });
  });

  test('a drop names the load, and the field that limits it', async () => {
    const result = await plan(oneDay([shop('a', 5, carrying({ kg: 0.0002 }))], van({ kg: 0.0001 })));
    expect(dropCodesOf(result)).toEqual(['a: OVER_CAPACITY']);
    expect(result.dropped_locations[0].drop_reason).toMatch(/\("kg": 0.0002\).* Raise extensions.capacity,/);
  });

  test('grams and tonnes are packed together as tightly as they can be', async () => {
    // Only a heavy load beside a light one fills both limits, so 20 visits need exactly 5 days.
    const shops = shopsAlong(20, (index) => carrying(index % 2 ? { g: 3e6, t: 0.01 } : { g: 1e6, t: 0.03 }));
    const result = await plan(street(shops, { employees: [van({ g: 8e6, t: 0.08 })] }), { iterations: 1000 });
    expect(result.routes.map(({ load }) => load)).toEqual(Array(5).fill({ g: 8e6, t: 0.08 }));
  });
});

describe('reloads', () => {
  test('six bins of half a truck each are emptied in three runs', async () => {
    const result = await plan(
      JSON.parse(readFileSync(new URL('cases/reload.json', import.meta.url), 'utf8')),
    );
    expect(result.routes.map(({ metrics }) => metrics.total_units)).toEqual([10, 10, 10]);
    expect(result.warnings).toEqual([]);
  });

  test.each([
    ['both bases', {}, 2],
    ['only a base to start from', { finish_at: undefined }, undefined],
    ['only a base to finish at', { start_at: undefined }, undefined],
  ])('with %s, 24 visits fill six runs', async (_, bases, legsOfRun) => {
    const shops = shopsAlong(24, { service_duration_s: 300, ...carrying({ kg: 25 }) });
    const request = oneDay(shops, van({ kg: 100 }, { reloads: true }, { max_runs: 6, ...bases }));
    const result = await plan(request, { iterations: 1500 });
    expect(result.routes.map(({ load }) => load.kg)).toEqual(Array(6).fill(100));
    if (!legsOfRun) return;
    // On one street, the best runs take the four furthest, then the next four, and so on.
    const turns = shops
      .map(({ km }) => km)
      .sort((a, b) => b - a)
      .filter((_, rank) => rank % 4 === 0);
    const shortestM = 1000 * legsOfRun * turns.reduce((sum, km) => sum + km);
    expect(result.metrics.total_transit_distance_m).toBeCloseTo(shortestM, 2);
  });

  test('nobody goes back to the base while the van has room', async () => {
    const shops = shopsAlong(16, { service_duration_s: 300, ...carrying({ kg: 5 }) });
    const result = await plan(oneDay(shops, van({ kg: 80 }, { reloads: true }, { max_runs: 4 })));
    expect(result.routes).toHaveLength(1);
  });

  test('the weeks that a long period repeats have their reloads too', async () => {
    const weekly = { visit_count: 8, min_days_between_visits: 7, max_days_between_visits: 7 };
    const request = street(shopsAlong(12, { ...weekly, ...carrying({ kg: 50 }) }), {
      employees: [van({ kg: 100 }, { reloads: true }, { max_runs: 3 })],
      options: { planning_days: 56, working_days_in_week: 2 },
    });
    const { problem, report, finished } = await solveInStages(request);
    expect([problem.cycle.problem.dayCount, report.solver_status, report.routes.length]).toEqual([
      7,
      'SOLVED',
      48,
    ]);
    expect(finished.cost).toBeCloseTo(priceOf(report), 2);
  });
});

test.each([
  [false, 'base a base | base b base', ['b: CAPACITY']],
  [true, 'base a base | base b base', []],
  [true, 'base a b base | base c base', ['b: CAPACITY']],
])('the report, with reloads %s, on %s', (reloads, nodes, violations) => {
  const shops = ['a', 'b', 'c'].map((id) => shop(id, 5, carrying({ kg: 60 })));
  const request = oneDay(shops, van({ kg: 100 }, { reloads }, { max_runs: 2 }));
  expect(violationsOf(reportOn(request, [workday(0, nodes)]))).toEqual(violations);
});
