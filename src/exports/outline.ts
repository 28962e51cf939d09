import type { Scenario } from '../../solver/model/index.ts';
import type { Ledger } from '../replan/events.ts';

/**
 * The little that an export needs beside the result. It is stored with the result, as JSON, so that no export
 * reads the request: a field that is added here is missing from the outlines of earlier tasks.
 */
export interface Outline extends Pick<Scenario, 'date' | 'dayCount' | 'timeZone'> {
  /** In the request's order. */
  locationIds: string[];
  /** Those that the request names, whether they work or not. */
  employeeIds: string[];
  /** For a replan: the calendar of the plan before. */
  ledger?: Ledger;
}

export function outlineOf({ date, dayCount, timeZone, locations, employees, hiring }: Scenario): Outline {
  return {
    date,
    dayCount,
    timeZone,
    locationIds: locations.map(({ id }) => String(id)),
    employeeIds: hiring ? [] : employees.map(({ id }) => String(id)),
  };
}
