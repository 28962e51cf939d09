import type { DroppedLocation, PlanningRequest, RouteNode } from '../api/types.ts';
import { say } from '../common/language.ts';
import { isVisit, type Workday } from './workday.ts';

export interface Visit {
  workday: Workday;
  node: RouteNode;
}

/** A location, with all that the plan says about it. */
export interface Place {
  id: string;
  name: string;
  address?: string;
  point: { lat: number; lon: number };
  isBase: boolean;
  /** What the task asks for here, in words, to hold the plan against. */
  wishes: string[];
  /** By date. */
  visits: Visit[];
  dropped: DroppedLocation[];
}

export function collectPlaces(request: PlanningRequest, workdays: Workday[], dropped: DroppedLocation[]) {
  const visits = workdays
    .toSorted((a, b) => a.date.localeCompare(b.date))
    .flatMap((workday) => workday.nodes.filter(isVisit).map((node) => ({ workday, node })));
  const visitsAt = Map.groupBy(visits, ({ node }) => placeIdOf(node));
  const droppedAt = Map.groupBy(dropped, ({ id }) => String(id));

  return new Map(
    request.locations.map((location): [string, Place] => {
      const id = String(location.id);
      const { address, point } = location;
      const found = { visits: visitsAt.get(id) ?? [], dropped: droppedAt.get(id) ?? [] };
      return [
        id,
        {
          id,
          name: nameOf(location),
          address,
          point,
          isBase: location.type === 'base',
          wishes: wishesOf(location),
          ...found,
        },
      ];
    }),
  );
}

function wishesOf(location: PlanningRequest['locations'][number]): string[] {
  const { min_days_between_visits: least, max_days_between_visits: most } = location;
  const windows =
    location.time_windows?.map((window) => window.time_window).join(', ') || location.time_window;
  return [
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
