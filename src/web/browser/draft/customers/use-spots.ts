// Where each location of a file lies: by the planner's hand, else by the file, else by its address.
import { useMemo, useState } from 'preact/hooks';
import type { PlanningRequest, Point, RequestLocation, Validation } from '../../api/types.ts';
import { say } from '../../common/language.ts';
import { recallAll, rememberAmong } from '../../common/storage.ts';
import { nameOf } from '../../plan/places.ts';
import { useLookups } from './use-lookups.ts';

const MOST_REMEMBERED = 2000;
const NONE: RequestLocation[] = [];

export interface Spot {
  id: string;
  name: string;
  /** As the file has it. */
  location: RequestLocation;
  point?: Point;
  /** Why the point that the file or the geocoder gave should be checked. */
  doubt?: string;
  isMoved: boolean;
  /** Has no point but by hand. */
  isLost: boolean;
}

export type Spots = ReturnType<typeof useSpots>;

/** A move holds for any file that says the same of the customer, and lapses once the file is corrected. */
const rowOf = ({ id, title, address, point }: RequestLocation) =>
  JSON.stringify([title ?? id, address, point?.lat, point?.lon]);

/** `check` is the last that gave a request. */
export function useSpots(check: Validation | undefined, hasGeocoder: boolean) {
  const locations = check?.request?.locations ?? NONE;
  const [moves, setMoves] = useState(() => recallAll<Point>('points'));
  const lookups = useLookups(locations, check?.request?.extensions?.geocoded, hasGeocoder);
  const { answers } = lookups;

  const spots = useMemo(() => {
    const warnings = new Map(check?.warnings.map(({ path, message }) => [path, message]));
    return locations.map((location, index): Spot => {
      const moved = moves.get(rowOf(location));
      const lookup = location.point ? undefined : answers.get(location.address ?? '');
      const warning = warnings.get(`locations[${index}].point`);
      const unplaced = hasGeocoder || lookup ? undefined : say.draft.customers.noPoint;
      return {
        id: String(location.id),
        name: nameOf(location),
        location,
        point: moved ?? location.point ?? lookup?.point,
        doubt:
          warning ?? (location.point ? check?.table?.locations[index]?.doubt : (lookup?.doubt ?? unplaced)),
        isMoved: !!moved,
        isLost: !location.point && !lookup?.point,
      };
    });
  }, [check, locations, moves, answers, hasGeocoder]);

  /** With no point, puts the location back. */
  const move = ({ location }: Spot, point?: Point) => {
    const row = rowOf(location);
    rememberAmong('points', row, point, MOST_REMEMBERED);
    const others = new Map([...moves].filter(([each]) => each !== row));
    setMoves(point ? others.set(row, point) : others);
  };
  return { spots, lookups, moves, move };
}

/** Gives the request itself if no point of it was moved. */
export function withMoves(request: PlanningRequest, moves: Map<string, Point>): PlanningRequest {
  const points = request.locations.map((location) => moves.get(rowOf(location)));
  if (!points.some(Boolean)) return request;
  const locations = request.locations.map((each, index) => ({ ...each, point: points[index] ?? each.point }));
  return { ...request, locations };
}
