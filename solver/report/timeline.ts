// Walks each scheduled day from its start, node by node, and measures it.
import type { EarlierDay, GivenTimes } from '../model/earlier.ts';
import { parkingBetween } from '../model/parking.ts';
import { breakSeconds } from '../model/pauses.ts';
import type { Employee, Scenario } from '../model/scenario.ts';
import type { Schedule, ScheduledDay, ScheduledNode } from '../model/schedule.ts';
import { measureLeg, type Travel } from '../model/travel.ts';
import { pastRunsOf } from '../model/underway.ts';
import { openAccount } from './account.ts';
import { findActualTimes, withActualTimes } from './actual-times.ts';
import { sum } from './arithmetic.ts';
import type {
  Interruption,
  NodeTimes,
  Run,
  TimedNode,
  TimedPlan,
  TimedVisit,
  WorkedDay,
} from './timed-plan.ts';

export function timePlan(scenario: Scenario, travel: Travel, schedule: Schedule): TimedPlan {
  const slot = ({ employee, day }: EarlierDay | ScheduledDay) => employee * scenario.dayCount + day;
  const earlierDays = new Map(scenario.earlierDays.map((earlier) => [slot(earlier), earlier]));
  const plan: TimedPlan = {
    ...openAccount(),
    scenario,
    travel,
    calendars: scenario.employees.map((employee) => ({ employee, days: [], runs: [] })),
    days: [],
    made: scenario.locations.map(() => []),
    dropped: schedule.dropped,
    lostPins: [],
  };
  for (const scheduled of schedule.days.toSorted((a, b) => a.day - b.day || a.employee - b.employee)) {
    const day = timeDay(plan, scheduled, earlierDays.get(slot(scheduled)));
    plan.days.push(day);
    plan.calendars[scheduled.employee].days.push(day);
    for (const run of day.runs) plan.calendars[scheduled.employee].runs.push(run);
    for (const visit of day.visits) plan.made[visit.location].push(visit);
  }
  return plan;
}

function timeDay(plan: TimedPlan, scheduled: ScheduledDay, earlier: EarlierDay | undefined): WorkedDay {
  const employee = plan.scenario.employees[scheduled.employee];
  const actualTimes = earlier && findActualTimes(scheduled, earlier);
  let previous: TimedNode | undefined;
  const runs = scheduled.runs.map((nodes, runIndex) => {
    const endOfRunBefore = previous?.departureS;
    const timed = nodes.map((node, index) => {
      previous = timeNode(plan, scheduled, node, previous, actualTimes?.[runIndex][index]);
      return previous;
    });
    const run = measureRun(plan.scenario, timed, endOfRunBefore ?? timed[0].arrivalS - timed[0].transitS);
    run.actualMetrics = earlier?.runs[runIndex]?.actualMetrics;
    return run;
  });
  return {
    employee,
    day: scheduled.day,
    shift: employee.shifts[scheduled.day],
    startS: runs[0].startS,
    endS: runs[runs.length - 1].endS,
    from: scheduled.from,
    endsAway: scheduled.endsAway ?? false,
    runs,
    visits: runs.flatMap((run) => run.visits),
    pastRuns: pastRunsOf(earlier),
  };
}

function timeNode(
  { scenario, travel }: TimedPlan,
  scheduled: ScheduledDay,
  node: ScheduledNode,
  previous: TimedNode | undefined,
  actual: GivenTimes | undefined,
): TimedNode {
  const employee = scenario.employees[scheduled.employee];
  const from = previous?.kind === 'break' ? previous.from : (previous?.location ?? scheduled.from);
  const leg = measureLeg(travel, employee, from, node.kind === 'break' ? from : node.location);
  const stop = stopJoined(scenario, node, previous);
  const parkingS = node.kind === 'visit' ? parkingBetween(scenario.locations, from, node.location) : 0;
  const transitS = leg.seconds + parkingS;
  const readyS = (previous?.departureS ?? scheduled.startS) + transitS;
  const planned: NodeTimes = {
    arrivalS: stop[0]?.arrivalS ?? readyS,
    readyS,
    serviceStartS: node.serviceStartS,
    departureS: node.serviceStartS + serviceSeconds(scenario, employee, scheduled.day, node),
    transitS,
  };
  const times = actual ? withActualTimes(planned, actual, stop.length === 0) : planned;
  const timed: TimedNode = {
    arrivalS: times.arrivalS,
    readyS: times.readyS,
    waitingS: Math.max(0, times.serviceStartS - times.readyS),
    departureS: times.departureS,
    transitS: times.transitS,
    from,
    leg,
    parkingS: Math.min(parkingS, times.transitS),
    stop,
    interruptions: timeInterruptions(employee, node, times.serviceStartS),
    employee: scheduled.employee,
    day: scheduled.day,
    violations: [],
    ...node,
    serviceStartS: times.serviceStartS,
  };
  if (timed.kind === 'visit') stop.push(timed);
  return timed;
}

/** The visits so far at the stop that the node joins, or a new list. */
function stopJoined(scenario: Scenario, node: ScheduledNode, previous: TimedNode | undefined): TimedVisit[] {
  if (node.kind !== 'visit' || previous?.kind !== 'visit') return [];
  const isShared =
    scenario.locations[node.location].address === scenario.locations[previous.location].address;
  return isShared ? previous.stop : [];
}

function serviceSeconds(scenario: Scenario, employee: Employee, day: number, node: ScheduledNode): number {
  if (node.kind === 'break') return breakSeconds(employee, day, node.breakIndex);
  const location = scenario.locations[node.location];
  const { serviceS } = node.kind === 'visit' ? location.visits[node.visitIndex] : location;
  const restS = sum(breaksInside(node), (breakIndex) => employee.breaks[breakIndex].durationS);
  return serviceS * employee.serviceMultiplier + restS;
}

const breaksInside = (node: ScheduledNode): number[] => (node.kind === 'visit' && node.breakIndexes) || [];

/** Each is taken as soon as it can be, but a lone one that would begin the visit waits for its window to close. */
function timeInterruptions({ breaks }: Employee, node: ScheduledNode, serviceStartS: number): Interruption[] {
  let freeS = serviceStartS;
  return breaksInside(node).map((breakIndex, _, all) => {
    const { open, close, durationS } = breaks[breakIndex];
    const startS = Math.max(freeS, all.length === 1 && open <= freeS ? close : open);
    freeS = startS + durationS;
    return { breakIndex, startS, durationS };
  });
}

function measureRun(scenario: Scenario, nodes: TimedNode[], startS: number): Run {
  const { bill, metrics } = openAccount();
  const visits = nodes.filter((node) => node.kind === 'visit');
  const endS = nodes[nodes.length - 1].departureS;
  for (const node of nodes) {
    const seconds = Math.max(0, node.departureS - node.serviceStartS);
    const insideS = sum(node.interruptions, (rest) => rest.durationS);
    const restS = node.kind === 'break' ? seconds : Math.min(seconds, insideS);
    metrics.total_break_duration_s += restS;
    metrics.total_service_duration_s += seconds - restS;
    metrics.total_waiting_duration_s += node.waitingS;
    metrics.total_transit_duration_s += node.transitS;
    metrics.total_transit_distance_m += node.leg.metres;
  }
  metrics.total_duration_s = Math.max(0, endS - startS - metrics.total_break_duration_s);
  metrics.accomplished_visits = visits.length;
  metrics.total_units = sum(visits, (visit) => scenario.locations[visit.location].units);
  return { bill, metrics, nodes, visits, startS, endS };
}
