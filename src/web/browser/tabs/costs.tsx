import type { PlanningResult } from '../api/types.ts';
import { duration, number, percent } from '../common/format.ts';
import { Table } from '../common/table.tsx';
import { costName } from './cost-names.ts';

const TRAVEL_SOURCES: Record<PlanningResult['travel_source'], string> = {
  estimate: 'Travel is estimated from straight lines, not from roads.',
  matrix: "Travel comes from the task's own matrices.",
  osrm: 'Travel comes from roads, by OSRM.',
  valhalla: 'Travel comes from roads, by Valhalla.',
};

export function Costs({ result }: { result: PlanningResult }) {
  const lines = result.cost_breakdown
    .filter(({ value }) => value !== 0)
    .toSorted((a, b) => b.value - a.value);
  const largest = Math.max(...lines.map(({ value }) => Math.abs(value)));
  const total = result.metrics.total_cost_with_penalty;
  return (
    <div class="scroller">
      <Table
        label="Cost breakdown"
        rows={lines}
        columns={[
          { title: 'Item', class: 'name', cell: ({ name }) => costName(name) },
          { title: 'Cost', class: 'figure', cell: ({ value }) => number(value) },
          { title: 'Share', class: 'figure', cell: ({ value }) => total > 0 && percent(value / total) },
          {
            title: 'Against the largest',
            scale: null,
            class: 'grow',
            cell: ({ value }) => <div class="bar" style={{ '--share': Math.abs(value) / largest }} />,
          },
        ]}
      />
      <p class="footnote">
        <strong>Total {number(total)}</strong>, of which {number(result.metrics.total_penalty)} is penalties.{' '}
        <span class="hint">
          {TRAVEL_SOURCES[result.travel_source]} The search took {duration(result.search.elapsed_s)}.
        </span>
      </p>
    </div>
  );
}
