// The solver's model, as its callers see it: what goes in (a scenario and its travel) and what comes out (a schedule).

export { mayVisit } from './access.ts';
export type { EarlierDay, EarlierNode, EarlierRun, GivenTimes } from './earlier.ts';
export { estimateMetres, estimateSeconds, greatCircleMetres, PACES, toUnitVectors } from './estimate.ts';
export {
  FORMULA_FUNCTIONS,
  FORMULA_VARIABLES,
  type Formula,
  type FormulaFunction,
  type FormulaOperator,
} from './formula.ts';
export { groupBy } from './group-by.ts';
export { type Hours, isOpenOn, type OpenSpan, withHoursOn } from './hours.ts';
export type { Amounts } from './loads.ts';
export { type Pause, withPause } from './pauses.ts';
export type {
  Appointment,
  DaySet,
  Employee,
  Formulas,
  Gaps,
  Id,
  Location,
  PlanPrices,
  Scenario,
  Shift,
  Steering,
  Tariff,
  TimeWindow,
  Visit,
} from './scenario.ts';
export type { Schedule, ScheduledDay, ScheduledNode } from './schedule.ts';
export { sharedBytes, sharedFloats, sharedIntegers } from './shared.ts';
export { DAY_S, HOUR_S, WEEK_DAYS } from './time.ts';
export {
  findCell,
  type LegTable,
  type Point,
  ROUTING_MODES,
  type RoutingMode,
  type SparseTable,
  type Travel,
} from './travel.ts';
