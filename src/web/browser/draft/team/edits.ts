// What the planner changes of the team, and the request that comes of it.
import { DEFAULT_WORKING_DAY } from '../../../../request/defaults.ts';
import type { PlanningRequest, Point, RequestEmployee, RequestLocation } from '../../api/types.ts';
import { say } from '../../common/language.ts';
import { freeId } from '../../replan/edits.ts';

type Id = RequestEmployee['id'];
export type Days = NonNullable<RequestEmployee['vacations']>;

export interface Hours {
  from: string;
  to: string;
}

/** What is left out stays as the file has it. */
export interface MemberEdit {
  name?: string;
  /** Where the day starts and ends: at a point, at the base with this id or, if empty, at a visit. */
  home?: Point | string;
  hours?: Hours;
  daysOff?: Days;
  isAdded?: boolean;
  isRemoved?: boolean;
}

export interface TeamEdits {
  /** By the employee's id in the file, or the name that they were added under. */
  members: Map<string, MemberEdit>;
  holidays?: Days;
}

export interface Member {
  key: string;
  /** Before the edit. */
  entry: RequestEmployee;
  edit: MemberEdit;
}

/** The file's employees and the added ones, who start with the hours and the base of the first. */
export function membersOf({ employees = [] }: PlanningRequest, { members }: TeamEdits): Member[] {
  const entries = new Map(employees.map((entry) => [String(entry.id), entry]));
  for (const [key, { isAdded }] of members) {
    if (isAdded && !entries.has(key)) entries.set(key, newcomer(key, employees));
  }
  return [...entries].map(([key, entry]) => ({ key, entry, edit: members.get(key) ?? {} }));
}

export function newcomer(id: string, colleagues: RequestEmployee[]): RequestEmployee {
  const { working_days = [DEFAULT_WORKING_DAY], start_at, finish_at, cost } = colleagues.at(0) ?? {};
  return { id, working_days, start_at, finish_at, cost };
}

/** Undefined where the shifts differ, or are more than a start and an end. */
export function hoursOf({
  working_days: shifts = [DEFAULT_WORKING_DAY],
}: RequestEmployee): Hours | undefined {
  const spans = shifts.map((shift) => `${shift.start_time}-${shift.max_finish_time}`);
  const [, from, to] = /^(\d\d:\d\d)(?::00)?-(\d\d:\d\d)(?::00)?$/.exec(spans[0]) ?? [];
  return from && new Set(spans).size === 1 ? { from, to } : undefined;
}

/** Gives the request itself if no edit bears on it. */
export function withTeam(request: PlanningRequest, edits: TeamEdits): PlanningRequest {
  const { holidays } = edits;
  const dated = holidays
    ? { ...request, options: { ...request.options, non_working_days: holidays } }
    : request;
  const members = membersOf(request, edits);
  if (!members.some(({ key }) => edits.members.has(key))) return dated;

  const locations = new Map(request.locations.map((location) => [String(location.id), location]));
  const staying = members.filter(({ edit }) => !edit.isRemoved);
  const employees = staying.map((member) => editEmployee(member, locations));
  const ids = new Map(staying.map(({ key }, index) => [key, employees[index].id]));
  return withIds(
    { ...dated, locations: [...locations.values()], employees: employees.length > 0 ? employees : undefined },
    ids,
  );
}

/** Adds the employee's home, if they have one, to `locations`. */
function editEmployee({ entry, edit }: Member, locations: Map<string, RequestLocation>): RequestEmployee {
  const { name, home, hours, daysOff } = edit;
  const employee = { ...entry };
  // A newer list will still call them by the file's name.
  if (name) Object.assign(employee, { id: name, ref: entry.ref ?? String(entry.id) });
  if (typeof home === 'object') {
    const title = say.draft.team.homeOf(String(employee.id));
    const id = freeId(title, locations);
    locations.set(id, { id, title, type: 'base', point: home });
    employee.start_at = employee.finish_at = id;
  } else if (home !== undefined) employee.start_at = employee.finish_at = locations.get(home)?.id;
  if (hours) {
    const times = {
      start_time: hours.from,
      max_finish_time: `${hours.to <= hours.from ? '1.' : ''}${hours.to}`,
    };
    employee.working_days = (entry.working_days ?? [DEFAULT_WORKING_DAY]).map((shift) => ({
      ...shift,
      ...times,
    }));
  }
  if (daysOff) employee.vacations = daysOff;
  return employee;
}

/** Follows each new name wherever the request names an employee. What named someone who left is open to all. */
function withIds(request: PlanningRequest, ids: Map<string, Id>): PlanningRequest {
  const { locations, initial_routes: routes, extensions } = request;
  const idOf = (id?: Id) => ids.get(String(id));
  const idsOf = (list?: Id[]) => {
    const kept = list?.flatMap((id) => idOf(id) ?? []);
    return kept?.length ? kept : undefined;
  };
  const owned = <Entry extends { employee_id?: Id }>(entries: Entry[]): Entry[] =>
    entries.flatMap((entry) => {
      if (entry.employee_id === undefined) return entry;
      const id = idOf(entry.employee_id);
      return id === undefined ? [] : { ...entry, employee_id: id };
    });
  const { breaks, previous } = extensions ?? {};
  return {
    ...request,
    locations: locations.map(({ extensions: own, ...location }) => ({
      ...location,
      extensions: own && {
        ...own,
        employees: idsOf(own.employees),
        appointments: own.appointments?.map((each) => ({ ...each, employee_id: idOf(each.employee_id) })),
      },
    })),
    initial_routes: routes && owned(routes),
    extensions: extensions && {
      ...extensions,
      breaks: breaks
        ?.filter(({ employees }) => !employees?.length || idsOf(employees))
        .map((rest) => ({ ...rest, employees: idsOf(rest.employees) })),
      previous: previous && {
        ...previous,
        habits: owned(previous.habits),
        gone_employees: idsOf(previous.gone_employees) ?? [],
      },
    },
  };
}
