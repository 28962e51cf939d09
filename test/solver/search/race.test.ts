import { beforeAll, describe, expect, test } from 'vitest';
import { coordinateSearches, finishPlan, searchSlice } from '../../../solver/index.ts';
import { writeReport } from '../../../solver/report/index.ts';
import { Ledger } from '../../../solver/search/rounds/ledger.ts';
import { countHeats } from '../../../solver/search/rounds/race.ts';
import { MESSAGES } from '../../../src/messages/index.ts';
import { compileRequest, UNHURRIED } from '../../support/plan.ts';
import { priceOf, violationsOf } from '../support/reading.ts';
import { town } from '../support/town.ts';

const { scenario, travel, problem } = compileRequest(town({ shops: 36 }));
/** Enough for one heat of each search. */
const BUDGET = { seed: 1, searches: 3, iterations: 36_000 };

async function search(budget, { control = UNHURRIED, resume = undefined, onRound = () => {} } = {}) {
  const slices = [];
  const rounds = [];
  const merged = await coordinateSearches(problem, budget, {
    ...control,
    startedAt: 0,
    resume,
    onRound(round) {
      rounds.push(structuredClone(round));
      onRound(round);
    },
    async run(slice) {
      slices.push(slice);
      return searchSlice(problem, slice, control);
    },
  });
  return { merged, slices, rounds };
}

/** The slices that take steps from no plan at all. */
const freshStarts = (slices) =>
  slices.filter(
    ({ from, allowance }) =>
      [problem.start, problem.cycle?.problem.start].includes(from.plan ?? null) && allowance.to > 0,
  );

function expectValid({ plan, cost }) {
  const report = writeReport(
    scenario,
    travel,
    finishPlan(problem, plan, UNHURRIED).schedule,
    MESSAGES.en.report,
  );
  expect([...violationsOf(report), ...report.dropped_locations]).toEqual([]);
  expect(priceOf(report)).toBeCloseTo(cost, 2);
}

describe('a race', () => {
  let race: Awaited<ReturnType<typeof search>>;
  beforeAll(async () => {
    race = await search(BUDGET);
  });

  test('keeps the searches apart until the final, which they run from one plan', () => {
    const startsAt = (fraction) => {
      const next = race.slices.filter(({ allowance }) => allowance.done >= fraction * BUDGET.iterations);
      return new Set([1, 2, 3].map((seed) => next.find((slice) => slice.seed === seed).from));
    };
    expect([0.2, 0.6, 0.8, 0.9].map((fraction) => startsAt(fraction).size)).toEqual([3, 3, 1, 1]);
  });

  test('gives each search its steps, and ends on the cheapest plan that any has seen', () => {
    const { searches, cost } = race.merged;
    for (const { iterations } of searches) expect(Math.abs(iterations - BUDGET.iterations)).toBeLessThan(5);
    expect(cost).toBeLessThanOrEqual(
      Math.min(...[...searches, ...race.rounds].map((each) => each.cost)) + 0.01,
    );
    expectValid(race.merged);
  });

  test('never shows a dearer plan or less progress than before', () => {
    for (const [index, round] of race.rounds.slice(1).entries()) {
      expect(round.cost).toBeLessThanOrEqual(race.rounds[index].cost + 0.01);
      expect(round.fraction).toBeGreaterThanOrEqual(race.rounds[index].fraction);
    }
    expect(race.rounds.at(-1).fraction).toBe(1);
  });

  test('gives the same plan in whatever order its slices end', async () => {
    const run = async (slice) => {
      for (let turn = 0; turn < 4 - slice.seed; turn++) await new Promise(setImmediate);
      return searchSlice(problem, slice, UNHURRIED);
    };
    expect(await coordinateSearches(problem, BUDGET, { ...UNHURRIED, startedAt: 0, run })).toEqual(
      race.merged,
    );
  });

  test('is resumed from its saved plan, and loses nothing', async () => {
    const resume = race.rounds.findLast(({ fraction }) => fraction < 0.8);
    const { merged, slices } = await search(BUDGET, { resume });
    expect(freshStarts(slices)).toEqual([]);
    expect(merged.cost).toBeLessThanOrEqual(resume.cost + 0.01);
  });
});

test.each([0, 0.1, 0.55])('a stop at %d of a race keeps the best plan so far', async (share) => {
  let isStopped = false;
  const control = { ...UNHURRIED, stopped: () => isStopped };
  const onRound = ({ fraction }) => {
    isStopped ||= fraction >= share;
  };
  const { merged, rounds } = await search(BUDGET, { control, onRound });
  expect(merged.searches[0].iterations).toBeLessThan((share + 0.2) * BUDGET.iterations);
  expect(merged.cost).toBeLessThanOrEqual(rounds.at(-1).cost + 0.01);
  expectValid(merged);
});

test('a search that waits for its thread leaves out heats, and keeps to the time limit', async () => {
  // Time passes only while a slice waits or looks at the clock, so the test does not depend on the machine.
  let elapsedMs = 0;
  const control = { now: () => elapsedMs++, stopped: () => false };
  const slices = [];
  const run = async (slice) => {
    if (slices.push(slice) === 2) elapsedMs += 12_000;
    return searchSlice(problem, slice, control);
  };
  const budget = { seed: 1, searches: 1, timeLimitS: 30 };
  expectValid(await coordinateSearches(problem, budget, { ...control, startedAt: 0, run }));
  expect(freshStarts(slices)).toHaveLength(4);
  expect(elapsedMs).toBeLessThan(30_100);
});

test('a short search is one annealing by all the searches', async () => {
  const { slices } = await search({ ...BUDGET, iterations: 2000 });
  expect(new Set(slices.slice(-3).map(({ from }) => from)).size).toBe(1);
  expect(new Set(freshStarts(slices).map(({ from }) => from)).size).toBe(1);
});

test.each([
  { shops: 300, heats: 12 },
  { shops: 500, heats: 0 },
])('with all the time it could use, a task of $shops shops has $heats heats', async ({ shops, heats }) => {
  const { problem } = compileRequest(town({ shops, team: 12 }));
  const host = { ...UNHURRIED, startedAt: 0, run: async (slice) => searchSlice(problem, slice, UNHURRIED) };
  const budget = { seed: 1, searches: 2, timeLimitS: 600 };
  expect(await countHeats({ problem, budget, host, ledger: new Ledger([1, 2]) })).toBe(heats);
});
