// What a result says of the points that were looked up.
import { type Static, Type } from 'typebox';
import { droppedLocationSchema, type Report } from '../../solver/report/index.ts';
import { listAddressed } from '../request/addresses.ts';

import { lookupSchema } from '../request/schema/geocoded.ts';
import type { PlanningRequest } from '../request/schema/request.ts';

const { id, title } = droppedLocationSchema.properties;

export const geocodedLocationsSchema = Type.Array(Type.Object({ id, title, ...lookupSchema.properties }), {
  description: 'The locations that came with an address and no point.',
});

export interface Geocoded {
  locations: Static<typeof geocodedLocationsSchema>;
  /** A customer has no point, so the solver never saw its visits. */
  isIncomplete: boolean;
}

export function listGeocoded(request: PlanningRequest): Geocoded {
  const addressed = listAddressed(request);
  return {
    locations: addressed.flatMap(({ location: { id, title }, lookup }) =>
      lookup ? { id, title, ...lookup } : [],
    ),
    isIncomplete: addressed.some(({ location, lookup }) => location.type !== 'base' && !lookup?.point),
  };
}

export function withGeocoded(report: Report, { locations, isIncomplete }: Geocoded) {
  const { solver_status: status } = report;
  return {
    ...report,
    solver_status: isIncomplete && status === 'SOLVED' ? 'PARTIAL_SOLVED' : status,
    geocoded_locations: locations.length > 0 ? locations : undefined,
  };
}
