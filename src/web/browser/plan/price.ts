import type { PlanningResult, PriceLine } from '../api/types.ts';

/** The price on changes is left out, as it only steers a replan. */
export const penaltiesOf = (result: PlanningResult): number =>
  result.metrics.total_penalty - priceLine(result, 'stability');

export const priceLine = ({ cost_breakdown: lines }: PlanningResult, line: PriceLine): number =>
  lines.find(({ name }) => name === line)?.value ?? 0;
