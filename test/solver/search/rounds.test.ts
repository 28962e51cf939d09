import { describe, expect, test } from 'vitest';
import { compileProblem, coordinateSearches, finishPlan, searchSlice } from '../../../solver/index.ts';
import { writeReport } from '../../../solver/report/index.ts';
import { loadPlan } from '../../../solver/solution/loading.ts';
import { MESSAGES } from '../../../src/messages/index.ts';
import { acceptRequest } from '../../../src/request/index.ts';
import { travelWithoutRouter } from '../../../src/travel/index.ts';
import { UNHURRIED } from '../../support/plan.ts';
import { nightsOf, priceOf, violationsOf } from '../support/reading.ts';

const scatter = (index) => ({ lat: 52 + ((index * 37) % 101) / 250, lon: 13 + ((index * 61) % 103) / 150 });

/** Large enough to be split by region, and full enough that days overrun on the way. */
function province({
  extensions = {},
  moreOptions = {},
  vacations = [],
  terms = {},
  home = {},
  shop = () => ({}),
} = {}) {
  const homes = Array.from({ length: 12 }, (_, index) => ({
    id: `home-${index}`,
    type: 'base',
    point: scatter(9000 + 7 * index),
    ...home,
  }));
  const shops = Array.from({ length: 700 }, (_, index) => ({
    id: `shop-${index}`,
    point: scatter(index),
    service_duration_s: 1200,
    ...(index % 5 === 0 && { visit_count: 2, min_days_between_visits: 2 }),
    ...(index % 3 === 0 && { time_window: '10:00-13:00' }),
    ...shop(index),
  }));
  const employees = homes.map(({ id }, index) => ({
    id: index,
    start_at: id,
    finish_at: id,
    // With nothing to save on the team, no round is spent on its size.
    cost: { fixed: 0 },
    vacations: index === 0 ? vacations : [],
    working_days: [{ start_time: '08:00', max_finish_time: '18:00' }],
    ...terms,
  }));
  const options = { date: '2027-03-01', time_zone: 1, planning_days: 5, ...moreOptions };
  const { scenario, tables } = acceptRequest(
    { options, employees, locations: [...homes, ...shops], extensions },
    'en',
  );
  const travel = travelWithoutRouter(scenario, tables);
  return { scenario, travel, problem: compileProblem(scenario, travel) };
}

async function search({ problem }, iterations, resume = undefined) {
  const slices = [];
  const rounds = [];
  const merged = await coordinateSearches(
    problem,
    { seed: 1, searches: 2, iterations },
    {
      ...UNHURRIED,
      startedAt: 0,
      resume,
      onRound: (round) => rounds.push(structuredClone(round)),
      // Cloned, as on the way to another thread and back.
      async run(slice) {
        slices.push(slice);
        return structuredClone(searchSlice(structuredClone(problem), structuredClone(slice), UNHURRIED));
      },
    },
  );
  return { merged, slices, rounds };
}

const reportOf = ({ scenario, travel, problem }, plan) =>
  writeReport(scenario, travel, finishPlan(problem, plan, UNHURRIED).schedule, MESSAGES.en.report);

describe('a search in rounds', async () => {
  const stages = province();
  const { merged, slices, rounds } = await search(stages, 4000);

  test('splits the middle rounds by region, and searches the whole in the first and the last', () => {
    const regions = slices.map((slice) => slice.region?.index);
    expect(regions.slice(0, 4)).toEqual([undefined, undefined, 0, 1]);
    expect(regions.slice(-2)).toEqual([undefined, undefined]);
  });

  test('has after each round a valid plan, at the price that it says and no dearer than the last', () => {
    for (const [index, { plan, cost }] of rounds.entries()) {
      const report = reportOf(stages, plan);
      expect(violationsOf(report)).toEqual([]);
      expect(priceOf(report)).toBeCloseTo(cost, 2);
      expect(cost).toBeLessThanOrEqual(rounds[index - 1]?.cost ?? Infinity);
    }
    expect(merged.cost).toBeLessThanOrEqual(Math.min(...merged.searches.map(({ cost }) => cost)));
  });

  test('is repeatable', async () => {
    expect((await search(stages, 4000)).merged).toEqual(merged);
  });

  test('resumes from a saved round, with only the rest to do', async () => {
    const saved = rounds.at(-2);
    const resumed = (await search(stages, 4000, saved)).merged;
    expect(resumed.searches[0].iterations).toBe(Math.round(4000 * (1 - saved.fraction)));
    expect(resumed.cost).toBeLessThanOrEqual(saved.cost + 0.01);
  });
});

