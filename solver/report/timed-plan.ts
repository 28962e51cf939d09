// A schedule with every leg and time worked out, arranged in the ways that the rules read it.

import type { EarlierNode } from '../model/earlier.ts';
import type { OpenSpan } from '../model/hours.ts';
import type { Employee, Scenario, Shift } from '../model/scenario.ts';
import type { DroppedVisit, ScheduledNode } from '../model/schedule.ts';
import type { Leg, Travel } from '../model/travel.ts';
import type { Account } from './account.ts';
import type { Violation } from './violations.ts';

export interface NodeTimes {
  arrivalS: number;
  /** When service could start: at a shared stop, that is after the visit before. */
  readyS: number;
  serviceStartS: number;
  departureS: number;
  transitS: number;
}

export interface WindowMiss {
  how: 'EARLY' | 'LATE';
  seconds: number;
}

export interface Interruption {
  breakIndex: number;
  startS: number;
  durationS: number;
}

export type TimedNode = ScheduledNode &
  NodeTimes & {
    /** The place before, and the leg from it. */
    from: number | undefined;
    leg: Leg;
    /** The end of `transitS`, after the leg. */
    parkingS: number;
    waitingS: number;
    /** The visits of its stop; empty for a base or a break. */
    stop: TimedVisit[];
    employee: number;
    day: number;
    violations: Violation[];
    /** The breaks inside a visit, which its departure includes. */
    interruptions: Interruption[];
    miss?: WindowMiss;
    /** The span of its hours that holds it. */
    span?: OpenSpan;
  };

export type TimedVisit = Extract<TimedNode, { kind: 'visit' }>;

export interface Run extends Account {
  nodes: TimedNode[];
  visits: TimedVisit[];
  /** A later run starts when the one before it ends. */
  startS: number;
  endS: number;
  actualMetrics?: Record<string, number>;
}

export interface WorkedDay {
  employee: Employee;
  day: number;
  /** Missing where a pinned route falls on a day off. */
  shift: Shift | undefined;
  startS: number;
  endS: number;
  /** The location where it starts after a night away, and whether it ends with one. */
  from: number | undefined;
  endsAway: boolean;
  /** What concerns the whole day goes to the account of the first. */
  runs: Run[];
  visits: TimedVisit[];
  /** What the earlier plan had begun of it before `now`. */
  pastRuns: EarlierNode[][];
  /** All that the employee works in its week, if that is limited. */
  weekS?: number;
}

/** One employee's period. What concerns all of it goes to the account of the first run. */
export interface Calendar {
  employee: Employee;
  days: WorkedDay[];
  runs: Run[];
}

/** Its own account takes what belongs to no one run. */
export interface TimedPlan extends Account {
  scenario: Scenario;
  travel: Travel;
  /** By employee. */
  calendars: Calendar[];
  days: WorkedDay[];
  /** By location, in order of day. */
  made: TimedVisit[][];
  dropped: DroppedVisit[];
  /** Dropped although a pin forbids it. */
  lostPins: DroppedVisit[];
}

export const opensStop = (visit: TimedVisit): boolean => visit.stop[0] === visit;

/** A worked day or a run always has a visit. */
export const lastVisit = ({ visits }: { visits: TimedVisit[] }): TimedVisit => visits[visits.length - 1];

export const breaksRule = (visit: TimedVisit): boolean => visit.violations.length > 0;

export function flag(visit: TimedVisit, violation: Violation): void {
  if (!visit.violations.includes(violation)) visit.violations.push(violation);
}

/** The visit that answers for a rule broken at a node: itself, or the day's last for a base or a break. */
export const answersFor = (node: TimedNode, day: WorkedDay): TimedVisit =>
  node.kind === 'visit' ? node : lastVisit(day);
