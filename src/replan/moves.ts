// `moves`: visits that a planner has put somewhere by hand, and that are pinned there.
import type { Id, Point } from '../../solver/model/index.ts';
import { TEXTS } from '../messages/index.ts';
import type { Path } from '../request/path.ts';
import type { RequestLocation } from '../request/schema/location.ts';
import { type Draft, elapsedOn, hasBegun, isInPeriod } from './draft.ts';
import { byKey, keyOf, keysOf } from './ids.ts';
import { type Run, takeOut, type Visit, visitsByLocation } from './itinerary.ts';
import { findVisit } from './missed.ts';

const PINS = { fixed_day: true, fixed_employee: true, undroppable: true };

interface Move {
  visit: Visit;
  date: string;
  employeeId: Id;
  path: Path;
}

/** All at once, so that two visits may change places. */
export function moveVisits(draft: Draft): void {
  const { replan, request, findings } = draft;
  if (!replan.moves?.length) return;
  const planned = visitsByLocation(draft.runs);
  const locations = byKey(request.locations);
  const team = keysOf(request.employees ?? draft.earlier.scenario.employees);
  const moves = new Map<Visit, Move>();
  replan.moves.forEach(({ to, ...naming }, index) => {
    const path = ['moves', index];
    const visit = findVisit(planned, naming, path, draft);
    if (!visit) return;
    if (moves.has(visit)) findings.fault(path, TEXTS.replan.movedTwice);
    const move = {
      visit,
      date: to.date ?? naming.date,
      employeeId: to.employee_id ?? visit.run.employeeId,
      path,
    };
    checkMove(move, locations.get(keyOf(visit.id)), team, draft);
    moves.set(visit, move);
  });
  for (const { visit, date, path } of moves.values()) {
    const isThere = (other: Visit) => other !== visit && (moves.get(other) ?? other.run).date === date;
    if (planned.get(keyOf(visit.id))?.some(isThere))
      findings.fault([...path, 'to', 'date'], TEXTS.replan.dayTaken(visit.id, date));
  }
  findings.stopOnFaults();

  for (const { visit } of moves.values()) takeOut(visit);
  for (const move of moves.values()) putIn(move, locations, draft);
  for (const visits of visitsByLocation(draft.runs).values()) numberInOrder(visits);
}

function checkMove(
  { visit, date, employeeId, path }: Move,
  location: RequestLocation | undefined,
  team: Set<string>,
  draft: Draft,
): void {
  const { findings } = draft;
  const { id, run, call } = visit;
  if (hasBegun(draft, run, call)) findings.fault(path, TEXTS.replan.alreadyMade(id, run.date));
  else if (elapsedOn(draft, date) === Infinity)
    findings.fault([...path, 'to', 'date'], TEXTS.replan.intoThePast(date));
  else if (!isInPeriod(draft, date)) findings.fault([...path, 'to', 'date'], TEXTS.replan.outOfPeriod(date));
  if (!team.has(keyOf(employeeId)))
    findings.fault([...path, 'to', 'employee_id'], TEXTS.faults.unknownId(employeeId, 'employees'));
  const appointment = location?.extensions?.appointments?.find((each) => each.date === run.date);
  const breaksIt = date !== run.date || keyOf(appointment?.employee_id ?? employeeId) !== keyOf(employeeId);
  if (appointment && breaksIt) findings.fault(path, TEXTS.replan.isAppointment(id, run.date));
}

function putIn(
  { visit, date, employeeId }: Move,
  locations: Map<string, RequestLocation>,
  draft: Draft,
): void {
  const lookups = new Map(draft.extensions.geocoded?.map(({ address, point }) => [address, point]));
  function pointOf(id?: Id): Point | undefined {
    const location = id === undefined ? undefined : locations.get(keyOf(id));
    return location?.point ?? lookups.get(location?.address ?? '');
  }
  let run: Run | undefined = draft.runs.findLast(
    (each) => each.date === date && keyOf(each.employeeId) === keyOf(employeeId),
  );
  if (!run || isOver(run, draft)) {
    run = { date, employeeId, calls: [] };
    draft.runs.push(run);
  }
  const { calls } = run;
  const elapsedS = elapsedOn(draft, date);
  // A day that gets a new visit is timed anew, from the end of what has begun.
  const first = calls.findLastIndex(({ times }) => times && times.startS < elapsedS) + 1;
  for (const call of calls.slice(first)) call.times = undefined;
  const points = calls.map(({ node }) => pointOf(node.value.id));
  const point = pointOf(visit.id);
  const detours = Array.from({ length: calls.length + 1 }, (_, place) => {
    const [before, after] = [points.slice(0, place).findLast(Boolean), points.slice(place).find(Boolean)];
    return place < first ? Infinity : apart(before, point) + apart(point, after) - apart(before, after);
  });
  calls.splice(detours.indexOf(Math.min(...detours)), 0, {
    node: visit.call.node,
    isVisit: true,
    pins: PINS,
  });
}

/** Whether it has reached its base again. */
function isOver(run: Run, draft: Draft): boolean {
  const last = run.calls.at(-1);
  return last !== undefined && !last.isVisit && last.node.type !== 'break' && hasBegun(draft, run, last);
}

/** Roughly, in degrees: this only chooses where the search starts. */
function apart(from: Point | undefined, to: Point | undefined): number {
  if (!from || !to) return 0;
  return Math.hypot(from.lat - to.lat, (from.lon - to.lon) * Math.cos((from.lat * Math.PI) / 180));
}

/** Visits are made in order, so one that is moved past another takes its number. */
function numberInOrder(visits: Visit[]): void {
  const numbers = visits.flatMap(({ call }) => call.node.value.visit_index ?? []).sort((a, b) => a - b);
  visits.forEach(({ call }, place) => {
    call.node.value.visit_index = numbers[place];
  });
}
