import { duration, number } from '../common/format.ts';
import { say } from '../common/language.ts';
import type { CostSample } from './watch.ts';

/** The best cost against time, since this page began to watch. */
export function CostChart({ costs }: { costs: CostSample[] }) {
  const last = costs[costs.length - 1];
  // An early plan with drops can cost a thousand times more, and would flatten all that follows.
  const shown = costs.filter(({ cost }) => Math.abs(cost - last.cost) <= Math.abs(last.cost));
  const [first] = shown;
  const spanMs = last.atMs - first.atMs;
  const x = (atMs: number) => (spanMs ? (100 * (atMs - first.atMs)) / spanMs : 100);
  const y = (cost: number) =>
    first.cost > last.cost ? 8 + (80 * (first.cost - cost)) / (first.cost - last.cost) : 50;
  const line = `M0 ${y(first.cost)}${shown.map(({ atMs, cost }) => `H${x(atMs)}V${y(cost)}`).join('')}`;

  return (
    <figure class="cost-chart">
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="area" d={`${line}V100H0z`} />
        <path class="line" d={line} />
      </svg>
      <figcaption class="hint">
        {first.cost > last.cost
          ? say.task.downFrom(number(first.cost), duration(spanMs / 1000))
          : say.task.searching}
      </figcaption>
    </figure>
  );
}
