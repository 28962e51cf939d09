import { type Address, linkTo } from '../shell/address.ts';
import type { Place } from './places.ts';
import type { Employee, Plan } from './plan.ts';
import type { Workday } from './workday.ts';

export type Selection = Pick<Address, 'employee' | 'date' | 'location'>;

/** A plan and what is selected in it: a location, or else an employee, a date, both or neither. */
export interface View {
  plan: Plan;
  employee?: Employee;
  date?: string;
  place?: Place;
  /** The routes that the selection stands for. */
  workdays: Workday[];
  link(selection: Selection): string;
}

/** Whatever the address names that the plan lacks is not selected. */
export function viewOf(plan: Plan, address: Address): View {
  const link = (selection: Selection) =>
    linkTo({ task: address.task, draft: address.draft, tab: address.tab, ...selection });
  const place = address.location === undefined ? undefined : plan.places.get(address.location);
  if (place) return { plan, link, place, workdays: place.visits.map((visit) => visit.workday) };

  const employee = address.employee === undefined ? undefined : plan.employees.get(address.employee);
  const date = plan.dates.find((candidate) => candidate === address.date);
  const workdays = plan.workdays.filter(
    (day) => (!employee || day.employee === employee.id) && (!date || day.date === date),
  );
  return { plan, link, employee, date, workdays };
}
