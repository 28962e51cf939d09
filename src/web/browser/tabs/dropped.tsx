import { Table } from '../common/table.tsx';
import { PlaceLink } from '../plan/links.tsx';
import { dropReasons } from '../plan/places.ts';
import type { View } from '../plan/view.ts';

export function Dropped({ view }: { view: View }) {
  return (
    <div class="scroller">
      <Table
        label="Dropped visits"
        rows={[...view.plan.places.values()].filter(({ dropped }) => dropped.length > 0)}
        columns={[
          { title: 'Location', cell: (place) => <PlaceLink view={view} place={place} /> },
          {
            title: 'Dropped',
            class: 'figure',
            cell: ({ dropped, visits }) => `${dropped.length} of ${dropped.length + visits.length}`,
          },
          { title: 'Why', class: 'grow', cell: ({ dropped }) => dropReasons(dropped).join(' ') },
        ]}
      />
    </div>
  );
}
