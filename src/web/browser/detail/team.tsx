import { hours, kilometres, number, percent } from '../common/format.ts';
import { Table } from '../common/table.tsx';
import { EmployeeLink } from '../plan/links.tsx';
import type { View } from '../plan/view.ts';

export function Team({ view }: { view: View }) {
  const employees = [...view.plan.employees.values()];
  const longestS = Math.max(...employees.map(({ totals }) => totals.workedS), 1);
  return (
    <Table
      label="Totals by employee"
      rows={employees}
      columns={[
        { title: 'Employee', class: 'name', cell: ({ id }) => <EmployeeLink view={view} id={id} /> },
        { title: 'Days', class: 'figure', cell: ({ workdays }) => workdays.size },
        { title: 'Visits', class: 'figure', cell: ({ totals }) => number(totals.visits) },
        { title: 'km', class: 'figure', cell: ({ totals }) => kilometres(totals.metres) },
        {
          title: 'On the road',
          class: 'figure extra',
          cell: ({ totals }) => totals.workedS > 0 && percent(totals.travelS / totals.workedS),
        },
        { title: 'Hours', class: 'figure', cell: ({ totals }) => hours(totals.workedS) },
        {
          title: 'Against the busiest',
          scale: null,
          class: 'grow extra',
          cell: ({ totals, colour }) => (
            <div class="bar" style={{ '--share': totals.workedS / longestS, '--colour': colour }} />
          ),
        },
      ]}
    />
  );
}
