import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import { PlaceLink } from '../plan/links.tsx';
import { dropReasons } from '../plan/places.ts';
import type { View } from '../plan/view.ts';

export function Dropped({ view }: { view: View }) {
  return (
    <div class="scroller">
      <Table
        label={say.plan.droppedVisits}
        rows={[...view.plan.places.values()].filter(({ dropped }) => dropped.length > 0)}
        columns={[
          { title: say.plan.location, cell: (place) => <PlaceLink view={view} place={place} /> },
          {
            title: say.plan.dropped,
            class: 'figure',
            cell: ({ dropped, visits }) => say.common.partOf(dropped.length, dropped.length + visits.length),
          },
          { title: say.plan.why, class: 'grow', cell: ({ dropped }) => dropReasons(dropped).join(' ') },
        ]}
      />
    </div>
  );
}
