// A result's routes while a replan edits them, and the `initial_routes` that they become.
import { groupBy, type Id, type Scenario } from '../../solver/model/index.ts';
import type { Report } from '../../solver/report/index.ts';
import { addDays, daysBetween } from '../request/dates.ts';
import type { PlanningRequest } from '../request/index.ts';
import type { InitialNode, InitialRoute } from '../request/schema/earlier-plan.ts';
import { keyOf } from './ids.ts';

type Pins = Pick<InitialNode['node']['value'], 'fixed_day' | 'fixed_employee' | 'undroppable'>;

export interface Run {
  date: string;
  employeeId: Id;
  calls: Call[];
  /** By the request, and not by being past. */
  isFixed?: boolean;
  endsAway?: boolean;
  actualMetrics?: InitialRoute['actual_metrics'];
}

/** A visit, a base or a break. */
export interface Call {
  node: InitialNode['node'];
  isVisit: boolean;
  /** Missing for a visit that has yet to be timed. */
  times?: { arrivalS: number; startS: number; departureS: number };
  /** Whether those are what really happened. */
  isActual?: boolean;
  pins?: Pins;
}

export interface Visit {
  id: Id;
  run: Run;
  call: Call;
}

export function readRuns(request: PlanningRequest, scenario: Scenario, result: Report): Run[] {
  const { pins, reported } = readEarlierVisits(scenario);
  const loneId = scenario.employees[0].id;
  const nameDay = (employee: Id, day: number) => `${day} ${employee}`;
  const given = groupBy(request.initial_routes ?? [], (run) => nameDay(run.employee_id ?? loneId, run.day));

  const runs = result.routes.map(
    ({ day, date, employee_id: employeeId, run_number, route, ends_away: endsAway }): Run => {
      const sameDay = given.get(nameDay(employeeId, day)) ?? [];
      const calls = route.map(({ node, arrival_time_s, service_start_time_s, departure_time_s }): Call => {
        const times = {
          arrivalS: arrival_time_s,
          startS: service_start_time_s,
          departureS: departure_time_s,
        };
        const isActual = reported.has(nameDay(employeeId, day));
        if (node.type === 'break') return { node, isVisit: false, times, isActual };
        const { id, type, visit_index } = node.value;
        const call = { node: { value: { id, visit_index } }, isVisit: type !== 'base', times, isActual };
        return { ...call, pins: pins.get(`${visit_index} ${id}`) };
      });
      const actualMetrics = (sameDay.find((run) => run.run_number === run_number) ?? sameDay[run_number - 1])
        ?.actual_metrics;
      return { date, employeeId, calls, isFixed: sameDay.some((run) => run.fixed), endsAway, actualMetrics };
    },
  );
  const keptEmpty = (request.initial_routes ?? [])
    .filter(({ fixed, route }) => fixed && route.length === 0)
    .map((run) => ({
      date: addDays(scenario.date, run.day),
      employeeId: run.employee_id ?? loneId,
      calls: [],
      isFixed: true,
    }));
  return [...runs, ...keptEmpty];
}

/** A result shows neither its pins nor which of its times were actual. */
function readEarlierVisits({ earlierDays, locations, employees }: Scenario) {
  const pins = new Map<string, Pins>();
  const reported = new Set<string>();
  for (const { employee, day, runs } of earlierDays) {
    for (const node of runs.flatMap((run) => run.nodes)) {
      if (Object.values(node.actual).some((time) => time !== undefined))
        reported.add(`${day} ${employees[employee].id}`);
      if (node.kind !== 'visit') continue;
      pins.set(`${node.visitIndex} ${locations[node.location].id}`, {
        ...(node.fixedDay && { fixed_day: true }),
        ...(node.fixedEmployee && { fixed_employee: true }),
        ...(node.undroppable && { undroppable: true }),
      });
    }
  }
  return { pins, reported };
}

/** By the key of their location, in order of date. */
export function visitsByLocation(runs: Run[]): Map<string, Visit[]> {
  const visits = runs
    .toSorted((a, b) => daysBetween(b.date, a.date))
    .flatMap((run) =>
      run.calls.filter((call) => call.isVisit).map((call) => ({ id: call.node.value.id as Id, run, call })),
    );
  return groupBy(visits, ({ id }) => keyOf(id));
}

export function takeOut({ run, call }: Visit): void {
  run.calls = run.calls.filter((other) => other !== call);
}

/** A day keeps its times if it is fixed, or if some of it has elapsed. */
export function writeRuns(runs: Run[], start: string, elapsedOn: (date: string) => number): InitialRoute[] {
  return runs.flatMap((run) => {
    const hasVisits = run.calls.some((call) => call.isVisit);
    if (!hasVisits && !run.isFixed) return [];
    const settledS = run.isFixed ? Infinity : elapsedOn(run.date);
    const route = (hasVisits ? run.calls : []).flatMap((call): InitialNode[] => {
      const node = { ...call.node, value: { ...call.node.value, ...call.pins } };
      if (call.times && settledS > 0)
        return [{ node, ...writeTimes(call.times, call.isActual && call.times.startS < settledS) }];
      return call.isVisit ? [{ node }] : [];
    });
    const { date, employeeId, isFixed, endsAway, actualMetrics } = run;
    const day = daysBetween(start, date);
    return [
      {
        day,
        date,
        employee_id: employeeId,
        fixed: isFixed || undefined,
        ...(endsAway && { ends_away: true }),
        actual_metrics: actualMetrics,
        route,
      },
    ];
  });
}

function writeTimes({ arrivalS, startS, departureS }: NonNullable<Call['times']>, isActual = false) {
  return isActual
    ? {
        actual_arrival_time_s: arrivalS,
        actual_service_start_time_s: startS,
        actual_departure_time_s: departureS,
      }
    : { arrival_time_s: arrivalS, service_start_time_s: startS, departure_time_s: departureS };
}
