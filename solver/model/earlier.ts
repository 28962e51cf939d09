// An earlier plan, from `initial_routes`: where the search starts, and what it must keep.

export interface GivenTimes {
  arrivalS?: number;
  waitingS?: number;
  serviceStartS?: number;
  departureS?: number;
}

export interface EarlierVisit {
  kind: 'visit';
  location: number;
  visitIndex: number;
  fixedDay: boolean;
  fixedEmployee: boolean;
  undroppable: boolean;
}

/** A break's `breakIndex` points into the employee's `breaks`. */
export type EarlierNode = (
  | EarlierVisit
  | { kind: 'base'; location: number }
  | { kind: 'break'; breakIndex: number }
) & {
  planned: GivenTimes;
  actual: GivenTimes;
  /** It began before `Scenario.now`, as did all before it. */
  isPast?: boolean;
};

export interface EarlierRun {
  /** At least one visit. The employee's own bases may be present, first and last, or left out. */
  nodes: EarlierNode[];
  /** By the names of the result's metrics. */
  actualMetrics?: Record<string, number>;
}

/** Whether it is fixed is told by the employee's `fixedDays`. */
export interface EarlierDay {
  employee: number;
  day: number;
  runs: EarlierRun[];
  /** It ends at its last visit, where the next day starts. */
  endsAway?: boolean;
}
