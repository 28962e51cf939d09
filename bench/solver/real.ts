// Tasks that are not the plain one, planned by a server through HTTP.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import { figure, percent, type Row } from '../table.ts';
import type { Rig } from './rig.ts';
import { withServer } from './server.ts';
import { makeField, toRequest } from './tasks/shops.ts';
import { TRADE_NAMES, tradeTask, withHardShifts } from './tasks/trades.ts';

const SECONDS = 30;

const lineOf = ({ cost_breakdown }: PlanningResult, line: string): number =>
  cost_breakdown.find(({ name }) => name === line)?.value ?? 0;

const costOf = (result: PlanningResult): number =>
  result.metrics.total_cost_with_penalty - lineOf(result, 'balance');

function hoursByEmployee({ routes }: PlanningResult): Map<unknown, number> {
  const hours = new Map<unknown, number>();
  for (const { employee_id, metrics } of routes)
    hours.set(employee_id, (hours.get(employee_id) ?? 0) + metrics.total_duration_s / 3600);
  return hours;
}

function hoursOffMean(result: PlanningResult): number {
  const hours = [...hoursByEmployee(result).values()];
  const mean = hours.reduce((total, each) => total + each) / hours.length;
  return Math.max(...hours.map((each) => Math.abs(each / mean - 1)));
}

export function realTasks(rig: Rig): Promise<Row[]> {
  const lines = readFileSync(join(rig.data, 'trades-best.csv'), 'utf8').split('\n');
  const known = new Map(lines.map((line) => line.split(',')).map(([trade, cost]) => [trade, Number(cost)]));
  const brittany = JSON.parse(gunzipSync(readFileSync(join(rig.data, 'real/brittany.json.gz'))).toString());
  const tasks: [string, PlanningRequest, number][] = [
    ...TRADE_NAMES.map((trade): [string, PlanningRequest, number] => [
      trade,
      tradeTask(rig.data, trade),
      SECONDS,
    ]),
    ['Brittany', brittany, 20],
    ['overloaded', toRequest(withHardShifts(makeField(rig.data, 5000), 8)), 10],
  ];
  return withServer(rig, async (plan) => {
    const rows: Row[] = [];
    for (const [name, task, seconds] of tasks) {
      const { result, tookS } = await plan(task, seconds);
      const reference = known.get(name);
      rows.push({
        task: name,
        cost: figure(costOf(result)),
        'over best known': reference ? percent(costOf(result) / reference - 1) : '',
        employees: hoursByEmployee(result).size,
        dropped: figure(result.dropped_locations.length),
        'broken gaps': figure(result.broken_gaps?.length ?? 0),
        'hours off the mean': task.extensions?.balance ? percent(hoursOffMean(result), 1) : '',
        'limit, s': seconds * rig.scale,
        'took, s': figure(tookS, 1),
      });
    }
    return rows;
  });
}

/** Each trade from another seed, beside the same task without the employee who worked least in its plan. */
export function oneFewer(rig: Rig): Promise<Row[]> {
  return withServer(rig, async (plan) => {
    const rows: Row[] = [];
    for (const trade of TRADE_NAMES) {
      const row: Row = { trade };
      for (const seed of [2, 3]) {
        const task = tradeTask(rig.data, trade, seed);
        const { result } = await plan(task, SECONDS);
        const hours = [...hoursByEmployee(result)].sort((a, b) => b[1] - a[1]);
        const idle = task.employees?.filter(({ id }) => !hours.some(([worker]) => worker === id)) ?? [];
        // Of like employees, an idle one would only take the place of the one who leaves.
        const hasTwins = new Set(task.employees?.map(({ start_at }) => start_at)).size === 1;
        const leaving = [hours[hours.length - 1][0], ...(hasTwins ? idle.map(({ id }) => id) : [])];
        const fewer = await plan(
          { ...task, employees: task.employees?.filter(({ id }) => !leaving.includes(id)) },
          SECONDS,
        );
        const change =
          fewer.result.metrics.total_cost_with_penalty / result.metrics.total_cost_with_penalty - 1;
        row[`seed ${seed}: cost`] = `${figure(result.metrics.total_cost_with_penalty)} with ${hours.length}`;
        row[`seed ${seed}: one fewer`] = change > 1 ? 'over twice as dear' : percent(change, 1);
      }
      rows.push(row);
    }
    return rows;
  });
}
