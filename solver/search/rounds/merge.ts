// What the searches start their next round from.
import { bestOf } from '../annealing/best-plan.ts';
import { joinPlans } from './regions.ts';
import type { SliceOutcome } from './slice.ts';
import type { SearchState } from './start.ts';

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const geometricMean = (values: number[]): number => Math.exp(sum(values.map(Math.log)) / values.length);

/** For searches that worked on the same ground: go on from the lightest current plan, and keep the best valid one. */
export function followLeader(outcomes: SliceOutcome[]): SliceOutcome {
  const leader = outcomes.reduce((a, b) => (b.penalisedCost < a.penalisedCost ? b : a));
  return { ...leader, state: { ...leader.state, best: bestOf(outcomes.map(({ state }) => state.best)) } };
}

/** Search `i` worked on region `i % count`. The regions share no rule, so their costs add up. */
export function joinRegions(outcomes: SliceOutcome[], count: number): SliceOutcome {
  const leaders = Array.from({ length: count }, (_, region) =>
    followLeader(outcomes.filter((_, index) => index % count === region)),
  );
  return {
    ...leaders[0],
    state: joinStates(leaders.map(({ state }) => state)),
    penalisedCost: sum(leaders.map(({ penalisedCost }) => penalisedCost)),
    staffing: leaders.find(({ staffing }) => staffing === 'larger')?.staffing ?? leaders[0].staffing,
  };
}

function joinStates(states: SearchState[]): SearchState {
  return {
    ...states[0],
    current: joinPlans(states.map((state) => state.current)),
    weights: {
      load: geometricMean(states.map(({ weights }) => weights.load)),
      time: geometricMean(states.map(({ weights }) => weights.time)),
    },
    weightFactors: states
      .map((state) => state.weightFactors)
      .reduce((all, own) => all.map((weightFactor, route) => Math.max(weightFactor, own[route]))),

    best: {
      plan: joinPlans(states.map(({ best }) => best.plan)),
      cost: sum(states.map(({ best }) => best.cost)),
      rating: sum(states.map(({ best }) => best.rating)),
    },
  };
}
