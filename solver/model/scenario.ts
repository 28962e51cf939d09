// A valid request in plain form: defaults filled in, ids turned into indexes, times into seconds and
// day lists into masks. A limit that is not set is Infinity. Plain data, so it survives a structured clone.
import type { EarlierDay } from './earlier.ts';
import type { Formula } from './formula.ts';
import type { Hours } from './hours.ts';
import type { Amounts } from './loads.ts';
import type { Pause } from './pauses.ts';
import type { Point, Traveller } from './travel.ts';

/** A whole number beyond 2^53 is a bigint, which `JSON.stringify` refuses. */
export type Id = string | number | bigint;

/** One entry for each day of the period: 1 where the day is in the set. Equal sets may be one object. */
export type DaySet = Uint8Array;

/** Costs `fixed + perUnit * excess` once there is an excess. Each use names its unit. */
export interface Tariff {
  fixed: number;
  perUnit: number;
}

/** Seconds from midnight of the route's day. A side with no bound is infinite. */
export interface TimeWindow {
  open: number;
  close: number;
  hardOpen: number;
  hardClose: number;
}

export interface Appointment {
  day: number;
  employee?: number;
}

export interface Visit {
  title?: string;
  serviceS: number;
  /** Its own drop penalty, which replaces the location's. */
  drop?: number;
  /** The location's and the visit's own allowed and denied days, combined. */
  allowedDays: DaySet;
  /** Its own list, else the location's. */
  preferredDays?: DaySet;
  /** Its day is already the only one in `allowedDays`, and its time is in the location's `hours`. */
  appointment?: Appointment;
  /** Pinned out of the plan by `fixed_drop` or `fixed_drops`. */
  fixedDrop: boolean;
}

export interface Gaps {
  minDays: number;
  maxDays: number;
  /** Per day. */
  tooSoon: Tariff;
  tooLate: Tariff;
  /** Negative: the day of `last_visit_date`. */
  lastVisitDay?: number;
  /** `maxDays` also holds from day -1 (unless there is a `lastVisitDay`) and to the day after the period. */
  reachEnds: boolean;
  /** The bounds come from `even_spread`, not from the location. */
  derived: boolean;
  /** The wanted gap, where the location has an interval. */
  everyDays?: number;
}

export interface Location {
  id: Id;
  isBase: boolean;
  point: Point;
  /** Echoed in the result. */
  labels: { title?: string; ref?: string; address?: string };
  /** The index of the first location with the same coordinates. */
  address: number;
  /** A base's service time; a visit has its own. */
  serviceS: number;
  /** In order of opening; empty for any time. */
  windows: TimeWindow[];
  /** Hard, and besides the windows. */
  hours?: Hours;
  /** As the request wrote them, for messages. */
  openingHours?: string;
  /** Per second. */
  early: Tariff;
  late: Tariff;
  /** Empty for a base, and for a location that is not due. */
  visits: Visit[];
  mandatoryDays?: DaySet;
  gaps: Gaps;
  /** Per preferred day that is missed. */
  preferredDaysMissed: Tariff;
  /**
   * For dropped visits with no penalty of their own. Each costs `rise` more than the one before, and `all` is added
   * when no visit is made.
   */
  drop: { all: number; fixed: number; perVisit: number; rise: number };
  priority?: number;
  /** The hard cap on distinct visitors or, at a base, on the used employees who start or finish there. */
  maxEmployees: number;
  /** Per visitor beyond `preferredVisitors`, a penalty. */
  preferredVisitors: number;
  tooManyVisitors: Tariff;
  /** Per visitor beyond the first, a cost. */
  additionalVisitors: Tariff;
  units: number;
  load: Amounts;
  /** The longest that any location at its address states; 0 for a base. */
  parkingS: number;
  customValue: number;
  useInProximity: boolean;
  /** The indexes of the only employees who may visit. */
  employees?: number[];
  requiredTags: string[];
  optionalTags: { tag: string; value: number }[];
  loadTypes: string[];
  /** The ids of the zones that it lies in. */
  zones: string[];
}

