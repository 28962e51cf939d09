// The part of a result that an export shows, and what the formats have in common.
import type { DroppedLocation, Report, Route, RouteNode } from '../../solver/report/index.ts';
import type { Outline } from './outline.ts';

export interface ExportedPlan {
  outline: Outline;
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

export function selectPlan(outline: Outline, result: Report, employeeId?: string): ExportedPlan {
  if (employeeId === undefined) {
    return { outline, routes: result.routes, dropped: result.dropped_locations, totals: result };
  }
  const routes = result.routes.filter((route) => String(route.employee_id) === employeeId);
  if (routes.length === 0 && !outline.employeeIds.includes(employeeId))
    throw new UnknownEmployeeError(employeeId);
  return { outline, routes, dropped: [], employeeId };
}

/** A break has none. */
export const placeOf = ({ node }: RouteNode): Place | undefined =>
  node.type === 'location' ? node.value : undefined;

export const kindOf = (node: RouteNode): Place['type'] | 'break' => placeOf(node)?.type ?? 'break';
