// `add` and `remove`: the locations and employees of the next request.
import type { Id } from '../../solver/model/index.ts';
import { stringifyExactly } from '../json.ts';
import { TEXTS } from '../messages/index.ts';
import { addDays } from '../request/dates.ts';
import { DEFAULT_WORKING_DAY } from '../request/defaults.ts';
import type { RequestLocation } from '../request/schema/location.ts';
import { sendAway } from './absences.ts';
import { type Draft, forgetNumbers, hasBegun } from './draft.ts';
import { byKey, keyOf, keysOf } from './ids.ts';
import { takeOut, type Visit, visitsByLocation } from './itinerary.ts';

type List = 'locations' | 'employees';

/** Where the planner hired the team, a replan that speaks of employees makes those whom it hired the team. */
export function nameHiredTeam({ replan: { absences, add, remove }, request, runs }: Draft): void {
  if (request.employees || !(absences?.length || add?.employees?.length || remove?.employees?.length)) return;
  const hired = new Set(runs.map((run) => run.employeeId));
  request.employees = [...hired].map((id) => ({ id, working_days: [{ ...DEFAULT_WORKING_DAY }] }));
}

export function addEntries(draft: Draft): void {
  const { request, replan } = draft;
  const old = { locations: byKey(request.locations), employees: keysOf(request.employees) };
  const locations = structuredClone(replan.add?.locations ?? []);
  // When a location was last seen is a fact of the plans so far, which a new entry need not repeat.
  for (const entry of locations) {
    const known = old.locations.get(keyOf(entry.id))?.last_visit_date;
    if (known && known > (entry.last_visit_date ?? '')) entry.last_visit_date = known;
  }
  request.locations = merge('locations', request.locations, locations, draft);
  request.employees &&= merge(
    'employees',
    request.employees,
    structuredClone(replan.add?.employees ?? []),
    draft,
  );

  const [replaced, retrained] = [byKey(locations), keysOf(replan.add?.employees)];
  forgetNumbers(draft, (id) => replaced.has(keyOf(id)));
  const appointmentsOf = (entry?: RequestLocation) => stringifyExactly(entry?.extensions?.appointments ?? []);
  for (const run of draft.runs) {
    const keys = run.calls.map(({ node }) => keyOf(node.value.id ?? ''));
    const isAltered = retrained.has(keyOf(run.employeeId)) || keys.some((key) => replaced.has(key));
    run.calls.forEach((call, index) => {
      // The past took as long as it took, whatever the new entries would make of it.
      if (isAltered && hasBegun(draft, run, call)) call.isActual = true;
      const entry = replaced.get(keys[index]);
      if (entry && appointmentsOf(entry) !== appointmentsOf(old.locations.get(keys[index])))
        call.pins = undefined;
    });
  }
}

function merge<Entry extends { id: Id }>(
  list: List,
  entries: Entry[],
  added: Entry[],
  draft: Draft,
): Entry[] {
  const merged = byKey(entries);
  const seen = new Set<string>();
  added.forEach((entry, index) => {
    const key = keyOf(entry.id);
    if (seen.has(key))
      draft.findings.fault(['add', list, index, 'id'], TEXTS.faults.duplicateId(`add.${list}`));
    seen.add(key);
    merged.set(key, entry);
  });
  draft.gone[list] = draft.gone[list].filter((id) => !seen.has(keyOf(id)));
  return [...merged.values()];
}

export function removeEntries(draft: Draft): void {
  const { replan, request, findings, gone } = draft;
  for (const list of ['locations', 'employees'] as const) {
    const [known, added] = [keysOf(request[list]), keysOf(replan.add?.[list])];
    replan.remove?.[list]?.forEach((id, index) => {
      const path = ['remove', list, index];
      if (added.has(keyOf(id))) findings.fault(path, TEXTS.replan.addedAndRemoved(id));
      else if (known.has(keyOf(id))) gone[list].push(id);
      else findings.fault(path, TEXTS.faults.unknownId(id, list));
    });
  }
  removeEmployees(draft);
  removeLocations(draft);
}

