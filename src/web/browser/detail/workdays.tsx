import { hours, kilometres } from '../common/format.ts';
import { Table } from '../common/table.tsx';
import { EmployeeLink, WorkdayLink } from '../plan/links.tsx';
import type { View } from '../plan/view.ts';
import { ClockScale, spanOf, Timeline } from './timeline.tsx';

/** One employee's days, or one day's employees, on one clock. */
export function Workdays({ view }: { view: View }) {
  const span = spanOf(view.workdays);
  return (
    <Table
      label="Routes"
      rows={view.workdays}
      columns={[
        {
          title: view.date ? 'Employee' : 'Day',
          class: 'name',
          cell: (day) =>
            view.date ? (
              <EmployeeLink view={view} id={day.employee} date={day.date} />
            ) : (
              <WorkdayLink view={view} workday={day} />
            ),
        },
        { title: 'Visits', class: 'figure extra', cell: (day) => day.visits },
        { title: 'km', class: 'figure extra', cell: (day) => kilometres(day.metres) },
        { title: 'Hours', class: 'figure', cell: (day) => hours(day.workedS) },
        {
          title: 'Timeline',
          scale: <ClockScale span={span} />,
          class: 'grow',
          cell: (day) => <Timeline workday={day} span={span} />,
        },
      ]}
    />
  );
}
