import { say } from '../common/language.ts';
import { Notice } from '../common/notes.tsx';
import { Table } from '../common/table.tsx';
import { EmployeeLink, WorkdayLink } from '../plan/links.tsx';
import { dropReasons, type Place, type Visit } from '../plan/places.ts';
import { Rhythm, WeekScale } from '../plan/rhythm.tsx';
import type { View } from '../plan/view.ts';
import { draggable } from '../replan/drag.tsx';
import { EditLink } from '../replan/edit-link.tsx';
import { useEditor } from '../replan/editor.ts';
import { Handle } from '../replan/handle.tsx';
import { Appointed, Remarks, serviceTime } from './stops.tsx';

/** One location over the period. */
export function PlaceVisits({ view, place }: { view: View; place: Place }) {
  const { visits, dropped } = place;
  const { dates } = view.plan;
  const editor = useEditor();
  const gapBefore = (visit: Visit) => {
    const before = visits[visits.indexOf(visit) - 1];
    return before && say.common.days(dates.indexOf(visit.workday.date) - dates.indexOf(before.workday.date));
  };

  return (
    <>
      {dropped.length > 0 && (
        <Notice
          tone="warning"
          title={say.plan.visitsDropped(dropped.length)}
          notes={dropReasons(dropped).map((message) => ({ path: '', message }))}
        />
      )}
      {visits.length > 0 && (
        <>
          <div class="day-clock">
            <WeekScale dates={dates} />
            <Rhythm place={place} dates={dates} />
          </div>
          <Table
            label={say.plan.visits}
            rows={visits}
            marks={(visit) => draggable(editor, visit)}
            columns={[
              {
                title: say.replan.actions,
                scale: null,
                class: 'grip',
                cell: (visit) => <Handle place={place} visit={visit} />,
              },
              {
                title: say.plan.day,
                class: 'name',
                cell: ({ workday }) => <WorkdayLink view={view} workday={workday} />,
              },
              { title: say.plan.time, class: 'name', cell: ({ node }) => serviceTime(node) },
              {
                title: say.plan.employee,
                class: 'grow',
                cell: ({ workday, node }) => (
                  <>
                    <EmployeeLink view={view} id={workday.employee} />{' '}
                    <Appointed place={place} date={workday.date} /> <Remarks stop={node} />
                  </>
                ),
              },
              { title: say.plan.gap, class: 'figure', cell: gapBefore },
            ]}
          />
        </>
      )}
      {editor && !place.isBase && !place.isGone && (
        <p class="footnote">
          <EditLink editor={editor} replan={{ remove: { locations: [place.entry.id] } }}>
            {say.replan.customer.remove}
          </EditLink>
        </p>
      )}
    </>
  );
}
