import { Figures } from '../common/figures.tsx';
import { number } from '../common/format.ts';
import { say } from '../common/language.ts';
import type { Plan } from './plan.ts';
import { penaltiesOf } from './price.ts';

export function Headline({ plan: { result, totals, employees } }: { plan: Plan }) {
  const dropped = result.dropped_locations.length;
  const used = [...employees.values()].filter(({ workdays }) => workdays.size > 0).length;
  const penalties = Math.round(penaltiesOf(result));
  return (
    <Figures
      figures={[
        [say.plan.cost, number(Math.round(result.metrics.total_cost))],
        penalties > 0 && [say.plan.penalties, number(penalties)],
        [say.plan.visits, number(totals.visits)],
        [say.plan.dropped, number(dropped), dropped > 0],
        [
          say.plan.employees,
          used === employees.size ? number(used) : say.common.partOf(used, employees.size),
        ],
        [say.plan.hours, number(Math.round(totals.workedS / 3600))],
        [say.plan.kilometres, number(Math.round(totals.metres / 1000))],
      ]}
    />
  );
}
