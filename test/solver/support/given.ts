// Reports on a schedule that a test writes out, with no search.
import { parkingBetween } from '../../../solver/model/parking.ts';
import { measureLeg } from '../../../solver/model/travel.ts';
import { writeReport } from '../../../solver/report/index.ts';
import { MESSAGES } from '../../../src/messages/index.ts';
import { acceptRequest } from '../../../src/request/index.ts';
import { travelWithoutRouter } from '../../../src/travel/index.ts';
import { clock } from './street.ts';

/**
 * `nodes` reads like 'base a b#1 break c@14:00 base | base d base': `|` parts the runs, `@` gives a start of
 * service (else it starts on arrival), and `#` a visit index (else the location's next). `employee` counts from 1.
 */
export const workday = (day, nodes, { employee = 1, start = '09:00' } = {}) => ({
  day,
  nodes,
  employee,
  start,
});

/** Visits that are on none of the days are dropped. */
export function reportOn(request, workdays, { language = 'en', code = 'CHEAPER_TO_DROP', cutOff = [] } = {}) {
  const { scenario, tables } = acceptRequest(request, language);
  const travel = travelWithoutRouter(scenario, tables);
  if (cutOff.length > 0)
    travel.tables.driving.cutOff = Uint8Array.from(scenario.locations, ({ id }) => cutOff.includes(id));
  const unmade = scenario.locations.map((location) => new Set(location.visits.keys()));
  const days = workdays.map((written) => scheduleDay(scenario, travel, written, unmade));
  const dropped = unmade.flatMap((visits, location) =>
    [...visits].map((visitIndex) => ({ location, visitIndex, code })),
  );
  return writeReport(scenario, travel, { days, dropped }, MESSAGES[language].report);
}

function scheduleDay(scenario, travel, { day, nodes, employee: number, start }, unmade) {
  const employee = scenario.employees[number - 1];
  let timeS = clock(start);
  let here: number | undefined;
  const runs = nodes.split(' | ').map((run) =>
    run.split(' ').map((word) => {
      const [name, time] = word.split('@');
      const { serviceS, ...node } = readNode(scenario, employee, name, unmade);
      timeS += measureLeg(travel, employee, here, node.location).seconds;
      if (node.kind === 'visit') timeS += parkingBetween(scenario.locations, here, node.location);
      const serviceStartS = time ? clock(time) : timeS;
      timeS = serviceStartS + serviceS;
      here = node.location ?? here;
      return { ...node, serviceStartS };
    }),
  );
  return { employee: number - 1, day, startS: clock(start), runs };
}

function readNode(scenario, employee, name, unmade) {
  const [id, index] = name.split('#');
  if (id === 'break') return { kind: 'break', breakIndex: 0, serviceS: employee.breaks[0].durationS };
  const location = scenario.locations.findIndex((candidate) => candidate.id === id);
  const { isBase, serviceS, visits } = scenario.locations[location];
  if (isBase) return { kind: 'base', location, serviceS: serviceS * employee.serviceMultiplier };
  const visitIndex = index ? Number(index) : Math.min(...unmade[location]);
  unmade[location].delete(visitIndex);
  return {
    kind: 'visit',
    location,
    visitIndex,
    serviceS: visits[visitIndex].serviceS * employee.serviceMultiplier,
  };
}
