// Settles what each location asks of this period, once the team and the earlier plan are known.
import type { Appointment, Id } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { placeAppointments, readAppointments } from './appointments.ts';
import type { ScenarioContext } from './context.ts';
import { Directory } from './directory.ts';
import { inOrder } from './due-days.ts';
import { weighLocations } from './importance.ts';
import { type Commitments, countDueVisits, firmDaysOf } from './intervals.ts';
import { isWhole, type Mentions, NO_MENTIONS } from './mentions.ts';
import { openDaysFinder } from './open-days.ts';
import { interpretDrop, limitVisits } from './visits.ts';

export function settleDemand(mentions: Map<number, Mentions>, context: ScenarioContext): void {
  const { request, locations } = context;
  const appointments = readPromises(context);
  const openDaysOf = openDaysFinder(context);
  const commitmentsOf = (index: number): Commitments => {
    const appointed = appointments.get(index) ?? [];
    const own = mentions.get(index) ?? NO_MENTIONS;
    const mandatory = locations[index].mandatoryDays;
    const reserved = mandatory ? [...mandatory.keys()].filter((day) => mandatory[day]) : [];
    // `options.fixed` prices a plan against what was asked of it, so there its visits decide nothing.
    const binding = request.options.fixed ? appointed : [...appointed, ...own.made];
    return {
      ...own,
      ownDays: inOrder([...appointed.map(({ day }) => day), ...reserved]),
      visitors: [...new Set(binding.flatMap(({ employee }) => employee ?? []))],
    };
  };
  for (const [index, own] of appointments) {
    if (own.some(({ employee }) => employee !== undefined))
      admitVisitors(index, commitmentsOf(index).visitors.length, context);
  }

  const counts = countDueVisits(commitmentsOf, openDaysOf, context);
  for (const index of appointments.keys()) {
    counts.set(index, countWithAppointments(index, counts.get(index), commitmentsOf(index), context));
  }
  setCounts(counts, mentions, context);
  weighLocations(context);
  for (const [index, own] of appointments) {
    if (own.length === 0) continue;
    const location = locations[index];
    placeAppointments(location, own, mentions.get(index) ?? NO_MENTIONS, openDaysOf(location), context);
  }
}

/** Sets who may visit each location, and returns the appointments of those that list any. */
function readPromises(context: ScenarioContext): Map<number, Appointment[]> {
  const { request, locations, employeeIds, findings } = context;
  // Those who are hired get their ids only in the result.
  const team = request.employees ? employeeIds : new Directory('employees', [], findings);
  const appointments = new Map<number, Appointment[]>();
  request.locations.forEach(({ type, extensions }, index) => {
    if (type === 'base' || !extensions) return;
    const path = ['locations', index, 'extensions', 'employees'];
    const find = (id: Id, place: number) => team.require(id, [...path, place]) ?? [];
    if (extensions.employees?.length) locations[index].employees = extensions.employees.flatMap(find);
    if (extensions.appointments?.length) appointments.set(index, readAppointments(index, team, context));
  });
  return appointments;
}

/** Naming an employee in an appointment outweighs the default of one visitor, but not a limit that is stated. */
function admitVisitors(index: number, count: number, { request, locations }: ScenarioContext): void {
  const { max_distinct_visitors: stated, max_total_employees: most = Infinity } = request.locations[index];
  if (stated !== undefined) return;
  const location = locations[index];
  location.preferredVisitors = count;
  location.maxEmployees = Math.min(most, Math.max(location.maxEmployees, count));
}

/** An appointment adds a visit where none is left for it. */
function countWithAppointments(
  index: number,
  due: number | undefined,
  given: Commitments,
  { request, locations, findings }: ScenarioContext,
): number {
  const { ownDays, made } = given;
  const stated = request.locations[index].visit_count ?? 1;
  if (stated > 1 && stated < ownDays.length) {
    const fault = TEXTS.faults.fewerVisitsThan(stated, 'appointments', ownDays.length);
    findings.fault(['locations', index, 'visit_count'], fault);
  }
  const settled = request.options.fixed ? Math.max(ownDays.length, made.length) : firmDaysOf(given).length;
  return Math.max(due ?? locations[index].visits.length, settled);
}

function setCounts(
  counts: Map<number, number>,
  mentions: Map<number, Mentions>,
  context: ScenarioContext,
): void {
  const { request, locations } = context;
  limitVisits(
    locations.map(({ visits }, index) => counts.get(index) ?? visits.length),
    context,
  );
  for (const [index, count] of counts) {
    const location = locations[index];
    const kinds = location.visits.slice(0, request.locations[index].visits?.length || 1);
    location.visits = Array.from({ length: count }, (_, place) => ({ ...kinds[place % kinds.length] }));
    location.drop = interpretDrop(request.locations[index], count);
    // Numbers that belong to another count mean nothing in this one.
    const own = mentions.get(index) ?? NO_MENTIONS;
    const entries = [...own.made, ...own.dropped];
    if (isWhole(own, count, context) && entries.every((entry) => (entry.index ?? 0) < count)) continue;
    for (const entry of entries) entry.index = undefined;
  }
}
