// A year of four-week periods for shops that have intervals and no history.
import type * as Library from '../../src/index.ts';
import { figure, percent, type Row } from '../table.ts';
import { LIBRARY, type Rig } from './rig.ts';
import { judgePeriods, rollPeriods } from './rolling.ts';
import { Dice } from './tasks/dice.ts';
import { makeField, toRequest } from './tasks/shops.ts';

const SHOPS = 300;
const PERIODS = 13;
const ITERATIONS = 5000;

/** Of intervals: in whole weeks, and by the calendar. */
const MIXES = [
  [7, 14, 28, 56, 91],
  [7, 10, 15, 30, 45, 60, 90],
];

export function yearTask({ data, seed }: Pick<Rig, 'data' | 'seed'>, intervals: number[]) {
  const field = makeField(data, SHOPS, seed);
  const dice = new Dice(seed);
  const shops = field.shops.map(
    ({ visit_count, min_days_between_visits, max_days_between_visits, ...shop }) => ({
      ...shop,
      extensions: { every_days: dice.pick(intervals) },
    }),
  );
  return toRequest({ ...field, shops, extensions: { iterations: ITERATIONS, seed } });
}

export async function year(rig: Rig): Promise<Row[]> {
  const { solve, replan }: typeof Library = await import(LIBRARY);
  const options = { threads: 1 };
  const rows: Row[] = [];
  for (const intervals of MIXES) {
    const request = yearTask(rig, intervals);
    const periods = await rollPeriods<Awaited<ReturnType<typeof replan>>>(
      { request, result: await solve(request, options) },
      PERIODS,
      (earlier, changes) => replan(earlier.request, earlier.result, changes, options),
    );
    const { counts, keptShare, forgotten, widestSwing } = judgePeriods(request, periods);
    rows.push({
      'intervals, days': intervals.join(', '),
      'gaps kept': percent(keptShare, 1),
      forgotten: forgotten.length,
      'visits a period': `${figure(Math.min(...counts))} to ${figure(Math.max(...counts))}`,
      'furthest from the mean': percent(widestSwing, 1),
    });
  }
  return rows;
}
