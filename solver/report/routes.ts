// The timed plan's runs, as the result lists them.
import type { Amounts } from '../model/loads.ts';
import { breakSeconds } from '../model/pauses.ts';
import type { Id, Location, Scenario } from '../model/scenario.ts';
import { datesOf } from './dates.ts';
import { loadOf } from './rules/loads.ts';
import type { Route, RouteNode } from './schema.ts';
import type { TimedNode, TimedPlan } from './timed-plan.ts';

export function writeRoutes(plan: TimedPlan): Route[] {
  const { scenario } = plan;
  const ids = employeeIds(plan);
  const dates = datesOf(scenario);
  return plan.days.flatMap(({ day, runs, visits, employee, weekS, from, endsAway }) =>
    runs.map((run, index) => ({
      day,
      date: dates[day],
      employee_id: ids[visits[0].employee],
      run_number: index + 1,
      ...(from !== undefined && index === 0 && { starts_from: writePlace(scenario.locations[from]) }),
      ...(endsAway && index === runs.length - 1 && { ends_away: true }),
      route: run.nodes.map((node) => writeNode(scenario, node)),
      ...writeLoad(loadOf(scenario, run.visits)),
      ...(weekS !== undefined && { week: { duration_s: weekS, max_duration_s: employee.maxWeekS } }),
      metrics: run.metrics,
    })),
  );
}

/** Hired employees take the lowest free numbers, but one who is in the earlier plan keeps theirs. */
function employeeIds({ scenario, calendars }: TimedPlan): Id[] {
  if (!scenario.hiring) return scenario.employees.map((employee) => employee.id);
  const kept = new Set(scenario.earlierDays.map(({ employee }) => scenario.employees[employee].id));
  let number = 0;
  return calendars.map(({ employee, days }) => {
    if (days.length === 0 || kept.has(employee.id)) return employee.id;
    do number += 1;
    while (kept.has(number));
    return number;
  });
}

/** What the result echoes of a location, and of one of its visits. */
export function writePlace({ id, point, labels, visits }: Location, visitIndex?: number) {
  const title = visitIndex === undefined ? undefined : visits[visitIndex].title;
  return { id, point, ...labels, ...(title !== undefined && { visit: { title } }) };
}

function writeNode(scenario: Scenario, node: TimedNode): RouteNode {
  const written: RouteNode = {
    node: writeSubject(scenario, node),
    arrival_time_s: node.arrivalS,
    waiting_duration_s: node.waitingS,
    service_start_time_s: node.serviceStartS,
    departure_time_s: node.departureS,
    transit_distance_m: node.leg.metres,
    transit_duration_s: node.transitS,
    multi_order: node.stop.length > 1,
  };
  if (node.parkingS > 0) written.parking_duration_s = node.parkingS;
  if (node.kind === 'visit') Object.assign(written, writeLoad(scenario.locations[node.location].load));
  if (node.miss) written.failed_time_window = { how: node.miss.how, duration_s: node.miss.seconds };
  if (node.span && !node.span.boundsStart)
    written.open_span = { open_time_s: node.span.open, close_time_s: node.span.close };
  if (node.interruptions.length > 0)
    written.breaks = node.interruptions.map(({ breakIndex, startS, durationS }) => ({
      break_index: breakIndex,
      start_time_s: startS,
      duration_s: durationS,
    }));
  if (node.violations.length > 0) written.violations = node.violations;
  return written;
}

/** To 15 digits, so that 0.1 and 0.2 come to 0.3. */
function writeLoad(amounts: Amounts): Pick<Route, 'load'> {
  const entries = [...amounts].map(([name, amount]) => [name, Number(amount.toPrecision(15))]);
  return entries.length > 0 ? { load: Object.fromEntries(entries) } : {};
}

function writeSubject(scenario: Scenario, node: TimedNode): RouteNode['node'] {
  if (node.kind === 'break') {
    const employee = scenario.employees[node.employee];
    const { day, breakIndex } = node;
    const value = { break_index: breakIndex, duration_s: breakSeconds(employee, day, breakIndex) };
    return { type: 'break', value: breakIndex < employee.breaks.length ? value : { ...value, pause: true } };
  }
  const location = scenario.locations[node.location];
  if (node.kind === 'base') return { type: 'location', value: { type: 'base', ...writePlace(location) } };
  const place = writePlace(location, node.visitIndex);
  return { type: 'location', value: { type: 'check-in', visit_index: node.visitIndex, ...place } };
}
