// A very large year, against its own four weeks repeated.
import { figure, percent, type Row } from '../table.ts';
import { type Rig, run } from './rig.ts';
import { makeField, rhythm, toRequest } from './tasks/shops.ts';

const SHOPS = 2000;
const MONTHS = 13;

export async function weekly(rig: Rig): Promise<Row[]> {
  // The team is sized for a mean of three visits a month, so it is taken from a larger task.
  const field = makeField(rig.data, 1.35 * SHOPS);
  const over = (weeks: number) =>
    toRequest({
      ...field,
      options: { ...field.options, planning_days: 7 * weeks },
      shops: field.shops.slice(0, SHOPS).map((shop) => ({ ...shop, ...rhythm(weeks, 6, 8) })),
    });
  const month = await run(rig, over(4), { seconds: 60, threads: 2 });
  const year = await run(rig, over(4 * MONTHS), { seconds: 300, threads: 2 });
  // An employee's fixed cost is paid once for a period, however long.
  const fixedCost = month.result.cost_breakdown.find(({ name }) => name === 'fixed')?.value ?? 0;
  const repeated = fixedCost + MONTHS * (month.cost - fixedCost);
  return [
    {
      visits: figure(year.result.metrics.accomplished_visits),
      dropped: year.dropped,
      cost: figure(year.cost),
      'four weeks, repeated': figure(repeated),
      over: percent(year.cost / repeated - 1),
      'took, s': figure(year.elapsedS),
      'peak memory, MB': figure(year.peakMb),
    },
  ];
}
