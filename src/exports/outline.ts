import type { Scenario } from '../../solver/model/index.ts';
import type { Ledger } from '../replan/events.ts';
import type { PlanningRequest } from '../request/index.ts';

/** What a visitor should know of a location, beyond what the result says. */
export interface Brief {
  id: string;
  phone?: string;
  comments?: string;
  /** Each from its opening to its closing, in seconds. */
  windows?: number[][];
}

/**
 * The little that an export needs beside the result. It is stored with the result, as JSON, so that no export
 * reads the request: a field that is added here is missing from the outlines of earlier tasks.
 */
export interface Outline extends Pick<Scenario, 'date' | 'dayCount' | 'timeZone'> {
  /** In the request's order. */
  locationIds: string[];
  /** Those that the request names, whether they work or not. */
  employeeIds: string[];
  /** Only of the locations that have something to say. */
  briefs?: Brief[];
  /** For a replan: the calendar of the plan before. */
  ledger?: Ledger;
}

export function outlineOf({ request, scenario }: { request: PlanningRequest; scenario: Scenario }): Outline {
  const { date, dayCount, timeZone, locations, employees, hiring } = scenario;
  return {
    date,
    dayCount,
    timeZone,
    locationIds: locations.map(({ id }) => String(id)),
    employeeIds: hiring ? [] : employees.map(({ id }) => String(id)),
    briefs: listBriefs(request, scenario),
    ledger: request.extensions?.previous,
  };
}

function listBriefs(request: PlanningRequest, scenario: Scenario): Brief[] {
  const windowsById = new Map(scenario.locations.map(({ id, windows }) => [id, windows]));
  return request.locations.flatMap(({ id, phone, description, comments: own }) => {
    const comments = [own, description].filter(Boolean).join('\n') || undefined;
    const windows = (windowsById.get(id) ?? [])
      .map(({ open, close }) => [open, close])
      .filter((span) => span.every(Number.isFinite));
    return phone || comments || windows.length > 0 ? { id: String(id), phone, comments, windows } : [];
  });
}

export const briefsOf = ({ briefs = [] }: Outline): Map<string, Brief> =>
  new Map(briefs.map((brief) => [brief.id, brief]));
