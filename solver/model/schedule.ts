// What the planner decides. Every other figure in a result follows from this and the scenario.

/**
 * A break is taken before the next leg. Its `breakIndex` counts the employee's `breaks`, then the shift's `pauses`.
 * A visit's `breakIndexes` are those of the breaks that interrupt it, in order.
 */
export type ScheduledNode = (
  | { kind: 'visit'; location: number; visitIndex: number; breakIndexes?: number[] }
  | { kind: 'base'; location: number }
  | { kind: 'break'; breakIndex: number }
) & { serviceStartS: number };

export interface ScheduledDay {
  employee: number;
  day: number;
  /** When the way to the first node begins: the arrival there, less any parking. */
  startS: number;
  /** After a night away: the location that it sets out from, in place of its first base. */
  from?: number;
  /** It ends at its last visit, in place of its last base. */
  endsAway?: boolean;
  /** Each with its bases. */
  runs: ScheduledNode[][];
}

/** The visit cannot be made even with nothing else planned. */
export const IMPOSSIBLE_ALONE = [
  'NO_EMPLOYEE_WITH_TAGS',
  'NO_EMPLOYEE_IN_ZONE',
  'NO_WORKING_DAY',
  'OVER_CAPACITY',
  'UNREACHABLE',
  'RIDE_TOO_LONG',
  'WINDOW_OUTSIDE_SHIFT',
  'LONGER_THAN_SHIFT',
  'NO_ROOM_FOR_BREAK',
  'NO_TIME_TO_PARK',
  'OUTSIDE_OPENING_HOURS',
  'NO_ROOM_IN_SPLIT_SHIFT',
] as const;

/** The visit could be made alone, but not beside what is planned. */
export const DID_NOT_FIT = [
  'NO_DAY_LEFT',
  'MANDATORY_DAY_UNAVAILABLE',
  'SAME_EMPLOYEE_REQUIRED',
  'HIGHER_PRIORITY_DROPPED',
  'PRIORITY_ORDER',
  'BASE_EMPLOYEE_LIMIT',
  'NO_CAPACITY_LEFT',
  'NO_RUN_LEFT',
  'INCOMPATIBLE_WITH_ROUTES',
  'EDGE_LIMIT',
  'NO_TIME_LEFT',
  'NO_TIME_WHILE_OPEN',
  'NO_HOURS_LEFT_IN_WEEK',
  'NO_TRIP_FITS',
  'ROUTES_FIXED',
] as const;

export type DropCode =
  | (typeof IMPOSSIBLE_ALONE)[number]
  | (typeof DID_NOT_FIT)[number]
  | 'CHEAPER_TO_DROP'
  | 'FIXED_DROP'
  | 'SEARCH_TIME_LIMIT';

export interface DroppedVisit {
  location: number;
  visitIndex: number;
  code: DropCode;
}

export interface Schedule {
  /** Worked days only, by employee and then day. */
  days: ScheduledDay[];
  dropped: DroppedVisit[];
}
