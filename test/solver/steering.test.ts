import { describe, expect, test } from 'vitest';
import {
  compileProblem,
  coordinateSearches,
  finishPlan,
  plannedSeconds,
  searchSlice,
} from '../../solver/index.ts';
import { writeReport } from '../../solver/report/index.ts';
import { WHOLE_SEARCH } from '../../solver/search/annealing/pace.ts';
import { MESSAGES } from '../../src/messages/index.ts';
import { acceptRequest } from '../../src/request/index.ts';
import { travelWithoutRouter } from '../../src/travel/index.ts';
import { plan, priceRoutes, solveInStages, UNHURRIED } from '../support/plan.ts';
import { priceOf } from './support/reading.ts';
import { rep, shopsAlong, street } from './support/street.ts';

const team = (count) =>
  Array.from({ length: count }, (_, index) => rep(index + 1, {}, { hard_window: true }));
const busyWeek = (options = {}) =>
  street(
    shopsAlong(40, (index) => ({
      visit_count: 1 + (index % 2),
      time_window: index % 3 ? '09:00-18:00' : '13:00-15:00',
    })),
    { employees: team(2), options },
  );

/** Where a search stands, which need not be its best plan. */
function planAfter(problem, steps, total) {
  const allowance = { ...WHOLE_SEARCH, by: 'iterations', done: 0, slice: steps, total };
  const slice = { seed: 1, round: 0, allowance, from: { plan: problem.start }, patience: Infinity };
  return searchSlice(problem, slice, UNHURRIED).state.current;
}

describe('a search by iterations', () => {
  test('gives the same plan for the same seed and searches', async () => {
    const [first, second] = [
      await plan(busyWeek(), { searches: 2 }),
      await plan(busyWeek(), { searches: 2 }),
    ];
    expect(second).toEqual(first);
  });

  test('gives another for another seed', async () => {
    expect((await plan(busyWeek(), { seed: 2, iterations: 20 })).routes).not.toEqual(
      (await plan(busyWeek(), { iterations: 20 })).routes,
    );
  });

  test('seeds each search differently, and merges to no worse than the best', async () => {
    const { searched, report } = await solveInStages(busyWeek(), { searches: 3, seed: 7, iterations: 100 });
    expect(searched.searches.map(({ seed, iterations }) => [seed, iterations])).toEqual([
      [7, 100],
      [8, 100],
      [9, 100],
    ]);
    expect(priceOf(report)).toBeLessThanOrEqual(
      Math.min(...searched.searches.map(({ cost }) => cost)) + 0.01,
    );
  });
});

describe('steering', () => {
  test('quality scales the default time', () => {
    const seconds = ['low', 'normal', 'high'].map((quality) => plannedSeconds(3000, quality));
    expect(seconds).toEqual([3, 30, 150].map((value) => expect.closeTo(value, -0.5)));
  });

  test('late_days_cost_increment draws the work to the first days', async () => {
    const request = street(shopsAlong(6, { service_duration_s: 4 * 3600 }), {
      employees: team(1),
      options: { planning_days: 28, late_days_cost_increment: 1000 },
    });
    for (const seed of [1, 2, 3]) {
      expect((await plan(request, { seed })).routes.map((route) => route.day)).toEqual([0, 1, 2]);
    }
  });

  test('post_optimization ends the search on plans that are cheaper to drive', async () => {
    async function costAtTheEnd(post_optimization) {
      const request = street(shopsAlong(30), {
        employees: team(6),
        options: { planning_days: 1, post_optimization },
        extensions: { balance: { employees: 10_000 } },
      });
      const { scenario, travel, problem } = await solveInStages(request, { iterations: 1 });
      const current = planAfter(problem, 3000, 3000);
      return writeReport(
        scenario,
        travel,
        finishPlan(problem, current, UNHURRIED).schedule,
        MESSAGES.en.report,
      ).metrics.total_cost;
    }
    // With balance set aside, at least one employee's fixed cost is saved.
    expect(await costAtTheEnd(true)).toBeLessThan((await costAtTheEnd(false)) - 2000);
  });

  test('restart_on_drop changes the search only where visits are dropped', async () => {
    async function isChanged(options) {
      const search = (restart_on_drop) => {
        const { scenario, tables } = acceptRequest(busyWeek({ ...options, restart_on_drop }), 'en');
        const problem = compileProblem(scenario, travelWithoutRouter(scenario, tables));
        return planAfter(problem, 400, 500);
      };
      return JSON.stringify(search(true)) !== JSON.stringify(search(false));
    }
    expect([await isChanged({ planning_days: 1 }), await isChanged({})]).toEqual([true, false]);
  });

  test.each([
    { late_days_cost_increment: 1000 },
    { post_optimization: true },
    { restart_on_drop: true },
    { quality: 'high' },
  ])("%o never changes a plan's price", async (steering) => {
    const request = (options) => ({
      ...busyWeek({ global_proximity_factor: 0.2, planning_days: 2, ...options }),
      employees: team(1),
    });
    const result = await plan(request(steering));
    expect(result.solver_status).toBe('PARTIAL_SOLVED');
    expect(priceOf(await priceRoutes(request({}), result.routes))).toBeCloseTo(priceOf(result), 2);
  });
});

describe('a search that ends during its first plan', () => {
  const { scenario, tables } = acceptRequest(street(shopsAlong(1000), { employees: team(15) }), 'en');
  const travel = travelWithoutRouter(scenario, tables);

  test.each([
    ['at its time limit', 0.2, Infinity],
    ['when it is stopped', 3600, 200],
  ])(
    '%s gives a valid plan, and lists the rest as dropped for want of time',
    async (_, timeLimitS, stopAtMs) => {
      // Time passes only when the search looks at the clock or the stop, so the test does not depend on the machine.
      let elapsedMs = 0;
      const now = () => {
        elapsedMs += 10;
        return elapsedMs;
      };
      const control = { now, stopped: () => now() > stopAtMs };
      const problem = compileProblem(scenario, travel);
      const run = async (slice) => searchSlice(problem, slice, control);
      const searched = await coordinateSearches(
        problem,
        { seed: 1, searches: 1, timeLimitS },
        { ...control, startedAt: 0, run },
      );
      const report = writeReport(
        scenario,
        travel,
        finishPlan(problem, searched.plan, control, 0).schedule,
        MESSAGES.en.report,
      );
      expect(report.solver_status).toBe('PARTIAL_SOLVED');
      expect(report.metrics.accomplished_visits).toBeGreaterThan(0);
      expect(new Set(report.dropped_locations.map((visit) => visit.drop_code))).toEqual(
        new Set(['SEARCH_TIME_LIMIT']),
      );
    },
  );
});
