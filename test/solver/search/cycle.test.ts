import { describe, expect, test } from 'vitest';
import { coordinateSearches, searchSlice } from '../../../solver/index.ts';
import { compileRequest, solveInStages, UNHURRIED } from '../../support/plan.ts';
import { expectNoBrokenRule, expectOnePrice } from '../support/properties.ts';
import { breakdownOf, priceOf } from '../support/reading.ts';
import { town } from '../support/town.ts';

const FREE_TEAM = { employee: { cost: { fixed: 0 } } };
const cycleDaysOf = (request) => compileRequest(request).problem.cycle?.problem.dayCount;

test('the cycle is the shortest in which nearly all visits and working days repeat', () => {
  const weekly = () => ({ visit_count: 12, min_days_between_visits: 7, max_days_between_visits: 7 });
  const oddWeeks = [...Array(84).keys()].filter((day) => day % 14 >= 7);
  expect(cycleDaysOf(town({ months: 3 }))).toBe(28);
  expect(cycleDaysOf(town({ months: 3, shop: weekly }))).toBe(7);
  expect(cycleDaysOf(town({ months: 3, shop: weekly, employee: { vacations: oddWeeks } }))).toBe(14);
  expect(cycleDaysOf(town({ months: 3, shops: 200, shop: () => ({ visit_count: 1 }) }))).toBeUndefined();
});

describe('half a year', async () => {
  const month = priceOf((await solveInStages(town(FREE_TEAM), { iterations: 4000 })).report);
  const oneOffs = (index) =>
    index % 10 === 3 ? { visit_count: 1, allowed_days: [index + 7, index + 8, index + 9] } : {};

  test.each(
    Object.entries({
      'alike throughout': {},
      'with holidays': { dearer: 0.05, options: { non_working_days: [28, 67, 105] } },
      'with days of leave': { dearer: 0.05, employee: { ...FREE_TEAM.employee, vacations: [35, 74] } },
      'that is not whole weeks': { options: { planning_days: 171 } },
      'with visits that do not repeat': { shop: oneOffs },
    }),
  )(
    '%s costs about what its month does, repeated, and breaks no gap',
    async (_, { dearer = 0.02, ...shape }) => {
      const stages = await solveInStages(town({ ...FREE_TEAM, months: 6, ...shape }), { iterations: 5000 });
      expectNoBrokenRule(stages);
      expectOnePrice(stages);
      expect(stages.report.dropped_locations).toEqual([]);
      expect(Object.keys(breakdownOf(stages.report)).filter((line) => /between_visits/.test(line))).toEqual(
        [],
      );
      expect(priceOf(stages.report)).toBeLessThan((1 + dearer) * 6 * month);
    },
  );
});

test.each([1, 3])('%i months have a whole plan after every round, and resume from one', async (months) => {
  const { problem } = compileRequest(town({ months }));
  const rounds = [];
  const search = (resume) =>
    coordinateSearches(
      problem,
      { seed: 1, searches: 1, iterations: 1600 },
      {
        ...UNHURRIED,
        startedAt: 0,
        resume,
        onRound: (round) => rounds.push(structuredClone(round)),
        run: async (slice) => searchSlice(problem, slice, UNHURRIED),
      },
    );
  await search();
  expect(rounds.map(({ plan, dropped }) => [plan.routes.length, dropped])).toEqual(
    rounds.map(() => [problem.visitCount, 0]),
  );
  for (const saved of [rounds[1], rounds.at(-2)])
    expect((await search(saved)).cost).toBeLessThanOrEqual(saved.cost + 0.01);
});
