// The nodes of one earlier run, less those that the task no longer has.
import type { EarlierNode, Employee, GivenTimes } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { toSeconds } from '../clock.ts';
import type { Path } from '../path.ts';
import type { InitialNode } from '../schema/earlier-plan.ts';
import type { ScenarioContext } from './context.ts';
import type { VisitNumbers } from './earlier-visits.ts';

interface RunDay {
  employee: Employee;
  isFixed: boolean;
  /** On the day of `now`, times tell what has begun. */
  isToday: boolean;
  pastNodes: number;
  /** Indexes of the breaks that the day has not had yet. */
  breaksLeft: Set<number>;
  numbers: VisitNumbers;
}

const ACTUAL_TIMES = [
  'actual_arrival_time_s',
  'actual_service_start_time_s',
  'actual_departure_time_s',
] as const;

const secondsOf = (time: number | string | undefined) => (typeof time === 'string' ? toSeconds(time) : time);

export function readNodes(
  route: InitialNode[],
  path: Path,
  day: RunDay,
  context: ScenarioContext,
): EarlierNode[] {
  const { locations, locationIds, findings } = context;
  const isPlace = ({ node }: InitialNode) => node.type !== 'break';
  const [first, last] = [route.findIndex(isPlace), route.findLastIndex(isPlace)];

  return route.flatMap((given, index): EarlierNode[] => {
    const nodePath = [...path, index];
    const { value } = given.node;
    const isPast = index < day.pastNodes;
    const actual = actualTimes(given, nodePath, day.isFixed || isPast, context);
    const times = { planned: plannedTimes(given), actual, isPast };
    if (!isPlace(given)) {
      if (value.pause) return [];
      const breakIndex = findBreak(given, times.planned, day);
      if (day.breaksLeft.delete(breakIndex)) return [{ kind: 'break', breakIndex, ...times }];
      findings.warn(nodePath, TEXTS.warnings.breakGone);
      return [];
    }
    if (value.id === undefined)
      return findings.refuse([...nodePath, 'node', 'value', 'id'], TEXTS.shape.required('id'));
    const location = locationIds.find(value.id);
    if (location === undefined) {
      findings.warn(nodePath, TEXTS.warnings.locationGone(value.id));
      return [];
    }
    if (locations[location].isBase) {
      const { startAt, finishAt } = day.employee;
      const isInPlace =
        (index === first && location === startAt) || (index === last && location === finishAt);
      if (isInPlace) return [{ kind: 'base', location, ...times }];
      findings.warn(nodePath, TEXTS.warnings.baseOutOfPlace(value.id));
      return [];
    }
    const visitIndex = day.numbers.get(value);
    const { fixed_day: fixedDay = false, fixed_employee: fixedEmployee = false, undroppable = false } = value;
    if (visitIndex === undefined) return [];
    const hasTime = (times.planned.serviceStartS ?? times.planned.arrivalS) !== undefined;
    if (fixedDay && hasTime && !day.isFixed && !day.isToday)
      findings.warn(nodePath, TEXTS.warnings.pinnedTimeIgnored);
    return [{ kind: 'visit', location, visitIndex, fixedDay, fixedEmployee, undroppable, ...times }];
  });
}

/** By its stated index, else the first break left whose window has not closed. */
function findBreak({ node }: InitialNode, planned: GivenTimes, { employee, breaksLeft }: RunDay): number {
  const startS = planned.serviceStartS ?? planned.arrivalS ?? 0;
  return (
    node.value.break_index ?? [...breaksLeft].find((index) => employee.breaks[index].close >= startS) ?? -1
  );
}

function plannedTimes(given: InitialNode): GivenTimes {
  return {
    arrivalS: secondsOf(given.arrival_time_s),
    waitingS: given.waiting_duration_s,
    serviceStartS: secondsOf(given.service_start_time_s),
    departureS: secondsOf(given.departure_time_s),
  };
}

function actualTimes(
  given: InitialNode,
  path: Path,
  isFixed: boolean,
  { findings }: ScenarioContext,
): GivenTimes {
  if (isFixed) {
    const [arrivalS, serviceStartS, departureS] = ACTUAL_TIMES.map((field) => secondsOf(given[field]));
    return { arrivalS, serviceStartS, departureS };
  }
  for (const field of ACTUAL_TIMES) {
    if (given[field] !== undefined) findings.warn([...path, field], TEXTS.idle.notFixed);
  }
  return {};
}
