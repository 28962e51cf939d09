import { Figures } from '../common/figures.tsx';
import { number } from '../common/format.ts';
import type { Plan } from './plan.ts';

export function Headline({ plan: { result, totals, employees } }: { plan: Plan }) {
  const dropped = result.dropped_locations.length;
  const used = [...employees.values()].filter(({ workdays }) => workdays.size > 0).length;
  return (
    <Figures
      figures={[
        ['Cost', number(Math.round(result.metrics.total_cost_with_penalty))],
        ['Visits', number(totals.visits)],
        ['Dropped', number(dropped), dropped > 0],
        ['Employees', used === employees.size ? number(used) : `${used} of ${employees.size}`],
        ['Hours', number(Math.round(totals.workedS / 3600))],
        ['Kilometres', number(Math.round(totals.metres / 1000))],
      ]}
    />
  );
}
