// The compiled scenario. All that grows with the locations, visits or days is a column in shared memory;
// only the distinct employment terms and shifts are plain records.
import type { Plan } from './plan.ts';
import type { Employee, PlanPrices, Shift, Steering, Tariff } from './scenario.ts';
import type { Travel } from './travel.ts';
import type { Underway } from './underway.ts';

export const NONE = -1;
const LONG_PERIOD_DAYS = 42;

export interface Tariffs {
  fixed: Float64Array;
  perUnit: Float64Array;
}

/** List `i` is `items` from `starts[i]` up to `starts[i + 1]`. */
export interface Lists {
  starts: Int32Array;
  items: Int32Array;
}

/** A day set is an offset into `Problem.daySets`, or NONE. */
export interface LocationColumns {
  /** A location's visits run from `firstVisit[location]` up to `firstVisit[location + 1]`; its windows likewise. */
  firstVisit: Int32Array;
  firstWindow: Int32Array;
  early: Tariffs;
  late: Tariffs;
  baseServiceS: Float64Array;
  address: Int32Array;
  /** By address: the locations to visit there. */
  tenants: Lists;
  units: Float64Array;
  /** Its amount of each measure, at `location * measureCount + measure`, and the largest of them. */
  loads: Float64Array;
  bulk: Float64Array;
  parkingS: Float64Array;
  customValue: Float64Array;
  inProximity: Uint8Array;
  /** Its load types and zones, numbered as in `Terms.incompatible`. */
  labels: Lists;
  /** Its priority's place among all priorities, or NONE. */
  rank: Int32Array;
  minGap: Float64Array;
  maxGap: Float64Array;
  tooSoon: Tariffs;
  tooLate: Tariffs;
  /** NaN if there is none. */
  lastVisitDay: Float64Array;
  reachEnds: Uint8Array;
  /** 1 in a cycle, where the last visit is followed by the first of the next cycle. */
  wraps: Uint8Array;
  mandatoryDays: Int32Array;
  mandatoryCount: Int32Array;
  preferredCount: Int32Array;
  preferredMissed: Tariffs;
  dropAll: Float64Array;
  drop: Tariffs;
  dropRise: Float64Array;
  maxEmployees: Float64Array;
  preferredVisitors: Float64Array;
  tooManyVisitors: Tariffs;
  additionalVisitors: Tariffs;
  /** What is priced, besides gaps and drops: a sum of `Particular`. */
  particular: Uint8Array;
}

export const Particular = { days: 1, employees: 2 } as const;

export interface WindowColumns {
  open: Float64Array;
  close: Float64Array;
  hardOpen: Float64Array;
  hardClose: Float64Array;
}

/** A list holds one day's spans, from `firstSpan[list]` up to `firstSpan[list + 1]`. */
export interface HourColumns {
  /** By location, or NONE. */
  calendar: Int32Array;
  /** By calendar and then day: the list, or NONE for any time. */
  lists: Int32Array;
  /** By day: 1 if some location has a list. */
  boundedDays: Uint8Array;
  firstSpan: Int32Array;
  open: Float64Array;
  close: Float64Array;
  boundsStart: Uint8Array;
}

export const Pin = {
  day: 1,
  employee: 2,
  undroppable: 4,
  dropped: 8,
  /** Past, or undroppable and with no lawful place: it stays where it was, exempt from its own hard rules. */
  waived: 16,
} as const;

export interface VisitColumns {
  location: Int32Array;
  serviceS: Float64Array;
  /** The span of its windows, for estimates. */
  opens: Float64Array;
  closes: Float64Array;
  /** 1 where it cannot keep any window, so that its day must be timed exactly. */
  irregular: Uint8Array;
  /** NaN if it has none. */
  ownDrop: Float64Array;
  allowedDays: Int32Array;
  preferredDays: Int32Array;
  /** The employee that its appointment names, or NONE. */
  appointee: Int32Array;
  earlierRoute: Int32Array;
  pins: Uint8Array;
}

type Personal =
  | 'id'
  | 'shifts'
  | 'fixedDays'
  | 'payoutFormulas'
  | 'matchedTags'
  | 'excludedTags'
  | 'allowedZones'
  | 'forbiddenZones'
  | 'optionalZones'
  | 'incompatibleLoadTypes'
  | 'incompatibleZones'
  | 'capacity'
  | 'loadLimits'
  | 'startAt'
  | 'finishAt';

/** The `limits` are by measure. */
export type Terms = Omit<Employee, Personal> & { incompatible: number[][]; limits: number[] };

export interface EmployeeColumns {
  terms: Int32Array;
  start: Int32Array;
  finish: Int32Array;
  availableDays: Int32Array;
  /** Employees of one kind can stand in for each other. */
  kind: Int32Array;
  /** By kind. */
  members: Lists;
}

