// A location with an address and no point takes its point from `extensions.geocoded`.
import type { Id, Point } from '../../solver/model/index.ts';
import { TEXTS } from '../messages/index.ts';
import type { Findings } from './findings.ts';
import type { Lookup } from './schema/geocoded.ts';
import type { RequestLocation } from './schema/location.ts';
import type { PlanningRequest } from './schema/request.ts';

/** One that `isLost` has an address that was not found. */
export type PlacedLocation = RequestLocation & { point: Point; isLost?: true };
export type PlacedRequest = Omit<PlanningRequest, 'locations'> & { locations: PlacedLocation[] };

export interface AddressedLocation {
  index: number;
  location: RequestLocation;
  address: string;
  /** Undefined until it has been looked up. */
  lookup?: Lookup;
}

/** The locations that have no point of their own. */
export function listAddressed({ locations, extensions }: PlanningRequest): AddressedLocation[] {
  const lookups = new Map(extensions?.geocoded?.map((lookup) => [lookup.address, lookup]));
  return locations.flatMap((location, index) => {
    const { point, address = '' } = location;
    return point ? [] : { index, location, address, lookup: lookups.get(address) };
  });
}

/**
 * Gives every location a point. Those with none yet borrow another's, which is enough to check the task.
 * Those that are lost keep their place in the list, but nothing is asked of them.
 */
export function placeLocations(request: PlanningRequest, findings: Findings): PlacedRequest {
  if (isPlaced(request)) return request;
  const points = request.locations.map(({ point }) => point);
  const lost = new Set<number>();
  for (const { index, location, lookup } of listAddressed(request)) {
    points[index] = lookup?.point;
    if (lookup && !lookup.point) lost.add(index);
    if (lookup && isDoubtful(lookup)) {
      findings.warn(['locations', index, 'point'], TEXTS.addresses.doubt(lookup, location.type === 'base'));
    }
  }
  const standIn = middleOf(points.filter((point) => point !== undefined));
  const locations = request.locations.map((location, index): PlacedLocation => {
    const { id, title, address } = location;
    return {
      ...(lost.has(index) ? { id, title, address, isLost: true } : location),
      point: points[index] ?? standIn,
    };
  });
  const lostIds = [...lost].map((index) => String(locations[index].id));
  return { ...(lost.size > 0 ? forget(request, new Set(lostIds)) : request), locations };
}

const isPlaced = (request: PlanningRequest): request is PlacedRequest =>
  request.locations.every(({ point }) => point);

export const isDoubtful = ({ exactness, point }: Lookup): boolean => exactness !== 'building' || !point;

const middleOf = (points: Point[]): Point =>
  points.sort((a, b) => a.lat - b.lat).at(points.length >> 1) ?? { lat: 0, lon: 0 };

/** Nobody starts at these locations, and the earlier plan does not call at them. */
function forget(request: PlanningRequest, ids: Set<string>): PlanningRequest {
  const kept = (id?: Id) => (id !== undefined && ids.has(String(id)) ? undefined : id);
  const isKept = (id?: Id) => kept(id) === id;
  return {
    ...request,
    employees: request.employees?.map((employee) => ({
      ...employee,
      start_at: kept(employee.start_at),
      finish_at: kept(employee.finish_at),
      global_proximity_attraction_point: kept(employee.global_proximity_attraction_point),
    })),
    initial_routes: request.initial_routes?.map((run) => ({
      ...run,
      route: run.route.filter(({ node }) => isKept(node.value.id)),
    })),
    initial_dropped_locations: request.initial_dropped_locations?.filter(({ id }) => isKept(id)),
  };
}
