// Four-week tasks on real shop positions.
import { writeFile } from 'node:fs/promises';
import { figure, type Row } from '../table.ts';
import { plotCostAgainstTime } from './plot.ts';
import { fieldTask, type Rig, run } from './rig.ts';

const SIZES = [
  { shops: 200, seconds: 30 },
  { shops: 1000, seconds: 30 },
  { shops: 5000, seconds: 120 },
  { shops: 10_000, seconds: 60 },
];

export async function sizes(rig: Rig): Promise<Row[]> {
  const rows: Row[] = [];
  for (const { shops, seconds } of SIZES) {
    const measured = await run(rig, fieldTask(rig, shops), { seconds, threads: 2 });
    rows.push({
      shops: figure(shops),
      visits: figure(measured.result.metrics.accomplished_visits),
      'limit, s': seconds * rig.scale,
      cost: figure(measured.cost),
      dropped: measured.dropped,
      'first plan, s': figure(measured.firstPlanS, 1),
      'iterations a second': figure(measured.iterations / measured.elapsedS),
      'peak memory, MB': figure(measured.peakMb),
    });
  }
  return rows;
}

export async function threads(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 1000);
  const one = await run(rig, task, { seconds: 20, threads: 1 });
  const two = await run(rig, task, { seconds: 20, threads: 2 });
  return [
    {
      'iterations on 1 thread': figure(one.iterations),
      'on 2': figure(two.iterations),
      ratio: figure(two.iterations / one.iterations, 2),
    },
  ];
}

/** Each point is a run of its own, since the search cools over whatever time it is given. */
export async function curve(rig: Rig & { plot?: string }): Promise<Row[]> {
  const task = fieldTask(rig, 1000);
  const points: { seconds: number; cost: number }[] = [];
  for (const seconds of [2, 3, 6, 15, 30, 240]) {
    points.push({ seconds: seconds * rig.scale, cost: (await run(rig, task, { seconds, threads: 2 })).cost });
  }
  if (rig.plot) await writeFile(rig.plot, plotCostAgainstTime(points));
  return points.map(({ seconds, cost }) => ({ 'limit, s': seconds, cost: figure(cost) }));
}