function removeLocations(draft: Draft): void {
  const { request, gone } = draft;
  const keys = new Set(gone.locations.map(keyOf));
  const planned = visitsByLocation(draft.runs);
  const leavers = new Set(gone.employees.map(keyOf));
  // The base of one who has left stays as long as their past routes do.
  const homes = new Set(
    request.employees
      ?.filter(({ id }) => leavers.has(keyOf(id)))
      .flatMap(({ start_at, finish_at }) => [start_at ?? [], finish_at ?? []].flat().map(keyOf)),
  );
  request.locations = request.locations.flatMap((location) => {
    if (!keys.has(keyOf(location.id)) || homes.has(keyOf(location.id))) return [location];
    const visits = planned.get(keyOf(location.id)) ?? [];
    const made = visits.filter(({ run, call }) => hasBegun(draft, run, call));
    for (const visit of visits.slice(made.length)) takeOut(visit);
    return made.length > 0 ? [closeLocation(location, made)] : [];
  });
  forgetNumbers(draft, (id) => keys.has(keyOf(id)));
  const listed = keysOf(request.locations);
  gone.locations = gone.locations.filter((id) => listed.has(keyOf(id)));
  for (const run of draft.runs) {
    run.calls = run.calls.filter(
      ({ node: { value } }) => value.id === undefined || listed.has(keyOf(value.id)),
    );
  }
}

/** Asks for the visits that were made, and no more. */
function closeLocation(location: RequestLocation, made: Visit[]): RequestLocation {
  const { allowed_days, denied_days, preferred_days, mandatory_days, last_visit_date, ...undated } = location;
  const { min_days_between_visits, max_days_between_visits, penalty, visits, extensions, ...plain } = undated;
  const { every_days, appointments, ...otherExtensions } = extensions ?? {};
  const kinds = visits?.length
    ? made.map(({ call }, index) => visits[(call.node.value.visit_index ?? index) % visits.length])
    : undefined;
  return {
    ...plain,
    visit_count: made.length,
    visits: kinds?.map(({ title, service_duration_s }) => ({ title, service_duration_s })),
    extensions: extensions && otherExtensions,
  };
}

function removeEmployees(draft: Draft): void {
  const { request, gone, extensions, findings } = draft;
  if (gone.employees.length === 0) return;
  const keys = new Set(gone.employees.map(keyOf));
  const isGone = (id: Id) => keys.has(keyOf(id));
  const dates = Array.from({ length: request.options.planning_days }, (_, day) =>
    addDays(request.options.date, day),
  );
  for (const run of draft.runs.filter(({ employeeId }) => isGone(employeeId))) {
    run.calls = run.calls.filter((call) => hasBegun(draft, run, call));
  }
  draft.runs = draft.runs.filter((run) => !isGone(run.employeeId) || run.calls.some((call) => call.isVisit));
  const working = new Set(draft.runs.map((run) => keyOf(run.employeeId)));
  request.employees = request.employees?.filter(({ id }) => !isGone(id) || working.has(keyOf(id)));
  gone.employees = gone.employees.filter((id) => working.has(keyOf(id)));
  for (const employee of request.employees ?? []) if (isGone(employee.id)) sendAway(employee, dates, draft);
  if (request.employees?.every(({ id }) => isGone(id)))
    findings.fault(['remove', 'employees'], TEXTS.replan.nobodyLeft);

  const listed = keysOf(request.employees);
  extensions.breaks &&= extensions.breaks.flatMap((rest) => {
    const takers = rest.employees?.filter((id) => listed.has(keyOf(id)) || !isGone(id));
    return rest.employees?.length && takers?.length === 0 ? [] : [{ ...rest, employees: takers }];
  });
  const closed = new Set(gone.locations.map(keyOf));
  for (const location of request.locations) {
    const { id, extensions: own } = location;
    for (const appointment of own?.appointments ?? []) {
      if (appointment.employee_id !== undefined && isGone(appointment.employee_id))
        appointment.employee_id = undefined;
    }
    if (!own?.employees?.length) continue;
    own.employees = own.employees.filter((employee) => !isGone(employee));
    if (own.employees.length === 0 && !closed.has(keyOf(id)))
      findings.warn(['remove', 'employees'], TEXTS.replan.openToAll(id));
  }
}
