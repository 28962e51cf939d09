import { hours, kilometres, number, percent } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import { EmployeeLink } from '../plan/links.tsx';
import type { View } from '../plan/view.ts';

export function Team({ view }: { view: View }) {
  const employees = [...view.plan.employees.values()];
  const longestS = Math.max(...employees.map(({ totals }) => totals.workedS), 1);
  return (
    <Table
      label={say.plan.totalsByEmployee}
      rows={employees}
      columns={[
        { title: say.plan.employee, class: 'name', cell: ({ id }) => <EmployeeLink view={view} id={id} /> },
        { title: say.plan.days, class: 'figure', cell: ({ workdays }) => workdays.size },
        { title: say.plan.visits, class: 'figure', cell: ({ totals }) => number(totals.visits) },
        { title: say.common.kilometres, class: 'figure', cell: ({ totals }) => kilometres(totals.metres) },
        {
          title: say.plan.onTheRoad,
          class: 'figure extra',
          cell: ({ totals }) => totals.workedS > 0 && percent(totals.travelS / totals.workedS),
        },
        { title: say.plan.hours, class: 'figure', cell: ({ totals }) => hours(totals.workedS) },
        {
          title: say.plan.againstBusiest,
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
