import { useState } from 'preact/hooks';
import { say } from '../common/language.ts';
import { searchFor } from '../common/search.ts';
import { Table } from '../common/table.tsx';
import { EmployeeLink, PlaceLink } from '../plan/links.tsx';
import { type Place, visitorsOf } from '../plan/places.ts';
import { Rhythm, WeekScale } from '../plan/rhythm.tsx';
import type { View } from '../plan/view.ts';

export function Locations({ view }: { view: View }) {
  const [search, setSearch] = useState('');
  const matches = searchFor(search);
  const found = [...view.plan.places.values()].filter(
    (place) =>
      !place.isBase && matches([place.id, place.name, place.address, ...visitorsOf(place)].join(' ')),
  );

  return (
    <>
      <div class="search">
        <input
          type="search"
          aria-label={say.plan.find}
          placeholder={say.plan.findBy}
          value={search}
          onInput={(event) => setSearch(event.currentTarget.value)}
        />
        <output class="hint">{say.common.locations(found.length)}</output>
      </div>
      <div class="scroller">
        <Table
          label={say.plan.tabs.locations}
          rows={found}
          columns={[
            { title: say.plan.location, cell: (place) => <PlaceLink view={view} place={place} /> },
            {
              title: say.plan.employee,
              class: 'extra',
              cell: (place) => visitorsOf(place).map((id) => <EmployeeLink key={id} view={view} id={id} />),
            },
            { title: say.plan.visits, class: 'figure', cell: visitCount },
            {
              title: say.plan.days,
              scale: <WeekScale dates={view.plan.dates} />,
              class: 'grow',
              cell: (place) => <Rhythm place={place} dates={view.plan.dates} />,
            },
          ]}
        />
      </div>
    </>
  );
}

function visitCount({ visits, dropped }: Place) {
  if (dropped.length === 0) return visits.length;
  return <span class="bad">{say.common.partOf(visits.length, visits.length + dropped.length)}</span>;
}
