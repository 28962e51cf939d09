// Legs: those that may not be travelled, and the fares of those by public transport.
import type { LegLimit } from '../../model/scenario.ts';
import { HOUR_S } from '../../model/time.ts';
import { type Leg, measureLeg } from '../../model/travel.ts';
import { exceeds, KILOMETRE_M } from '../arithmetic.ts';
import { answersFor, flag, lastVisit, type TimedPlan, type WorkedDay } from '../timed-plan.ts';

const isOver = (leg: Leg, limit: LegLimit): boolean =>
  exceeds(leg.wholeMetres, limit.metres) || exceeds(leg.seconds, limit.seconds);

export function checkLegs({ scenario, travel, days }: TimedPlan): void {
  for (const day of days) {
    const { mode, maxEdge, maxRideS } = day.employee;
    // A point that no road reaches may have no leg to show it: an employee with no base starts there.
    for (const visit of day.visits) {
      if (travel.tables[mode]?.cutOff?.[visit.location]) flag(visit, 'UNREACHABLE');
    }
    for (const node of day.runs.flatMap((run) => run.nodes)) {
      const { leg, from } = node;
      const opensDay = node === day.runs[0].nodes[0];
      const joinsVisits =
        node.kind === 'visit' && !opensDay && from !== undefined && !scenario.locations[from].isBase;
      if (leg.blocked) flag(answersFor(node, day), 'UNREACHABLE');
      if (leg.ride && exceeds(leg.seconds, maxRideS)) flag(answersFor(node, day), 'RIDE_LIMIT');
      if (joinsVisits && isOver(leg, maxEdge)) flag(node, 'EDGE_LIMIT');
    }
  }
}

export function checkOvernightLegs({ travel, calendars }: TimedPlan): void {
  for (const { employee, days } of calendars) {
    for (let index = 1; index < days.length; index++) {
      const first = days[index].visits[0];
      const leg = measureLeg(travel, employee, lastVisit(days[index - 1]).location, first.location);
      if (isOver(leg, employee.maxOvernightEdge)) flag(first, 'BETWEEN_DAYS_EDGE_LIMIT');
    }
  }
}

export function priceFares({ days }: TimedPlan): void {
  days.forEach(priceDayFares);
}

function priceDayFares({ employee: { fares }, runs }: WorkedDay): void {
  let hasRidden = false;
  for (const { nodes, bill, metrics } of runs) {
    for (const { leg, transitS, parkingS } of nodes.filter((node) => node.leg.ride)) {
      const rideS = transitS - parkingS;
      metrics.total_public_transport_distance_m += leg.metres;
      metrics.total_public_transport_duration_s += rideS;
      metrics.total_public_transport_distance_cost += (fares.km * leg.metres) / KILOMETRE_M;
      metrics.total_public_transport_duration_cost += (fares.hour * rideS) / HOUR_S;
      metrics.total_public_transport_edges_cost += fares.edge;
      if (!hasRidden) metrics.total_public_transport_runs_cost = fares.day;
      hasRidden = true;
    }
    bill.public_transport =
      metrics.total_public_transport_distance_cost +
      metrics.total_public_transport_duration_cost +
      metrics.total_public_transport_edges_cost +
      metrics.total_public_transport_runs_cost;
  }
}
