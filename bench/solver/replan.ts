// One employee is away for the second week of four, and the plan is mended through HTTP with default settings.
import type { PlanningResult, Replan } from '../../src/index.ts';
import { addDays } from '../../src/request/dates.ts';
import { figure, percent, type Row } from '../table.ts';
import { fieldTask, type Rig } from './rig.ts';
import { withServer } from './server.ts';

const WEEK = [7, 8, 9, 10, 11, 12, 13];
const ABSENTEES = 3;

const pastOf = ({ routes }: PlanningResult): string =>
  JSON.stringify(
    routes
      .filter(({ day }) => day < WEEK[0])
      .map(({ date, employee_id, route }) => [
        date,
        employee_id,
        route.map(({ node, service_start_time_s }) => [node, Math.round(service_start_time_s)]),
      ]),
  );

/** The price of changing the plan is not paid by anyone. */
const costOf = ({ metrics, cost_breakdown }: PlanningResult): number =>
  metrics.total_cost_with_penalty - (cost_breakdown.find(({ name }) => name === 'stability')?.value ?? 0);

/** By employee, from the week on. */
function countVisits({ routes }: PlanningResult): Map<string | number, number> {
  const counts = new Map<string | number, number>();
  for (const { employee_id: id, metrics } of routes.filter(({ day }) => day >= WEEK[0]))
    counts.set(id, (counts.get(id) ?? 0) + metrics.accomplished_visits);
  return counts;
}

export function absence(rig: Rig): Promise<Row[]> {
  return withServer(rig, async (plan, client) => {
    const task = fieldTask(rig, 1000);
    const { id, result: before } = await plan(task, 30);
    const counts = [...countVisits(before)].sort((a, b) => b[1] - a[1]);
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    const rows: Row[] = [];
    for (const [away, own] of counts.slice(0, ABSENTEES)) {
      const replan: Replan = {
        now: addDays(task.options.date, WEEK[0]),
        absences: [{ employee_id: away, days: WEEK }],
      };
      const startedAt = performance.now();
      const answer = await client.call(`/tasks/${id}/replan?wait=true`, {
        method: 'POST',
        body: JSON.stringify(replan),
      });
      if (answer.status !== 200)
        throw new Error(`The replan answered ${answer.status}: ${await answer.text()}`);
      const { result } = (await answer.json()) as { result: Required<PlanningResult> };
      const tookS = (performance.now() - startedAt) / 1000;
      const others = result.changes.filter(({ from }) => from && from.employee_id !== away);
      rows.push({
        away: String(away),
        past: pastOf(result) === pastOf(before) ? 'unchanged' : 'CHANGED',
        'own visits that change': result.changes.length - others.length,
        "others' visits that change": percent(others.length / (total - own), 1),
        'newly dropped': result.dropped_locations.length - before.dropped_locations.length,
        cost: percent(costOf(result) / costOf(before) - 1, 1),
        'took, s': figure(tookS, 1),
      });
    }
    return rows;
  });
}
