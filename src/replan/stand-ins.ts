// A location has one visitor by default. One whose employee is away, or has left, must be open to another.
import { groupBy, type Id } from '../../solver/model/index.ts';
import { TEXTS } from '../messages/index.ts';
import { daysBetween } from '../request/dates.ts';
import { Calendar } from '../request/interpret/calendar.ts';
import type { RequestLocation } from '../request/schema/location.ts';
import type { Habit, OwnLimits } from '../request/schema/previous.ts';
import { type Draft, hasBegun } from './draft.ts';
import { byKey, keyOf, keysOf } from './ids.ts';
import { type Visit, visitsByLocation } from './itinerary.ts';

/** Raises limits on visitors for as long as the period needs it, and returns what they were. */
export function allowStandIns(draft: Draft): OwnLimits[] {
  const { earlier, request, findings } = draft;
  const raised = byKey(earlier.request.extensions?.previous?.own_limits);
  const before = byKey(earlier.request.locations);
  const gone = new Set(draft.gone.employees.map(keyOf));
  const planned = visitsByLocation(draft.runs);
  const isDisplaced = displacedBy(draft);
  const opened: Id[] = [];

  const ownLimits = request.locations.flatMap((location): OwnLimits[] => {
    const key = keyOf(location.id);
    const isRestated = location.max_distinct_visitors !== before.get(key)?.max_distinct_visitors;
    const stated = (!isRestated && raised.get(key)) || location;
    const { id, max_distinct_visitors: distinct, max_total_employees: total } = stated;
    const most = Math.min(distinct ?? 1, total ?? Infinity);
    const visits = planned.get(key) ?? [];
    // The days that no plan has reached have no times, and no visitors yet.
    const visitors = new Set(visits.flatMap(({ run, call }) => (call.times ? keyOf(run.employeeId) : [])));
    const leavers = [...visitors].filter((visitor) => gone.has(visitor)).length;
    const isBoundByDefault = (distinct ?? total) === undefined && !request.options.allow_multiple_visitors;
    const needsOne = isBoundByDefault && visits.length > 1 && visits.some(isDisplaced);
    const extra = Math.max(raised.has(key) ? visitors.size - most : 0, leavers) + Number(needsOne);
    const isRaised = extra > 0 && mayRepeat(location);
    location.max_distinct_visitors = isRaised ? (distinct ?? 1) + extra : distinct;
    location.max_total_employees = isRaised && total !== undefined ? total + extra : total;
    if (needsOne) opened.push(id);
    return isRaised ? [{ id, max_distinct_visitors: distinct, max_total_employees: total }] : [];
  });
  if (opened.length > 0) findings.warn(['absences'], TEXTS.replan.standIns(opened.length, opened[0]));
  return ownLimits;
}

/** Whose each location is, where another may visit it for an absence. A move by hand gives it away for good. */
export function findRegulars(draft: Draft): Habit[] {
  const { earlier, replan, request, gone } = draft;
  const isDisplaced = displacedBy(draft);
  const displaced = [...visitsByLocation(draft.runs).values()]
    .filter(
      (visits) => visits.some(isDisplaced) && new Set(visits.map(({ run }) => run.employeeId)).size === 1,
    )
    .map(([{ id, run }]) => ({ id, employee_id: run.employeeId }));
  const known = replan.period ? [] : (earlier.request.extensions?.previous?.regulars ?? []);
  const handed = keysOf(replan.moves?.filter(({ to }) => to.employee_id !== undefined));
  const team = keysOf(request.employees);
  for (const id of gone.employees) team.delete(keyOf(id));
  return [...byKey([...displaced, ...known]).values()].filter(
    ({ id, employee_id }) => team.has(keyOf(employee_id)) && !handed.has(keyOf(id)),
  );
}

/** The earlier plan's visits as if nobody had stood in, for the next period to follow. */
export function visitsAsUsual({ runs, earlier }: Draft): Map<string, Visit[]> {
  const planned = visitsByLocation(runs);
  for (const { id, employee_id: employeeId } of earlier.request.extensions?.previous?.regulars ?? []) {
    for (const visit of planned.get(keyOf(id)) ?? []) visit.run = { ...visit.run, employeeId };
  }
  return planned;
}

const mayRepeat = ({ visit_count = 1, visits = [], mandatory_days = [], extensions }: RequestLocation) =>
  Math.max(visit_count, visits.length, mandatory_days.length, extensions?.appointments?.length ?? 0) > 1 ||
  extensions?.every_days !== undefined;

function displacedBy(draft: Draft): (visit: Visit) => boolean {
  const { options } = draft.request;
  const calendar = new Calendar(options);
  const absences = groupBy(draft.replan.absences ?? [], ({ employee_id }) => keyOf(employee_id));
  const awayDays = new Map(
    [...absences].map(([key, own]) => [key, calendar.match(own.flatMap(({ days }) => days))]),
  );
  return ({ run, call }) =>
    awayDays.get(keyOf(run.employeeId))?.[daysBetween(options.date, run.date)] === 1 &&
    !hasBegun(draft, run, call);
}
