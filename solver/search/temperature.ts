import type { Problem } from '../model/problem.ts';
import type { Solution } from './solution.ts';
import { TUNING } from './tuning.ts';

/** What the leg to a visit costs on average, which is about what moving one changes. */
export function meanLegPrice({ roster }: Solution): number {
  let total = 0;
  let legs = 0;
  for (const route of roster.routes) {
    if (!route?.length || route.workday.fixed) continue;
    const { metreRate, secondRate } = route.workday.visitor;
    for (let position = 1; position <= route.length + 1; position++) {
      const price = metreRate * route.metresTo(position) + secondRate * route.secondsTo(position);
      if (price < Infinity) total += price;
      legs++;
    }
  }
  return total > 0 ? total / legs : 1;
}

export function temperatureAt(problem: Problem, legPrice: number, progress: number): number {
  const repeats = problem.visitCount / problem.locationCount;
  const hot = TUNING.hot * Math.max(1, repeats) ** TUNING.hotPower;
  return legPrice * hot * ((TUNING.cold * Math.max(1, repeats) ** TUNING.coldPower) / hot) ** (progress ** (TUNING.shape ?? 1));
}
