import type { BrokenGap, OverdueLocation, PlanningResult } from '../api/types.ts';
import { dayAndMonth, fullDate, number } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import { PlaceLink } from '../plan/links.tsx';
import type { View } from '../plan/view.ts';

/** A location counts once, however often it is named. */
export const countOverdue = ({ overdue_locations = [], broken_gaps = [] }: PlanningResult): number =>
  new Set([...overdue_locations, ...lateGaps(broken_gaps)].map(({ id }) => String(id))).size;

const lateGaps = (gaps: BrokenGap[]) => gaps.filter(({ days, max_days: most = Infinity }) => days > most);

/** Who is still waiting when the period ends, and who is visited too late within it. */
export function Overdue({ view }: { view: View }) {
  const words = say.replan.overdue;
  const { overdue_locations: overdue = [], broken_gaps = [] } = view.plan.result;
  const late = lateGaps(broken_gaps).sort(
    (a, b) => b.days - (b.max_days ?? 0) - (a.days - (a.max_days ?? 0)),
  );
  const location = {
    title: say.plan.location,
    class: 'grow',
    cell: ({ id }: { id: unknown }) => {
      const place = view.plan.places.get(String(id));
      return place && <PlaceLink view={view} place={place} />;
    },
  };

  return (
    <div class="scroller">
      {overdue.length > 0 && (
        <>
          <h2 class="subhead">{words.atEnd}</h2>
          <Table<OverdueLocation>
            label={words.atEnd}
            rows={overdue}
            columns={[
              location,
              {
                title: words.lastVisit,
                class: 'name extra',
                cell: ({ last_visit_date: date }) => date && fullDate(date),
              },
              { title: words.due, class: 'name', cell: ({ due_date: date }) => fullDate(date) },
              {
                title: words.by,
                class: 'figure bad',
                cell: ({ days_overdue: days }) => say.common.days(days),
              },
            ]}
          />
        </>
      )}
      {late.length > 0 && (
        <>
          <h2 class="subhead">{words.gaps}</h2>
          <Table<BrokenGap>
            label={words.gaps}
            rows={late}
            columns={[
              location,
              {
                title: words.between,
                class: 'name extra',
                cell: (gap) => `${dayAndMonth(gap.from_date)} – ${dayAndMonth(gap.to_date)}`,
              },
              { title: words.wanted, class: 'figure', cell: ({ max_days: most = 0 }) => number(most) },
              { title: say.plan.gap, class: 'figure bad', cell: ({ days }) => say.common.days(days) },
            ]}
          />
        </>
      )}
    </div>
  );
}
