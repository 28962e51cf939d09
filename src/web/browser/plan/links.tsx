import { shortDate } from '../common/format.ts';
import type { Place } from './places.ts';
import type { View } from './view.ts';
import type { Workday } from './workday.ts';

export function EmployeeLink({ view, id, date }: { view: View; id: string; date?: string }) {
  const colour = view.plan.employees.get(id)?.colour;
  return (
    <a class="employee" href={view.link({ employee: id, date })} style={{ '--colour': colour }}>
      {id}
    </a>
  );
}

export function WorkdayLink({ view, workday: { employee, date } }: { view: View; workday: Workday }) {
  return (
    <a class="date" href={view.link({ employee, date })}>
      {shortDate(date)}
    </a>
  );
}

export function PlaceLink({ view, place }: { view: View; place: Place }) {
  return (
    <a href={view.link({ location: place.id })} aria-current={place === view.place}>
      {place.name}
    </a>
  );
}
