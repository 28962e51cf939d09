// Whether each rule for a trade beats the ways to imitate it with the vendor's fields, and what it adds to a step.
import type { PlanningRequest } from '../../src/index.ts';
import { figure, type Row } from '../table.ts';
import { fieldTask, type Rig, type Run, run } from './rig.ts';
import { type Change, type Routes, TRADES } from './trade-cases.ts';

const withFields = <Entry>(entry: Entry, fields: Partial<Entry> | Partial<Entry>[] = {}): Entry[] =>
  (Array.isArray(fields) ? fields : [fields]).map((each) => ({ ...entry, ...each }));

function withChange(task: PlanningRequest, { shop, rep, extensions }: Change): PlanningRequest {
  const shops = task.locations.filter(({ type }) => type !== 'base');
  return {
    ...task,
    extensions: { ...task.extensions, ...extensions },
    locations: [
      ...task.locations.filter(({ type }) => type === 'base'),
      ...shops.flatMap((location, index) => withFields(location, shop?.(index, shops))),
    ],
    employees: task.employees?.flatMap((employee, index) => withFields(employee, rep?.(index, employee))),
  };
}

/** The plan keeps its days and order, and is timed afresh under the true rule. */
function priceUnder(rig: Rig, ruled: PlanningRequest, routes: Routes): Promise<Run> {
  const initial_routes = routes.map(({ day, employee_id, run_number, route }) => ({
    day,
    employee_id,
    run_number,
    route: route
      .filter(({ node }) => node.type === 'location' && node.value.type !== 'base')
      .map(({ node }) => ({ node })),
  }));
  const fixed = { ...ruled, options: { ...ruled.options, fixed: true }, initial_routes };
  return run(rig, fixed, { seconds: 1, threads: 1, refereed: false });
}

export async function trades(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 300);
  const effort = { seconds: 7, threads: 1, refereed: false };
  const stepS = ({ elapsedS, iterations }: Run) => elapsedS / iterations;
  const plain = await run(rig, task, effort);
  const rows: Row[] = [];
  for (const [name, { rule, imitations }] of Object.entries(TRADES)) {
    const ruled = withChange(task, rule);
    const planned = await run(rig, ruled, effort);
    for (const [way, imitation] of Object.entries(imitations)) {
      const { routes } = (await run(rig, withChange(task, imitation), effort)).result;
      const priced = await priceUnder(rig, ruled, imitation.translate?.(routes) ?? routes);
      rows.push({
        rule: name,
        'planned with it': describe(planned),
        'step, against a plain one': `${(stepS(planned) / stepS(plain)).toFixed(1)}×`,
        imitation: way,
        'its plan': describe(priced),
      });
    }
  }
  return rows;
}

function describe({ cost, dropped, result }: Run): string {
  if (result.solver_status === 'UNFEASIBLE') return 'breaks the rule';
  return figure(cost) + (dropped > 0 ? ` (${dropped} dropped)` : '');
}
