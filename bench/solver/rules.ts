// Whether the search heeds each rule: its plan beside the plan made without the rule, both priced with it.
import type { PlanningRequest } from '../../src/index.ts';
import { figure, type Row } from '../table.ts';
import { fieldTask, type Rig, run } from './rig.ts';

/** Fields to add. Those of `someShops` go to every third shop, by turns if there are several. */
interface Change {
  options?: object;
  employees?: object[];
  shift?: object;
  someShops?: object[];
  zones?: object[];
}

const strip = (id: string, west: number, east: number) => ({
  id,
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [west, -39],
        [east, -39],
        [east, -37],
        [west, -37],
      ],
    ],
  },
});
const ZONES = [strip('west', 144, 145.1), strip('east', 145.3, 146)];
const WINDOWS = [{ time_window: '09:00-11:00' }, { time_window: '15:00-17:00' }];
const NO_WINDOW = { time_window: undefined };

export const FAMILIES: Record<string, Change> = {
  'visit types': {
    someShops: [{ visit_count: 2, visits: [{ service_duration_s: 5400 }, { denied_days: ['Tuesday'] }] }],
  },
  'mandatory days': { someShops: [{ mandatory_days: [8] }, { mandatory_days: [10] }] },
  'preferred days': {
    someShops: [{ preferred_days: ['Tuesday'], penalty: { preferred_days: { per_day: 1000 } } }],
  },
  'last visit': { someShops: [{ last_visit_date: '2027-02-26' }] },
  'optional shops': { someShops: [{ penalty: { drop: 1500 } }] },
  priorities: {
    someShops: [
      { visit_count: 1, priority: 1 },
      { visit_count: 1, priority: 2 },
    ],
  },
  'several visitors': {
    options: { allow_multiple_visitors: true },
    someShops: [{ cost: { additional_visitors: { fixed: 200 } } }],
  },
  'several windows': { someShops: [{ ...NO_WINDOW, time_windows: WINDOWS }] },
  'soft in hard windows': { someShops: [{ time_window: '10:00-13:00', hard_time_window: '09:00-14:00' }] },
  'cheap early service': {
    someShops: [{ time_window: '14:00-17:00', penalty: { early: { fixed: 0, minute: 1 } } }],
  },
  'day length': { shift: { min_duration_s: 6 * 3600, max_duration_s: 8 * 3600 } },
  'stops and mileage': { shift: { maximal_stops: 13, max_mileage_km: 80 } },
  multipliers: { employees: [{ travel_time_multiplier: 1.4 }, { service_duration_multiplier: 0.7 }] },
  'lateness risk': { options: { minimize_lateness_risk: true } },
  'optional tags': {
    employees: [{ tags: ['liquor', 'key.*'] }, {}],
    someShops: [{ optional_tags: [{ tag: 'key-1', value: 400 }] }],
  },
  zones: {
    zones: ZONES,
    employees: [{}, { forbidden_zones: ['west'] }, { optional_zones: [{ zone: 'east', value: 200 }] }],
  },
  'load types and runs': {
    options: { incompatible_load_types: [['food', 'paint']] },
    employees: [{ max_runs: 2 }],
    someShops: [{ load_types: ['food'] }, { load_types: ['paint'] }],
  },
  'edge limits': { employees: [{ max_edge_distance_m: 12_000 }] },
  'public transport': {
    employees: [
      {},
      { routing_mode: 'transit', can_add_walking_edges: true, public_transport_cost: { edge: 50 } },
    ],
  },
  expressions: {
    employees: [
      { cost: { route: '3000 + 50 * distance_km', run: '300 * duration_h + 600 * max(0, duration_h - 7)' } },
    ],
  },
  'edge factors': { employees: [{ first_edges_penalty_factor: 2, last_edges_penalty_factor: -0.5 }] },
  'daily proximity': { options: { daily_proximity_factor: 0.3 } },
  'global proximity': { options: { global_proximity_factor: 0.3 } },
  'between days': {
    options: { distance_between_days_starts_factor: 1, distance_between_days_ends_factor: 1 },
  },
};

export function withChange(
  task: PlanningRequest,
  { options, employees = [{}], shift, someShops = [{}], zones }: Change,
) {
  return {
    zones,
    options: { ...task.options, ...options },
    employees: task.employees?.map((employee, index) => ({
      ...employee,
      ...employees[index % employees.length],
      working_days: employee.working_days?.map((day) => ({ ...day, ...shift })),
    })),
    locations: task.locations.map((location, index) =>
      location.type === 'base' || index % 3 > 0
        ? location
        : { ...location, ...someShops[(index / 3) % someShops.length] },
    ),
  } as PlanningRequest;
}

/** The task with only the visit counts of the change, so that its plan has the same visits. */
function withoutRule(task: PlanningRequest, { someShops }: Change): PlanningRequest | undefined {
  const counts = someShops?.flatMap((fields) =>
    'visit_count' in fields ? [{ visit_count: fields.visit_count }] : [],
  );
  return counts?.length ? withChange(task, { someShops: counts }) : undefined;
}

export async function rules(rig: Rig): Promise<Row[]> {
  const task = fieldTask(rig, 200);
  const effort = { seconds: 6, threads: 2 };
  const plain = await run(rig, task, effort);
  const rows: Row[] = [];
  for (const [family, change] of Object.entries(FAMILIES)) {
    const ruled = withChange(task, change);
    const recounted = withoutRule(task, change);
    const { routes } = (recounted ? await run(rig, recounted, effort) : plain).result;
    const fixed = {
      ...ruled,
      options: { ...ruled.options, fixed: true },
      initial_routes: routes,
    } as PlanningRequest;
    const priced = await run(rig, fixed, { seconds: 1, threads: 1, refereed: false });
    const planned = await run(rig, ruled, effort);
    rows.push({
      rule: family,
      'planned without it': `${figure(priced.cost)}${priced.result.solver_status === 'UNFEASIBLE' ? ' (breaks it)' : ''}`,
      'planned with it': figure(planned.cost),
      dropped: planned.dropped,
    });
  }
  return rows;
}
