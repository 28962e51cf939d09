// How much the seed decides, and what more searches buy.
import pMap from 'p-map';
import type { PlanningRequest } from '../../src/index.ts';
import { figure, mean, percent, type Row } from '../table.ts';
import { type Effort, fieldTask, type Rig, run } from './rig.ts';
import { tradeTask } from './tasks/trades.ts';

/** A solve's searches take consecutive seeds, which no two solves are to share. */
const SEEDS_APART = 100;
const STEPS_OF_A_SEARCH = 250_000;

function costsOver(rig: Rig, task: PlanningRequest, effort: Effort, count: number): Promise<number[]> {
  const seeds = Array.from({ length: count }, (_, index) => rig.seed + SEEDS_APART * index);
  return pMap(seeds, async (seed) => (await run(rig, task, { ...effort, seed })).cost, { concurrency: 1 });
}

function summarise(costs: number[]): Row {
  const [best, worst] = [Math.min(...costs), Math.max(...costs)];
  return {
    seeds: costs.length,
    mean: figure(mean(costs)),
    best: figure(best),
    worst: figure(worst),
    'worst over best': percent(worst / best - 1),
  };
}

export async function spread(rig: Rig): Promise<Row[]> {
  const tasks: [string, PlanningRequest, number][] = [
    ['200 shops', fieldTask(rig, 200), 5],
    ['1,000 shops', fieldTask(rig, 1000), 5],
    ['country', tradeTask(rig.data, 'country'), 10],
  ];
  const rows: Row[] = [];
  for (const [name, task, count] of tasks)
    rows.push({ task: name, ...summarise(await costsOver(rig, task, { seconds: 30, threads: 2 }, count)) });
  return rows;
}

export async function searches(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 300);
  const iterations = Math.round(STEPS_OF_A_SEARCH * rig.scale);
  const rows: Row[] = [];
  for (const threads of [2, 8]) {
    const costs = await costsOver(rig, task, { seconds: 30, threads, iterations }, 5);
    rows.push({ searches: threads, 'steps each': figure(iterations), ...summarise(costs) });
  }
  return rows;
}
