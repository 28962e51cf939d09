// The part of a result that an export shows, and what the formats have in common.
import type { DroppedLocation, Report, Route, RouteNode } from '../../solver/report/index.ts';
import type { Ledger } from '../replan/events.ts';
import type { Lookup } from '../request/schema/geocoded.ts';
import type { Outline } from './outline.ts';

export interface ExportedResult extends Report {
  geocoded_locations?: (Lookup & Pick<DroppedLocation, 'id' | 'title'>)[];
}

export interface ExportedPlan {
  outline: Outline;
  routes: Route[];
  /** Everyone's, also in one employee's export. */
  allRoutes: Route[];
  dropped: DroppedLocation[];
  /** Absent from one employee's export, which the figures of the whole plan do not describe. */
  totals?: Pick<ExportedResult, 'solver_status' | 'metrics' | 'cost_breakdown' | 'geocoded_locations'>;
  employeeId?: string;
  /** The ids of the locations for which a geocoder found no building, only its street or the like. */
  roughlyPlaced: Set<string>;
}

export type Place = Extract<RouteNode['node'], { type: 'location' }>['value'];

export class UnknownEmployeeError extends Error {
  constructor(employeeId: string) {
    super(`The task has no employee ${JSON.stringify(employeeId)}.`);
    this.name = 'UnknownEmployeeError';
  }
}

export function selectPlan(outline: Outline, result: ExportedResult, employeeId?: string): ExportedPlan {
  const rough = result.geocoded_locations?.filter(({ exactness }) => exactness !== 'building');
  const whole = {
    outline,
    allRoutes: result.routes,
    roughlyPlaced: new Set(rough?.map(({ id }) => String(id))),
  };
  if (employeeId === undefined)
    return { ...whole, routes: result.routes, dropped: result.dropped_locations, totals: result };
  const routes = result.routes.filter((route) => String(route.employee_id) === employeeId);
  if (routes.length === 0 && !isKnown(employeeId, outline)) throw new UnknownEmployeeError(employeeId);
  return { ...whole, routes, dropped: [], employeeId };
}

/** One whom a replan removed still has a calendar to cancel. */
function isKnown(employeeId: string, { employeeIds, ledger }: Outline): boolean {
  const hadEvents = (events: Ledger['events'] = []) =>
    events.some((event) => String(event.employee_id) === employeeId);
  return employeeIds.includes(employeeId) || hadEvents(ledger?.events) || hadEvents(ledger?.cancelled);
}

/** A break has none. */
export const placeOf = ({ node }: RouteNode): Place | undefined =>
  node.type === 'location' ? node.value : undefined;

export function kindOf({ node }: RouteNode): Place['type'] | 'break' | 'pause' {
  if (node.type === 'location') return node.value.type;
  return node.value.pause ? 'pause' : 'break';
}

export const nameOf = (place: Place): string =>
  [place.title || String(place.id), place.visit?.title].filter(Boolean).join(': ');

/** Empty for a node that carries nothing. */
export const loadText = ({ load = {} }: RouteNode): string =>
  Object.entries(load)
    .map(([name, amount]) => `${amount} ${name}`)
    .join(', ');
