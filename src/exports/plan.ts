// The part of a result that an export shows, and what the formats have in common.
import type { Id, Scenario } from '../../solver/model/index.ts';
import type { DroppedLocation, Report, Route, RouteNode } from '../../solver/report/index.ts';

export interface ExportedPlan {
  scenario: Scenario;
  routes: Route[];
  dropped: DroppedLocation[];
  /** Absent from one employee's export, which the figures of the whole plan do not describe. */
  totals?: Pick<Report, 'solver_status' | 'metrics' | 'cost_breakdown'>;
  employeeId?: string;
}

export type Place = Extract<RouteNode['node'], { type: 'location' }>['value'];

export class UnknownEmployeeError extends Error {
  constructor(employeeId: string) {
    super(`The task has no employee ${JSON.stringify(employeeId)}.`);
    this.name = 'UnknownEmployeeError';
  }
}

export function selectPlan(scenario: Scenario, result: Report, employeeId?: string): ExportedPlan {
  if (employeeId === undefined) {
    return { scenario, routes: result.routes, dropped: result.dropped_locations, totals: result };
  }
  const isWanted = (id: Id): boolean => String(id) === employeeId;
  const routes = result.routes.filter((route) => isWanted(route.employee_id));
  const isIdle = !scenario.hiring && scenario.employees.some((employee) => isWanted(employee.id));
  if (routes.length === 0 && !isIdle) throw new UnknownEmployeeError(employeeId);
  return { scenario, routes, dropped: [], employeeId };
}

/** A break has none. */
export const placeOf = ({ node }: RouteNode): Place | undefined =>
  node.type === 'location' ? node.value : undefined;

export const kindOf = (node: RouteNode): Place['type'] | 'break' => placeOf(node)?.type ?? 'break';
