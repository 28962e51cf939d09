// A year of four-week periods for shops that have intervals and no history.
import type { Replan } from '../../src/index.ts';
import { figure, percent, type Row } from '../table.ts';
import type { Rig } from './rig.ts';
import { judgePeriods, rollPeriods } from './rolling.ts';
import { withServer } from './server.ts';
import { Dice } from './tasks/dice.ts';
import { makeField, toRequest } from './tasks/shops.ts';

const SHOPS = 300;
const PERIODS = 13;
const ITERATIONS = 2000;

/** Of intervals: in whole weeks, and by the calendar. */
const MIXES = [
  [7, 14, 28, 56, 91],
  [7, 10, 15, 30, 45, 60, 90],
];

function yearTask({ data, seed, scale }: Rig, intervals: number[]) {
  const field = makeField(data, SHOPS, seed);
  const dice = new Dice(seed);
  const shops = field.shops.map(
    ({ visit_count, min_days_between_visits, max_days_between_visits, ...shop }) => ({
      ...shop,
      extensions: { every_days: dice.pick(intervals) },
    }),
  );
  return toRequest({
    ...field,
    shops,
    extensions: { iterations: Math.ceil(scale * ITERATIONS), searches: 1, seed },
  });
}

export function year(rig: Rig): Promise<Row[]> {
  return withServer(rig, async (_, client) => {
    const finished = async (id: string) => ({ id, result: await client.waitForResult(id) });
    async function replan(earlier: { id: string }, changes: Replan) {
      const answer = await client.call(`/tasks/${earlier.id}/replan`, {
        method: 'POST',
        body: JSON.stringify(changes),
      });
      if (!answer.ok) throw new Error(`The replan answered ${answer.status}: ${await answer.text()}`);
      return finished(((await answer.json()) as { id: string }).id);
    }

    const rows: Row[] = [];
    for (const intervals of MIXES) {
      const request = yearTask(rig, intervals);
      const periods = await rollPeriods(
        await finished(await client.submit(request)),
        PERIODS,
        replan,
        rig.seed,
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
  });
}
