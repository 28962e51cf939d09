import { hours, kilometres } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import { EmployeeLink, WorkdayLink } from '../plan/links.tsx';
import { dateOf } from '../plan/now.ts';
import type { View } from '../plan/view.ts';
import { dropTarget } from '../replan/drag.tsx';
import { useEditor } from '../replan/editor.ts';
import { ClockScale, spanOf, Timeline } from './timeline.tsx';

/** One employee's days, or one day's employees, on one clock. */
export function Workdays({ view }: { view: View }) {
  const span = spanOf(view.workdays);
  const editor = useEditor();
  const today = dateOf(editor?.now ?? '');
  return (
    <Table
      label={say.plan.routes}
      rows={view.workdays}
      marks={({ employee, date }) => ({
        ...dropTarget(editor, { employee, date }),
        'data-past': date < today,
      })}
      columns={[
        {
          title: view.date ? say.plan.employee : say.plan.day,
          class: 'name',
          cell: (day) =>
            view.date ? (
              <EmployeeLink view={view} id={day.employee} date={day.date} />
            ) : (
              <WorkdayLink view={view} workday={day} />
            ),
        },
        { title: say.plan.visits, class: 'figure extra', cell: (day) => day.visits },
        { title: say.common.kilometres, class: 'figure extra', cell: (day) => kilometres(day.metres) },
        { title: say.plan.hours, class: 'figure', cell: (day) => hours(day.workedS) },
        {
          title: say.plan.timeline,
          scale: <ClockScale span={span} />,
          class: 'grow',
          cell: (day) => <Timeline workday={day} span={span} />,
        },
      ]}
    />
  );
}
