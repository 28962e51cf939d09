// Visits are moved by hand to the next weekday, with the calls that the page makes before it shows the cost.
import type { PlanningResult, Replan } from '../../src/index.ts';
import { addDays } from '../../src/request/dates.ts';
import { figure, type Row } from '../table.ts';
import { fieldTask, type Rig } from './rig.ts';
import { withServer } from './server.ts';

const SHOPS = [100, 300, 1000];
const MOVES = 9;

/** The first visit of routes from all over the plan, which starts on a Monday. */
function chooseMoves({ routes }: PlanningResult): Replan[] {
  const early = routes.filter(({ day }) => day % 7 < 4);
  return Array.from({ length: MOVES }, (_, move) => {
    const { date, route } = early[Math.floor((move * early.length) / MOVES)];
    const [id] = route.flatMap(({ node }) => ('visit_index' in node.value ? node.value.id : []));
    return { moves: [{ id, date, to: { date: addDays(date, 1) } }] };
  });
}

const ordersOf = ({ routes }: PlanningResult): string[] =>
  routes.map(({ date, employee_id, route }) =>
    JSON.stringify([date, employee_id, route.map(({ node }) => 'id' in node.value && node.value.id)]),
  );

export function moves(rig: Rig): Promise<Row[]> {
  return withServer(rig, async (plan, client) => {
    const rows: Row[] = [];
    for (const shops of SHOPS) {
      const { id, result } = await plan(fieldTask(rig, shops), shops / 50);
      const tookS: number[] = [];
      const known = new Set(ordersOf(result));
      const changed: number[] = [];
      for (const replan of chooseMoves(result)) {
        const startedAt = performance.now();
        const init = { method: 'POST', body: JSON.stringify(replan) };
        const answer = await client.call(`/tasks/${id}/replan?draft=true&wait=true`, init);
        const draft = (await answer.json()) as { id: string; result?: PlanningResult };
        if (!answer.ok && answer.status !== 422)
          throw new Error(`The replan answered ${answer.status}: ${JSON.stringify(draft)}`);
        const moved = answer.status === 202 ? await client.waitForResult(draft.id) : draft.result;
        if (moved) await client.json(`/tasks/${draft.id}/request?format=json`);
        tookS.push((performance.now() - startedAt) / 1000);
        if (moved) changed.push(ordersOf(moved).filter((order) => !known.has(order)).length);
      }
      tookS.sort((a, b) => a - b);
      rows.push({
        shops,
        moves: MOVES,
        refused: MOVES - changed.length,
        'routes that change, at most': `${Math.max(0, ...changed)} of ${result.routes.length}`,
        'median, s': figure(tookS[(MOVES - 1) / 2], 2),
        'slowest, s': figure(tookS[MOVES - 1], 2),
      });
    }
    return rows;
  });
}
