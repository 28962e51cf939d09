// Whether `nights_away` beats the ways to imitate it, and what it adds to a step.
import { estimateMetres, PACES, toUnitVectors } from '../../solver/model/estimate.ts';
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import { figure, type Row } from '../table.ts';
import { fieldTask, type Rig, type Run, run } from './rig.ts';
import type { Worker } from './tasks/shops.ts';
import { wideCountry } from './tasks/trades.ts';

type Routes = PlanningResult['routes'];

const ITERATIONS = 30_000;
/** A whole working week may be one trip. */
const MOST_IN_A_ROW = 4;
/** A kilometre of open road at the default rates, with its minute. */
const METRE_PRICE = 0.055;

const withEach = (task: PlanningRequest, fields: Partial<Worker>): PlanningRequest => ({
  ...task,
  employees: task.employees?.map((employee) => ({ ...employee, ...fields })),
});

/** The same days in the same order, with a night away wherever that saves more than it costs. */
function withNightsAdded(task: PlanningRequest, routes: Routes, cost: number): PlanningRequest {
  const visitsOf = ({ route }: Routes[number]) =>
    route.flatMap(({ node }) => (node.type === 'location' && node.value.type !== 'base' ? [node.value] : []));
  const initial_routes = routes.map((today) => {
    const { day, employee_id } = today;
    const next = routes.find((other) => other.employee_id === employee_id && other.day === day + 1);
    const base = task.employees?.find(({ id }) => id === employee_id)?.start_at;
    const home = task.locations.find(({ id }) => id === base)?.point;
    const visits = visitsOf(today);
    const route = visits.map(({ id, visit_index }) => ({ node: { value: { id, visit_index } } }));
    if (!next || !home) return { day, employee_id, route };
    const vectors = toUnitVectors([visits[visits.length - 1].point, home, visitsOf(next)[0].point]);
    const metres = (from: number, to: number) => estimateMetres(PACES.driving, vectors, from, to);
    const saving = METRE_PRICE * (metres(0, 1) + metres(1, 2) - metres(0, 2));
    return { day, employee_id, route, ends_away: saving > cost };
  });
  return { ...task, options: { ...task.options, fixed: true }, initial_routes };
}

function describe({ cost, dropped, result }: Run): string {
  if (result.solver_status === 'UNFEASIBLE') return 'breaks a rule';
  const nights = result.routes.filter((route) => route.ends_away).length;
  const kilometres = figure(result.metrics.total_transit_distance_m / 1000);
  return `${figure(cost)}: ${kilometres} km, ${nights} nights${dropped > 0 ? `, ${dropped} dropped` : ''}`;
}

export async function nights(rig: Rig): Promise<Row[]> {
  const solve = (task: PlanningRequest, iterations = Math.round(ITERATIONS * rig.scale)) =>
    run(rig, { ...task, extensions: { iterations } }, { seconds: 1, threads: 1, refereed: false });
  const stepS = ({ elapsedS, iterations }: Run) => elapsedS / iterations;
  const tasks = [
    { name: '300 shops', task: fieldTask(rig, 300), cost: 1000 },
    { name: 'wide region', task: wideCountry(rig.data), cost: 4000 },
  ];
  const rows: Row[] = [];
  for (const { name, task, cost } of tasks) {
    const ruled = withEach(task, { extensions: { nights_away: { most_in_a_row: MOST_IN_A_ROW, cost } } });
    const amend = ({ result }: Run) => solve(withNightsAdded(ruled, result.routes, cost), 1);
    const planned = await solve(ruled);
    const dayTrips = await solve(task);
    const roaming = await solve(
      withEach(task, { finish_at: undefined, start_at: undefined, distance_between_days_starts_factor: 1 }),
    );
    rows.push({
      task: name,
      'a night': figure(cost),
      'planned with it': describe(planned),
      'step, against a plain one': `${(stepS(planned) / stepS(dayTrips)).toFixed(1)}×`,
      'day trips': describe(dayTrips),
      'day trips, nights added': describe(await amend(dayTrips)),
      'no base, nights added': describe(await amend(roaming)),
    });
  }
  return rows;
}
