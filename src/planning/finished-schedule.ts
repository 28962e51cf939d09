// A result gives every node and every time, so it can be read back as the schedule that it was written from.
import {
  groupBy,
  type Id,
  type Scenario,
  type Schedule,
  type ScheduledNode,
} from '../../solver/model/index.ts';
import type { Report, RouteNode } from '../../solver/report/index.ts';

export function scheduleOf(scenario: Scenario, { routes, dropped_locations }: Report): Schedule {
  const locationOf = finderOf(scenario.locations);
  const employeeOf = finderOf(scenario.employees);

  function readNode({ node, service_start_time_s: serviceStartS, breaks }: RouteNode): ScheduledNode {
    if (node.type === 'break') return { kind: 'break', breakIndex: node.value.break_index, serviceStartS };
    const { id, visit_index: visitIndex } = node.value;
    const location = locationOf(id);
    if (visitIndex === undefined) return { kind: 'base', location, serviceStartS };
    const breakIndexes = breaks?.map((rest) => rest.break_index);
    return { kind: 'visit', location, visitIndex, breakIndexes, serviceStartS };
  }

  const days = groupBy(routes, ({ day, employee_id }) => `${day} ${employee_id}`);
  return {
    days: [...days.values()].map((runs) => {
      const [{ day, employee_id, route, starts_from }] = runs;
      return {
        employee: employeeOf(employee_id),
        day,
        startS: route[0].arrival_time_s - route[0].transit_duration_s,
        from: starts_from && locationOf(starts_from.id),
        endsAway: runs.at(-1)?.ends_away,
        runs: runs.map((run) => run.route.map(readNode)),
      };
    }),
    dropped: dropped_locations.map(({ id, visit_index, drop_code }) => ({
      location: locationOf(id),
      visitIndex: visit_index,
      code: drop_code,
    })),
  };
}

function finderOf(entries: { id: Id }[]): (id: Id) => number {
  const indexes = new Map(entries.map(({ id }, index) => [String(id), index]));
  return (id) => indexes.get(String(id)) as number;
}
