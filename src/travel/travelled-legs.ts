import type { RoutingMode, Scenario } from '../../solver/model/index.ts';
import { modesTravelledBy } from './modes.ts';

/** Two locations, by index. */
export type Pair = [from: number, to: number];

type Node = { kind: 'visit' | 'base'; location: number } | { kind: 'break' };

/** A day of a schedule or of an earlier plan. */
export interface WorkedDay {
  employee: number;
  day: number;
  runs: Node[][];
  endsAway?: boolean;
}

/** The legs in one mode that these days travel, or that a hard rule measures between them. */
export function travelledLegs(scenario: Scenario, days: WorkedDay[], mode: RoutingMode): Pair[] {
  const legs: Pair[] = [];
  const lastVisits = new Map<number, number>();
  const away = new Set<number>();

  for (const day of days.toSorted((one, other) => one.day - other.day)) {
    const employee = scenario.employees[day.employee];
    if (!modesTravelledBy(employee).includes(mode)) continue;
    const runs = day.runs.map((run) => run.flatMap((node) => (node.kind === 'visit' ? node.location : [])));
    const path = runs.flatMap((visits) => [employee.startAt ?? [], visits, employee.finishAt ?? []].flat());
    for (let stop = 1; stop < path.length; stop++) legs.push([path[stop - 1], path[stop]]);

    const visits = runs.flat();
    const lastVisit = lastVisits.get(day.employee);
    const { metres, seconds } = employee.maxOvernightEdge;
    const counts = away.delete(day.employee) || Math.min(metres, seconds) < Infinity;
    if (lastVisit !== undefined && counts) legs.push([lastVisit, visits[0]]);
    if (day.endsAway) away.add(day.employee);
    lastVisits.set(day.employee, visits[visits.length - 1]);
  }
  return legs.filter(([from, to]) => from !== to);
}
