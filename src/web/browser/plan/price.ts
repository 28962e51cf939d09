import type { PlanningResult, PriceLine } from '../api/types.ts';

/** What the plan costs. The price on changes only steers a replan: nobody pays it. */
export const priceOf = (result: PlanningResult): number =>
  result.metrics.total_cost_with_penalty - priceLine(result, 'stability');

export const priceLine = ({ cost_breakdown: lines }: PlanningResult, line: PriceLine): number =>
  lines.find(({ name }) => name === line)?.value ?? 0;
