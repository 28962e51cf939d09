import { shortDate } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import type { Change } from '../plan/compare.ts';
import { PlaceLink } from '../plan/links.tsx';
import type { View } from '../plan/view.ts';
import type { Workday } from '../plan/workday.ts';

const TONES = { moved: '', added: 'completed', dropped: 'failed' };

export function Changes({ view, changes }: { view: View; changes: Change[] }) {
  const words = say.replan.changes;
  const slot = (workday?: Workday) =>
    workday && (
      <a class="slot" href={view.link({ employee: workday.employee, date: workday.date })}>
        <span>{shortDate(workday.date)}</span>{' '}
        <span class="employee" style={{ '--colour': workday.colour }}>
          {workday.employee}
        </span>
      </a>
    );
  return (
    <div class="scroller">
      <Table
        label={say.plan.tabs.changes}
        rows={changes}
        columns={[
          { title: say.plan.location, cell: ({ place }) => <PlaceLink view={view} place={place} /> },
          {
            title: words.what,
            class: 'name extra',
            cell: ({ kind }) => <span class={`badge ${TONES[kind]}`}>{words.kinds[kind]}</span>,
          },
          { title: words.from, cell: ({ from }) => slot(from) ?? '—' },
          { title: words.to, cell: ({ to }) => slot(to) ?? '—' },
        ]}
      />
    </div>
  );
}
