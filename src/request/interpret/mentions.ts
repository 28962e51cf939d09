// What an earlier plan says of each location.
import type { Id } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Path } from '../path.ts';
import type { ScenarioContext } from './context.ts';
import type { PlacedRoute } from './earlier-routes.ts';

/** A node's value, or a dropped location. */
export interface Entry {
  id?: Id;
  visit_index?: number;
}

export interface Mention {
  entry: Entry;
  path: Path;
  /** Which visit it is, where that is known. */
  index?: number;
  /** It must stay in the plan or, if it is dropped, out of it. */
  isPinned: boolean;
}

export interface MadeMention extends Mention {
  day: number;
  /** The one who must make it, if it is pinned to anyone. */
  employee?: number;
  /** It must stay on its day. */
  isFirm: boolean;
  /** Its employee does not work on its day any more. */
  isStranded: boolean;
}

export interface Mentions {
  /** In order of days. */
  made: MadeMention[];
  dropped: Mention[];
}

export const NO_MENTIONS: Mentions = { made: [], dropped: [] };

/** Whether they stand for all of `count` visits. Under `options.fixed`, those that are not given are dropped. */
export const isWhole = ({ made, dropped }: Mentions, count: number, { request }: ScenarioContext): boolean =>
  request.options.fixed === true || made.length + dropped.length === count;

export function findMentions(routes: PlacedRoute[], context: ScenarioContext): Map<number, Mentions> {
  const { request, locations, employees, locationIds, findings } = context;
  const byLocation = new Map<number, Mentions>();
  const mentionsOf = (location: number) => {
    const mentions = byLocation.get(location) ?? { made: [], dropped: [] };
    byLocation.set(location, mentions);
    return mentions;
  };
  for (const { given, path, employee, pastNodes } of routes) {
    given.route.forEach(({ node: { type, value: entry } }, place) => {
      const location = type === 'break' || entry.id === undefined ? undefined : locationIds.find(entry.id);
      if (location === undefined || locations[location].isBase) return;
      const isFixed = place < pastNodes || employees[employee].fixedDays?.[given.day] === 1;
      mentionsOf(location).made.push({
        entry,
        path: [...path, 'route', place],
        index: entry.visit_index,
        day: given.day,
        employee: isFixed || entry.fixed_employee ? employee : undefined,
        isPinned: isFixed || entry.undroppable === true,
        isFirm: isFixed || entry.fixed_day === true,
        isStranded: !isFixed && !employees[employee].shifts[given.day],
      });
    });
  }
  request.initial_dropped_locations?.forEach((entry, place) => {
    const path = ['initial_dropped_locations', place];
    const location = locationIds.find(entry.id);
    const isPinned = entry.fixed_drop === true || request.options.fixed_drops === true;
    if (location === undefined) findings.warn(path, TEXTS.warnings.locationGone(entry.id));
    else mentionsOf(location).dropped.push({ entry, path, index: entry.visit_index, isPinned });
  });
  return byLocation;
}
