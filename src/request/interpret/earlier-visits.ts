// Decides which of a location's visits each entry of an earlier plan is.
import type { Id } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Path } from '../path.ts';
import type { InitialDrop } from '../schema/earlier-plan.ts';
import type { ScenarioContext } from './context.ts';
import type { PlacedRoute } from './earlier-plan.ts';

/** A node's value, or a dropped location. */
interface Entry {
  id?: Id;
  visit_index?: number;
}

/** The visit index of each entry that is kept. */
export type VisitNumbers = Map<Entry, number>;

interface Mentions {
  /** In order of days. */
  made: { entry: Entry; path: Path }[];
  dropped: { entry: InitialDrop; path: Path }[];
}

/** Also sets `fixedDrop` on the visits that are pinned out. */
export function numberVisits(routes: PlacedRoute[], context: ScenarioContext): VisitNumbers {
  const numbers: VisitNumbers = new Map();
  for (const [location, mentions] of findMentions(routes, context)) {
    numberLocation(location, mentions, numbers, context);
  }
  return numbers;
}

function findMentions(routes: PlacedRoute[], context: ScenarioContext): Map<number, Mentions> {
  const { request, locations, locationIds, findings } = context;
  const byLocation = new Map<number, Mentions>();
  const mentionsOf = (location: number) => {
    const mentions = byLocation.get(location) ?? { made: [], dropped: [] };
    byLocation.set(location, mentions);
    return mentions;
  };
  for (const { given, path } of routes) {
    given.route.forEach(({ node: { type, value: entry } }, index) => {
      const location = type === 'break' || entry.id === undefined ? undefined : locationIds.find(entry.id);
      if (location === undefined || locations[location].isBase) return;
      mentionsOf(location).made.push({ entry, path: [...path, 'route', index] });
    });
  }
  request.initial_dropped_locations?.forEach((entry, index) => {
    const path = ['initial_dropped_locations', index];
    const location = locationIds.find(entry.id);
    if (location === undefined) findings.warn(path, TEXTS.warnings.locationGone(entry.id));
    else mentionsOf(location).dropped.push({ entry, path });
  });
  return byLocation;
}

function numberLocation(
  location: number,
  { made, dropped }: Mentions,
  numbers: VisitNumbers,
  context: ScenarioContext,
): void {
  const { request, locations, findings } = context;
  const { id, visits } = locations[location];
  const isPinned = (entry: InitialDrop) => entry.fixed_drop === true || request.options.fixed_drops === true;
  const isStated = ({ entry }: { entry: Entry }) => entry.visit_index !== undefined;
  const taken = new Set<number>();
  let lowestFree = 0;

  function claim(entry: Entry, path: Path): void {
    while (taken.has(lowestFree)) lowestFree++;
    const index = entry.visit_index ?? lowestFree;
    if (index >= visits.length) findings.warn(path, TEXTS.warnings.visitGone(id, visits.length));
    else if (taken.has(index)) findings.fault(path, TEXTS.faults.visitTwice(id, index));
    else {
      taken.add(index);
      numbers.set(entry, index);
    }
  }

  // Stated indexes go first, so that the other entries fill what is left.
  for (const { entry, path } of made.filter(isStated)) claim(entry, path);
  for (const { entry, path } of dropped.filter(isStated)) {
    const isOutdated = taken.has(entry.visit_index ?? -1) || made.length >= visits.length;
    if (isOutdated && made.length > 0 && !isPinned(entry)) findings.warn(path, TEXTS.idle.alreadyPlanned);
    else claim(entry, path);
  }
  for (const { entry, path } of [...made, ...dropped].filter((mention) => !isStated(mention)))
    claim(entry, path);

  for (const { entry } of dropped) {
    const index = numbers.get(entry);
    if (index !== undefined && isPinned(entry)) visits[index].fixedDrop = true;
  }
}
