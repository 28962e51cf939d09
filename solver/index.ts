// The solver: compile a scenario, run seeded searches over it, finish the merged plan.
import { compileColumns } from './compile/problem.ts';
import type { Problem } from './model/problem.ts';
import type { Scenario } from './model/scenario.ts';
import type { Travel } from './model/travel.ts';
import { settleEarlierPlan } from './search/construction/pins.ts';

export { type FinishedPlan, finishPlan } from './finish/finish.ts';
export { findImpossibleVisits } from './finish/impossible.ts';
export { suggestSchedules } from './finish/suggestions.ts';
export type { Plan } from './model/plan.ts';
export type { Problem } from './model/problem.ts';
export type { Control } from './search/annealing/pace.ts';
export { type Budget, finishingMs, plannedSeconds } from './search/rounds/budget.ts';
export { coordinateSearches, type MergedSearches } from './search/rounds/coordinator.ts';
export type { SearchHost } from './search/rounds/course.ts';
export type { RoundProgress, SearchSummary } from './search/rounds/ledger.ts';
export { type Slice, type SliceOutcome, searchSlice } from './search/rounds/slice.ts';

export function compileProblem(scenario: Scenario, travel: Travel): Problem {
  const problem = compileColumns(scenario, travel);
  settleEarlierPlan(problem);
  return problem;
}
