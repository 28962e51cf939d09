// What the searches start their next round from.
import type { RatedPlan } from './best-plan.ts';
import { joinPlans } from './regions.ts';
import type { SearchState, SliceOutcome } from './slice.ts';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const geometricMean = (values: number[]): number => Math.exp(sum(values.map(Math.log)) / values.length);

export const bestOf = (plans: RatedPlan[]): RatedPlan => plans.reduce((a, b) => (b.rating < a.rating ? b : a));

/** Of searches that worked on the same ground, the one whose current plan is lightest. */
export const leaderOf = (outcomes: SliceOutcome[]): SliceOutcome => outcomes.reduce((a, b) => (b.burden < a.burden ? b : a));

/** Search `i` worked on region `i % count`. The regions share no rule, so their costs add up. */
export function joinRegions(outcomes: SliceOutcome[], count: number, bestSoFar: RatedPlan): SearchState {
  const regions = Array.from({ length: count }, (_, region) => outcomes.filter((_, index) => index % count === region));
  const states = regions.map((rivals) => leaderOf(rivals).state);
  const parts = regions.map((rivals) => bestOf(rivals.map(({ state }) => state.best)));
  const joined = {
    plan: joinPlans(parts.map((part) => part.plan)),
    cost: sum(parts.map((part) => part.cost)),
    rating: sum(parts.map((part) => part.rating)),
  };
  return {
    current: joinPlans(states.map((state) => state.current)),
    pressure: {
      load: geometricMean(states.map(({ pressure }) => pressure.load)),
      time: geometricMean(states.map(({ pressure }) => pressure.time)),
    },
    legPrice: states[0].legPrice,
    best: bestOf([bestSoFar, joined]),
  };
}
