// How a table was understood when its task was accepted. From then on this is read, and never the file.
import type { Language } from '../../messages/index.ts';
import { acceptRequest, type PlanningRequest, requestSchema, type Warning } from '../../request/index.ts';
import type { LocatedTask } from '../accept.ts';
import type { Place } from '../notes.ts';
import { Origins } from '../origins.ts';

/** It is stored as JSON, so a field may be added, but none may change. */
export interface TableReading {
  request: PlanningRequest;
  warnings: Warning[];
  /** The cells behind the paths that a later warning, such as a router's, may name. */
  places: Record<string, Place | undefined>;
}

export function takeReading({ request, warnings, origins }: LocatedTask): TableReading {
  const paths = [
    ...Object.keys(request),
    ...Object.keys(requestSchema.properties.options.properties).map((name) => `options.${name}`),
    ...request.locations.map((_, index) => `locations[${index}].point`),
  ];
  return {
    request,
    warnings,
    places: Object.fromEntries(paths.map((path) => [path, origins?.placeOf(path)])),
  };
}

export function acceptReading({ request, warnings, places }: TableReading, language: Language): LocatedTask {
  const origins = new Origins();
  for (const [path, place] of Object.entries(places)) if (place) origins.add(path, place);
  return {
    ...acceptRequest(request, language),
    warnings,
    origins,
    locate: (later) => origins.translate(later, language),
  };
}
