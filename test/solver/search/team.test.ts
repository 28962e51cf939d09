// How many employees work, and what a team that is too small leaves out.
import { expect, test } from 'vitest';
import { coordinateSearches, finishPlan, searchSlice } from '../../../solver/index.ts';
import { compileRequest, plan } from '../../support/plan.ts';
import { priceOf } from '../support/reading.ts';
import { town } from '../support/town.ts';

const HARD = { hard_window: true };
const hiredIn = ({ routes }) => new Set(routes.map((route) => route.employee_id)).size;

test.each([1, 2])(
  'with %i searches, offering more employees does not make the plan dearer',
  async (searches) => {
    const planFor = (team) =>
      plan(town({ shops: 150, team, shift: HARD, employee: { cost: { fixed: 60_000 } } }), {
        iterations: 4000,
        searches,
      });
    const [least, ample] = [await planFor(3), await planFor(12)];
    expect([least.dropped_locations, hiredIn(ample)]).toEqual([[], 3]);
    expect(priceOf(ample)).toBeLessThan(1.03 * priceOf(least));
  },
);

test('with no employees, as few are hired as will do', async () => {
  const result = await plan({ ...town({ shops: 160 }), employees: undefined }, { iterations: 4000 });
  expect([result.dropped_locations, hiredIn(result)]).toEqual([[], 3]);
});

test('a team that is too small keeps the visits that are worth most', async () => {
  const shop = (index) => ({ penalty: { drop: { fixed: 0, per_visit: index % 3 ? 700 : 5000 } } });
  const { dropped_locations } = await plan(town({ shops: 100, team: 1, shift: HARD, shop }), {
    iterations: 2000,
  });
  expect(dropped_locations.length).toBeGreaterThan(80);
  expect(dropped_locations.filter(({ id }) => id.split('-')[1] % 3 === 0)).toEqual([]);
});

test.each(['stop', 'deadline'])(
  'an overloaded task looks at the clock throughout, and its finish heeds a %s',
  async (end) => {
    const { problem } = compileRequest(town({ shops: 1500, team: 2, shift: HARD }));
    // A millisecond passes at each look, so a phase that never looked would outlast any limit unseen.
    let looks = 0;
    const control = { now: () => looks++, stopped: () => false };
    const host = { ...control, startedAt: 0, run: async (slice) => searchSlice(problem, slice, control) };
    const searched = await coordinateSearches(problem, { seed: 1, searches: 1, timeLimitS: 12 }, host);
    expect(looks).toBeLessThan(12_000);

    looks = 0;
    const { schedule } = finishPlan(
      problem,
      searched.plan,
      { ...control, stopped: () => end === 'stop' },
      end === 'stop' ? Infinity : 0,
    );
    expect(schedule.dropped.length).toBeGreaterThan(3000);
    expect(looks).toBeGreaterThan(100);
    expect(looks).toBeLessThan(250);
  },
);