test('under balance, the regions together never understate the price, and the last round has it exactly', async () => {
  const stages = province({ extensions: { balance: { employees: 20 } } });
  const { slices, rounds } = await search(stages, 2000);
  const overstated = rounds.map(({ plan, cost }) => cost / priceOf(reportOf(stages, plan)) - 1);
  expect(slices.filter((slice) => slice.region).length).toBeGreaterThan(4);
  expect(Math.min(...overstated)).toBeGreaterThan(-1e-9);
  expect(Math.max(...overstated)).toBeLessThan(0.002);
  expect(overstated.at(-1)).toBeCloseTo(0, 9);
});

test('trips with nights away come whole through regions and saved rounds', async () => {
  const stages = province({ terms: { extensions: { nights_away: { most_in_a_row: 2, cost: 100 } } } });
  const { slices, rounds } = await search(stages, 2000);
  const { merged } = await search(stages, 2000, rounds.at(-2));
  expect(slices.filter((slice) => slice.region).length).toBeGreaterThan(4);
  for (const { plan, cost } of [...rounds, merged]) {
    const report = reportOf(stages, plan);
    expect(loadPlan(stages.problem, plan, { exact: true }).cost).toBeCloseTo(cost, 2);
    expect(violationsOf(report)).toEqual([]);
    expect(priceOf(report)).toBeLessThan(cost + 0.01);
    expect(nightsOf(report).length).toBeGreaterThan(0);
  }
  expect(merged.cost).toBeLessThanOrEqual(rounds.at(-2).cost + 0.01);
});

test('a cycle is split by region too, though it leaves out some shops that do not repeat', async () => {
  const rhythms = [
    { visit_count: 4, min_days_between_visits: 2 },
    { visit_count: 4, min_days_between_visits: 2 },
    { visit_count: 2, min_days_between_visits: 6 },
    { visit_count: 1 },
  ];
  const stages = province({ moreOptions: { planning_days: 14 }, shop: (index) => rhythms[index % 4] });
  const { merged, slices } = await search(stages, 2000);
  const report = reportOf(stages, merged.plan);
  expect(slices.filter((slice) => slice.onCycle && slice.region).length).toBeGreaterThan(4);
  expect([...violationsOf(report), ...report.dropped_locations]).toEqual([]);
  expect(priceOf(report)).toBeCloseTo(merged.cost, 2);
});

test.each([
  { moreOptions: { allow_multiple_visitors: true } },
  { home: { max_total_employees: 1 } },
  { extensions: { balance: { employees: 20 } }, vacations: [0] },
])('a rule that ties employees together keeps the task whole: %j', async (rules) => {
  const { slices } = await search(province(rules), 400);
  expect(slices.length).toBeGreaterThan(4);
  expect(slices.filter((slice) => slice.region)).toEqual([]);
});

test('every array of the compiled problem lies in shared memory', () => {
  const arraysIn = (value) =>
    ArrayBuffer.isView(value)
      ? [value]
      : typeof value === 'object' && value
        ? Object.values(value).flatMap(arraysIn)
        : [];
  const arrays = arraysIn(province().problem);
  expect(arrays.length).toBeGreaterThan(50);
  expect(arrays.filter((array) => !(array.buffer instanceof SharedArrayBuffer))).toEqual([]);
});