/** A route is one employee's day, numbered `employee * dayCount + day`. */
export interface RouteColumns {
  /** NONE on a day off. */
  shift: Int32Array;
  /** The shift's own, or the start of the next working day. */
  hardFinishS: Float64Array;
  fixed: Uint8Array;
}

/** A visit's surcharge is `surcharges[row[location] + column[employee]]`: Infinity where it is not allowed. */
export interface Access {
  row: Int32Array;
  column: Int32Array;
  surcharges: Float64Array;
  /** By location: how many of tags, zones and roads, in that order, let one of its employees through. */
  gatesPassed: Uint8Array;
}

export const NodeKind = { visit: 0, base: 1, break: 2 } as const;

/** The nodes of fixed days and of today's past, route by route, with the times that were given for them (else NaN). */
export interface GivenColumns {
  firstNode: Int32Array;
  kind: Int32Array;
  /** The visit, the base's location or the break's index. */
  subject: Int32Array;
  arrivalS: Float64Array;
  serviceStartS: Float64Array;
}

export interface Problem {
  dayCount: number;
  locationCount: number;
  visitCount: number;
  employeeCount: number;
  rankCount: number;
  /** The kinds of load, units among them, in which someone is limited. */
  measureCount: number;
  /** Of day 0: 0 for Monday. */
  firstWeekday: number;
  locations: LocationColumns;
  windows: WindowColumns;
  hours: HourColumns;
  visits: VisitColumns;
  employees: EmployeeColumns;
  routes: RouteColumns;
  access: Access;
  given: GivenColumns;
  /** The day that `now` cuts in two, with each employee's route unless that is fixed. */
  today?: { day: number; routes: (Underway | undefined)[] };
  daySets: Uint8Array;
  /** By location: the nearest locations to visit, and the kinds of employee with the nearest bases. */
  neighbours: Lists;
  nearKinds: Lists;
  terms: Terms[];
  shifts: Shift[];
  travel: Travel;
  /** The modes whose table reads the same both ways. */
  symmetricTables: string[];
  /** No more than any breach of a location's soft window costs; infinite if none is soft. */
  cheapestWindowBreach: Tariff;
  /** Whether some visit's window depends on when it is reached, or on the visits before it at its stop. */
  hasWindowChoices: boolean;
  hasParking: boolean;
  hasNightsAway: boolean;
  hiring: boolean;
  penalizeLateService: boolean;
  minimizeLatenessRisk: boolean;
  prices: PlanPrices;
  steering: Steering;
  /** Where every search starts: what holds of the earlier plan, if there is one. */
  start: Plan;
  /** Below 1 for a cycle, which bears this share of what is paid once in the period. */
  periodShare: number;
  cycle?: Cycle;
}

/** The weeks that a period repeats, as a problem of their own with the same locations and employees. */
export interface Cycle {
  problem: Problem;
  /** How much of the period repeats, up to 1. */
  fit: number;
  /** By day of the period: 1 near a holiday, a leave or a cut week, where the repeated plan needs mending. */
  disturbed: Uint8Array;
}

/** Of a cycle too. Such a period is too large to be annealed whole: it is mended once its cycle has cooled. */
export function isLongPeriod({ dayCount, periodShare }: Problem): boolean {
  return Math.round(dayCount / periodShare) >= LONG_PERIOD_DAYS;
}

export function listOf(lists: Lists, index: number): Int32Array {
  return lists.items.subarray(lists.starts[index], lists.starts[index + 1]);
}

export function visitCountOf(problem: Problem, location: number): number {
  return problem.locations.firstVisit[location + 1] - problem.locations.firstVisit[location];
}

export function holdsDay(problem: Problem, daySet: number, day: number): boolean {
  return daySet !== NONE && problem.daySets[daySet + day] === 1;
}

/** The location's list of spans for the day, or NONE for any time. */
export function hoursOn({ hours, dayCount }: Problem, location: number, day: number): number {
  const calendar = hours.calendar[location];
  return calendar === NONE ? NONE : hours.lists[calendar * dayCount + day];
}

export function isClosedOn(problem: Problem, location: number, day: number): boolean {
  const list = hoursOn(problem, location, day);
  return list !== NONE && problem.hours.firstSpan[list] === problem.hours.firstSpan[list + 1];
}

export function latestStartIn(hours: HourColumns, span: number, serviceS: number): number {
  return hours.boundsStart[span] ? hours.close[span] : hours.close[span] - serviceS;
}

export const dayOf = (problem: Problem, route: number): number => route % problem.dayCount;

export const employeeOf = (problem: Problem, route: number): number => (route / problem.dayCount) | 0;

export function surchargeOf({ access }: Problem, location: number, employee: number): number {
  return access.surcharges[access.row[location] + access.column[employee]];
}
