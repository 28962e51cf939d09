// How a newer list differs from a plan's customers, and the replan that takes it over.
import { stringifyExactly } from '../../../../json.ts';
import type { PlanningRequest, Replan, RequestEmployee, RequestLocation } from '../../api/types.ts';
import { hasBegun, nowOf } from '../../plan/now.ts';
import { visitorsOf } from '../../plan/places.ts';
import type { Plan } from '../../plan/plan.ts';
import { freeId, shared } from '../../replan/edits.ts';

/** A location's fields and those of its `extensions`, side by side. */
export type Fields = Omit<RequestLocation, 'extensions'> & NonNullable<RequestLocation['extensions']>;
export type Field = keyof Fields;

export interface Difference {
  kind: 'added' | 'changed' | 'removed';
  /** As it will be, or as it was last. */
  entry: RequestLocation;
  changes: { field: Field; from: Fields; to: Fields }[];
}

/** They say one thing in several ways, so a list that has one of them replaces them all. */
const KINDRED: Field[][] = [
  ['every_days', 'visit_count'],
  ['opening_hours', 'time_window', 'hard_time_window', 'hard_window', 'time_windows'],
];

const fieldsOf = ({ extensions, ...own }: RequestLocation): Fields => ({ ...own, ...extensions });
const isSame = (a: unknown, b: unknown) => stringifyExactly([a]) === stringifyExactly([b]);

/** A list with no ids is matched by name and address, as its rows' numbers shift. */
const keyOf = ({ id, title, address, point }: RequestLocation, hasIds: boolean): string =>
  hasIds ? String(id) : JSON.stringify([title, address ?? (title ? undefined : point)]);

/**
 * The list speaks only of what it has a column for: all else, such as appointments, stays as the plan has it.
 * A visit of no length is one whose row gives none. It keeps its length or, if it is new, takes `usualS`.
 */
export function findDifferences(
  plan: PlanningRequest,
  list: PlanningRequest,
  { hasIds, usualS }: { hasIds: boolean; usualS: number },
): Difference[] {
  const gone = new Set(plan.extensions?.previous?.gone_locations.map(String));
  const current = plan.locations.filter(({ id }) => !gone.has(String(id)));
  const unmatched = Map.groupBy(current, (location) => keyOf(location, hasIds));
  const taken = new Map(plan.locations.map((location) => [String(location.id), location]));
  const rows = list.locations.map((row) => withTeamIds(row, plan));
  const stated = statedFields(rows);

  const differences = rows.flatMap((row): Difference | [] => {
    const known = unmatched.get(keyOf(row, hasIds))?.shift();
    if (known) {
      const entry = merge(known, row, stated);
      const [from, to] = [fieldsOf(known), fieldsOf(entry)];
      const changes = [...stated].flatMap((field) =>
        isSame(from[field], to[field]) ? [] : { field, from, to },
      );
      return changes.length > 0 ? { kind: 'changed', entry, changes } : [];
    }
    const id = hasIds ? row.id : freeId(row.title ?? String(row.id), taken);
    const entry = row.service_duration_s === 0 ? { ...row, id, service_duration_s: usualS } : { ...row, id };
    taken.set(String(id), entry);
    return { kind: 'added', entry, changes: [] };
  });
  // Homes and offices belong to the team, which a list of customers need not name.
  const missing = [...unmatched.values()].flat().filter(({ type }) => type !== 'base');
  return [
    ...missing.map((entry): Difference => ({ kind: 'removed', entry, changes: [] })),
    ...differences.sort((a, b) => a.kind.localeCompare(b.kind)),
  ];
}

function statedFields(rows: RequestLocation[]): Set<Field> {
  const stated = new Set(rows.flatMap((row) => Object.keys(fieldsOf(row)) as Field[]));
  for (const fields of KINDRED) {
    if (fields.some((field) => stated.has(field))) for (const field of fields) stated.add(field);
  }
  return stated.add('point');
}

function merge(known: RequestLocation, row: RequestLocation, stated: Set<Field>): RequestLocation {
  const unstated = <Part extends object>(part?: Part) =>
    Object.fromEntries(Object.entries(part ?? {}).filter(([field]) => !stated.has(field as Field)));
  return {
    ...unstated(known),
    ...row,
    id: known.id,
    point: row.point ?? (row.address === known.address ? known.point : undefined),
    service_duration_s: row.service_duration_s || known.service_duration_s,
    // The plans so far may know of a later visit than the list.
    last_visit_date: [known.last_visit_date, row.last_visit_date].filter(Boolean).sort().at(-1),
    extensions: { ...unstated(known.extensions), ...row.extensions },
  };
}

/** An employee who was renamed on the page has the list's name as `ref`. */
function findEmployee({ employees = [] }: PlanningRequest, name: RequestEmployee['id']) {
  const isNamed = (text?: RequestEmployee['id']) => String(text).toLowerCase() === String(name).toLowerCase();
  return employees.find(({ id }) => isNamed(id)) ?? employees.find(({ ref }) => ref && isNamed(ref));
}

function withTeamIds(row: RequestLocation, plan: PlanningRequest): RequestLocation {
  const employees = row.extensions?.employees?.map((name) => findEmployee(plan, name)?.id ?? name);
  return employees ? { ...row, extensions: { ...row.extensions, employees } } : row;
}

/** Those whom the differences name and the plan lacks. They start at their first visit. */
export function findNewcomers(plan: PlanningRequest, differences: Difference[]): RequestEmployee[] {
  const named = differences.flatMap(
    ({ kind, entry }) => (kind !== 'removed' && entry.extensions?.employees) || [],
  );
  const { working_days, cost } = plan.employees?.at(0) ?? {};
  return [...new Set(named)]
    .filter((id) => !findEmployee(plan, id))
    .map((id) => ({ id, working_days, cost }));
}

export function toReplan(plan: Plan, differences: Difference[]): Replan {
  const removed = differences.filter(({ kind }) => kind === 'removed');
  const others = differences.filter(({ kind }) => kind !== 'removed');
  return {
    add: {
      locations: others.map((difference) => handedOver(plan, difference)),
      employees: findNewcomers(plan.request, differences),
    },
    remove: { locations: removed.map(({ entry }) => entry.id) },
  };
}

/** By default one employee makes all of a customer's visits, which would shut a new rep out once one is past. */
function handedOver(plan: Plan, { entry, changes }: Difference): RequestLocation {
  const place = plan.places.get(String(entry.id));
  if (!place || !changes.some(({ field }) => field === 'employees')) return entry;
  const past = place.visits.filter((visit) => hasBegun(visit, nowOf(plan)));
  return past.length > 0
    ? shared({ ...place, entry }, visitorsOf({ ...place, visits: past }).length + 1)
    : entry;
}
