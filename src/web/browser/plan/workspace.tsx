import { useMemo } from 'preact/hooks';
import type { MapTiles } from '../../../settings/tiles.ts';
import type { ListedTask } from '../api/types.ts';
import { number } from '../common/format.ts';
import { say } from '../common/language.ts';
import { NoteList } from '../common/notes.tsx';
import { Detail } from '../detail/detail.tsx';
import { RouteMap } from '../map/route-map.tsx';
import { type Address, linkTo } from '../shell/address.ts';
import { Calendar } from '../tabs/calendar.tsx';
import { Changes } from '../tabs/changes.tsx';
import { Costs } from '../tabs/costs.tsx';
import { Dropped } from '../tabs/dropped.tsx';
import { History } from '../tabs/history.tsx';
import { Locations } from '../tabs/locations.tsx';
import { countOverdue, Overdue } from '../tabs/overdue.tsx';
import type { Change } from './compare.ts';
import type { Plan } from './plan.ts';
import { viewOf } from './view.ts';

interface Props {
  plan: Plan;
  address: Address;
  tiles?: MapTiles;
  /** Against the saved plan, or else the version before. */
  changes?: Change[];
  versions: ListedTask[];
}

/** The tabs, the map and the detail: three faces of one selection. */
export function Workspace({ plan, address, tiles, changes = [], versions }: Props) {
  const view = useMemo(() => viewOf(plan, address), [plan, address]);
  const { dropped_locations: dropped, warnings } = plan.result;
  const tabs = [
    { name: 'calendar' as const, content: <Calendar view={view} changes={address.draft ? changes : []} /> },
    {
      name: 'changes' as const,
      content: <Changes view={view} changes={changes} />,
      count: changes.length,
      tone: '',
    },
    { name: 'locations' as const, content: <Locations view={view} /> },
    { name: 'costs' as const, content: <Costs result={plan.result} /> },
    { name: 'dropped' as const, content: <Dropped view={view} />, count: dropped.length },
    { name: 'overdue' as const, content: <Overdue view={view} />, count: countOverdue(plan.result) },
    {
      name: 'warnings' as const,
      content: (
        <div class="scroller">
          <NoteList notes={warnings} />
        </div>
      ),
      count: warnings.length,
    },
    {
      name: 'history' as const,
      content: <History versions={versions} address={address} />,
      count: versions.length > 1 ? versions.length : 0,
      tone: '',
    },
  ].filter(({ count }) => count !== 0);
  const open = tabs.find(({ name }) => name === address.tab) ?? tabs[0];

  return (
    <div class="workspace">
      <section class="card overview" aria-label={say.plan.tabs[open.name]}>
        <nav class="tabs" aria-label={say.plan.views}>
          {tabs.map(({ name, count, tone = 'warning' }) => (
            <a key={name} href={linkTo({ ...address, tab: name })} aria-current={name === open.name}>
              {say.plan.tabs[name]} {count && <span class={`badge ${tone}`}>{number(count)}</span>}
            </a>
          ))}
        </nav>
        {open.content}
      </section>
      <Detail view={view} />
      <RouteMap view={view} tiles={tiles} />
    </div>
  );
}
