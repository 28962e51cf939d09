import type { PlanningResult } from '../api/types.ts';
import { duration, number, percent } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Table } from '../common/table.tsx';
import { priceLineName } from '../plan/codes.ts';
import { penaltiesOf } from '../plan/price.ts';

export function Costs({ result }: { result: PlanningResult }) {
  const lines = result.cost_breakdown
    .filter(({ name, value }) => value !== 0 && name !== 'stability')
    .toSorted((a, b) => b.value - a.value);
  const largest = Math.max(...lines.map(({ value }) => Math.abs(value)));
  const penalties = penaltiesOf(result);
  const total = result.metrics.total_cost + penalties;
  return (
    <div class="scroller">
      <Table
        label={say.plan.breakdown}
        rows={lines}
        columns={[
          { title: say.plan.item, class: 'name', cell: ({ name }) => priceLineName(name) },
          { title: say.plan.cost, class: 'figure', cell: ({ value }) => number(value) },
          {
            title: say.plan.share,
            class: 'figure',
            cell: ({ value }) => total > 0 && percent(value / total),
          },
          {
            title: say.plan.againstLargest,
            scale: null,
            class: 'grow',
            cell: ({ value }) => <div class="bar" style={{ '--share': Math.abs(value) / largest }} />,
          },
        ]}
      />
      <p class="footnote">
        <strong>{say.plan.totalCost(number(total))}</strong>
        {say.plan.ofWhichPenalties(number(penalties))}{' '}
        <span class="hint">
          {say.plan.travelSources[result.travel_source]}{' '}
          {say.plan.searchTook(duration(result.search.elapsed_s))}
        </span>
      </p>
    </div>
  );
}
