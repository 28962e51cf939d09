// Compiles the earlier plan: where each visit was, its pins, and the times given for fixed days.
import type { EarlierDay, EarlierNode, GivenTimes } from '../model/earlier.ts';
import { blankSharedPlan, Mark, type Plan } from '../model/plan.ts';
import { type GivenColumns, NodeKind, Pin, type VisitColumns } from '../model/problem.ts';
import type { Scenario } from '../model/scenario.ts';
import { floats, integers, offsets } from './columns.ts';
import { isUnderway, pastOf } from './underway.ts';

const routeOf = (scenario: Scenario, { employee, day }: EarlierDay): number =>
  employee * scenario.dayCount + day;
const isFixed = (scenario: Scenario, { employee, day }: EarlierDay): boolean =>
  scenario.employees[employee].fixedDays?.[day] === 1;

/** Also fills in the visits' `earlierRoute` and `pins`. */
export function compileEarlierPlan(scenario: Scenario, firstVisit: Int32Array, visits: VisitColumns): Plan {
  const plan = blankSharedPlan(visits.location.length);
  for (const earlier of scenario.earlierDays) {
    let position = 0;
    for (const run of earlier.runs) {
      const runStart = position;
      for (const node of run.nodes) {
        if (node.kind !== 'visit') continue;
        const visit = firstVisit[node.location] + node.visitIndex;
        plan.routes[visit] = routeOf(scenario, earlier);
        plan.marks[visit] =
          (position === runStart && position > 0 ? Mark.opensRun : 0) |
          (earlier.endsAway ? Mark.endsAway : 0);
        plan.positions[visit] = position++;
        visits.earlierRoute[visit] = plan.routes[visit];
        visits.pins[visit] |=
          (node.fixedDay ? Pin.day : 0) |
          (node.fixedEmployee ? Pin.employee : 0) |
          (node.undroppable || node.isPast || isFixed(scenario, earlier) ? Pin.undroppable : 0);
      }
    }
  }
  return plan;
}

export function compileGivenTimes(scenario: Scenario, firstVisit: Int32Array): GivenColumns {
  const byRoute = new Array<GivenNode[]>(scenario.employees.length * scenario.dayCount).fill([]);
  for (const earlier of scenario.earlierDays) {
    if (isFixed(scenario, earlier))
      byRoute[routeOf(scenario, earlier)] = givenNodes(scenario, earlier, firstVisit);
    else if (isUnderway(scenario, earlier.employee, earlier.day))
      byRoute[routeOf(scenario, earlier)] = givenNodes(scenario, pastOf(earlier), firstVisit);
  }
  const nodes = byRoute.flat();
  return {
    firstNode: offsets(byRoute, (route) => route.length),
    kind: integers(nodes, (node) => node.kind),
    subject: integers(nodes, (node) => node.subject),
    arrivalS: floats(nodes, (node) => node.arrivalS),
    serviceStartS: floats(nodes, (node) => node.serviceStartS),
  };
}

interface GivenNode {
  kind: number;
  subject: number;
  arrivalS: number;
  serviceStartS: number;
}

function givenNodes(scenario: Scenario, earlier: EarlierDay, firstVisit: Int32Array): GivenNode[] {
  const employee = scenario.employees[earlier.employee];
  const addressOf = (node?: EarlierNode) =>
    node?.kind === 'visit' ? scenario.locations[node.location].address : Number.NaN;

  function identify(node: EarlierNode): [subject: number, serviceS: number] {
    if (node.kind === 'break') return [node.breakIndex, employee.breaks[node.breakIndex].durationS];
    const location = scenario.locations[node.location];
    return node.kind === 'base'
      ? [node.location, location.serviceS * employee.serviceMultiplier]
      : [
          firstVisit[node.location] + node.visitIndex,
          location.visits[node.visitIndex].serviceS * employee.serviceMultiplier,
        ];
  }

  return earlier.runs.flatMap(({ nodes }) =>
    nodes.map((node, index) => {
      const [subject, serviceS] = identify(node);
      // A later visit of a stop reports the stop's arrival, which says nothing of its own start.
      const joinsStop = addressOf(node) === addressOf(nodes[index - 1]);
      const arrivalS = joinsStop ? Number.NaN : (node.planned.arrivalS ?? node.actual.arrivalS ?? Number.NaN);
      const serviceStartS =
        statedStart(node.planned, serviceS) ??
        statedStart(node.actual, serviceS) ??
        arrivalS + (node.planned.waitingS ?? Number.NaN);
      return { kind: NodeKind[node.kind], subject, arrivalS, serviceStartS };
    }),
  );
}

function statedStart({ serviceStartS, departureS }: GivenTimes, serviceS: number): number | undefined {
  return serviceStartS ?? (departureS === undefined ? undefined : departureS - serviceS);
}
