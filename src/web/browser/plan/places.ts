import type {
  Appointment,
  DroppedLocation,
  PlanningRequest,
  PlanningResult,
  RequestLocation,
  RouteNode,
} from '../api/types.ts';
import { number } from '../common/format.ts';
import { say } from '../common/language.ts';
import { isVisit, type Workday } from './workday.ts';

export interface Visit {
  workday: Workday;
  node: RouteNode;
}

/** A visit, with where it goes. */
export type Call = [Place, Visit];

/** A location, with all that the plan says about it. */
export interface Place {
  id: string;
  name: string;
  address?: string;
  point: { lat: number; lon: number };
  isBase: boolean;
  /** Removed, and listed only for its past visits. */
  isGone: boolean;
  /** As the request has it. */
  entry: RequestLocation;
  /** By date. */
  appointments: Map<string, Appointment>;
  /** What the task asks for here, in words, to hold the plan against. */
  wishes: string[];
  /** By date. */
  visits: Visit[];
  dropped: DroppedLocation[];
}

/** A location whose address was not found is no place: the plan's warnings name it. */
export function collectPlaces(request: PlanningRequest, workdays: Workday[], result: PlanningResult) {
  const visits = workdays
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .flatMap((workday) => workday.nodes.filter(isVisit).map((node) => ({ workday, node })));
  const visitsAt = Map.groupBy(visits, ({ node }) => placeIdOf(node));
  const droppedAt = Map.groupBy(result.dropped_locations, ({ id }) => String(id));
  const gone = new Set(request.extensions?.previous?.gone_locations.map(String));
  const lookedUp = new Map(result.geocoded_locations?.map(({ id, point }) => [String(id), point]));

  return new Map(
    request.locations.flatMap((location): [string, Place][] => {
      const id = String(location.id);
      const { address, point = lookedUp.get(id) } = location;
      if (!point) return [];
      const place = {
        id,
        name: nameOf(location),
        address,
        point,
        isBase: location.type === 'base',
        isGone: gone.has(id),
        entry: location,
        appointments: new Map(location.extensions?.appointments?.map((each) => [each.date, each])),
        wishes: wishesOf(location),
        visits: visitsAt.get(id) ?? [],
        dropped: droppedAt.get(id) ?? [],
      };
      return [[id, place]];
    }),
  );
}

function wishesOf(location: PlanningRequest['locations'][number]): string[] {
  const { min_days_between_visits: least, max_days_between_visits: most } = location;
  const everyDays = location.extensions?.every_days;
  const windows =
    location.time_windows?.map((window) => window.time_window).join(', ') || location.time_window;
  return [
    everyDays && say.replan.overdue.every(number(everyDays)),
    location.extensions?.opening_hours,
    windows && say.plan.open(windows.replaceAll('-', '–')),
    least && most
      ? say.plan.gapsBetween(least, most)
      : least
        ? say.plan.gapsAtLeast(least)
        : most && say.plan.gapsAtMost(most),
  ].filter((wish) => typeof wish === 'string');
}

/** A break is at no place. */
export function placeIdOf({ node }: RouteNode): string | undefined {
  return node.type === 'location' ? String(node.value.id) : undefined;
}

export function nameOf({ id, title }: Pick<PlanningRequest['locations'][number], 'id' | 'title'>): string {
  return title || String(id);
}

export function dropReasons(visits: DroppedLocation[]): string[] {
  return [...new Set(visits.map((visit) => visit.drop_reason))];
}

export function callsOf(places: Map<string, Place>): Call[] {
  return [...places.values()].flatMap((place) => place.visits.map((visit): Call => [place, visit]));
}

export function visitorsOf(place: Place): string[] {
  return [...new Set(place.visits.map(({ workday }) => workday.employee))];
}