export interface Shift {
  /** In order of opening, at least one. A `start_time` instant is a window that never closes. */
  starts: TimeWindow[];
  finishS: number;
  /** From `hard_max_finish_time` and `hard_window`; the next working day's start is not included. */
  hardFinishS: number;
  /** In order, with time between them. */
  pauses?: Pause[];
  minDurationS: number;
  maxDurationS: number;
  hardMaxDurationS: number;
  /** Per second. */
  early: Tariff;
  late: Tariff;
  cost: number;
  minStops: number;
  maxStops: number;
  /** Per stop. */
  stopLack: Tariff;
  stopExcess: Tariff;
  maxMileageM: number;
  /** Per metre. */
  mileageExcess: Tariff;
}

/** In the request's units: per kilometre and per hour. */
export interface Rates {
  fixed: number;
  empty: number;
  run: number;
  emptyRun: number;
  location: number;
  km: number;
  hour: number;
  waitingHour: number;
}

export interface Formulas {
  route?: Formula;
  run?: Formula;
}

export interface LegLimit {
  metres: number;
  seconds: number;
}

export interface LegFactors {
  distance: number;
  duration: number;
}

/** Starts between `open` and `close` on a day that is longer than `afterWorkS` and reaches into that window. */
export interface Break {
  durationS: number;
  open: number;
  close: number;
  afterWorkS: number;
}

/** Settings that `options` gives for everyone are already resolved here. */
export interface Employee extends Traveller {
  id: Id;
  startAt?: number;
  finishAt?: number;
  /** By day; undefined on a day off. Equal shifts may be one object. */
  shifts: (Shift | undefined)[];
  /** Days that keep exactly what `Scenario.earlierDays` has for them, which may be nothing. */
  fixedDays?: DaySet;
  /** 1 for an employee with no base. */
  maxRuns: number;
  /** In units. */
  capacity: number;
  loadLimits: Amounts;
  /** Both hold for each run, and not for the day. */
  reloads: boolean;
  maxWeekS: number;
  /** `mostInARow` is 0 for one who goes home every night. */
  nightsAway: { mostInARow: number; cost: number };
  serviceMultiplier: number;
  /** The default rates when `costFormulas` replaces them. */
  rates: Rates;
  costFormulas?: Formulas;
  payoutFormulas?: Formulas;
  fares: { edge: number; hour: number; km: number; day: number };
  /** Those of the locations' required and optional tags that its `tags` and `excluded_tags` match. */
  matchedTags: Set<string>;
  excludedTags: Set<string>;
  /** Empty for anywhere. */
  allowedZones: string[];
  /** With `options.avoid_zones`. */
  forbiddenZones: string[];
  optionalZones: { zone: string; value: number }[];
  incompatibleLoadTypes: string[][];
  incompatibleZones: string[][];
  maxEdge: LegLimit;
  maxRideS: number;
  maxOvernightEdge: LegLimit;
  firstEdgeFactor: number;
  lastEdgeFactor: number;
  dailyProximityFactor: number;
  globalProximityFactor: number;
  attractionPoint?: number;
  walkingProximity: boolean;
  betweenStarts: LegFactors;
  betweenEnds: LegFactors;
  /** In order of opening. */
  breaks: Break[];
}

/** What guides the search and never changes a plan's price. */
export interface Steering {
  quality: 'low' | 'normal' | 'high';
  lateDaysIncrement: number;
  postOptimization: boolean;
  restartOnDrop: boolean;
  /** A day that keeps the visits of the earlier plan also keeps their order, unless another saves much. */
  keepsOrders: boolean;
}

/** Prices of the rules that concern the whole plan; 0 switches one off. */
export interface PlanPrices {
  perExtraVisit: number;
  perExtraPoint: number;
  perExtraEmployee: number;
  /** Per squared hour. */
  employeeBalance: number;
  dayBalance: number;
  extraWeekday: number;
  movedDay: number;
  movedEmployee: number;
}

export interface Scenario {
  /** Day 0, as YYYY-MM-DD. */
  date: string;
  /** Hours east of UTC, or an IANA name. */
  timeZone: number | string;
  dayCount: number;
  locations: Location[];
  employees: Employee[];
  /** The employees are a pool to hire from: the result numbers those that are used from 1. */
  hiring: boolean;
  /** Lateness is measured at the end of service, not at its start. */
  penalizeLateService: boolean;
  minimizeLatenessRisk: boolean;
  /** From 0 to 1. */
  criticalLatenessRisk: number;
  prices: PlanPrices;
  steering: Steering;
  /** At most one for each employee and day. No visit appears twice. */
  earlierDays: EarlierDay[];
  /** The days before it are among everyone's `fixedDays`. */
  now?: { day: number; timeS: number };
}
