// Shares one solve among the seeded searches, and merges what they find.
import type { Plan } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import { bestOf } from '../annealing/best-plan.ts';
import { WHOLE_SEARCH } from '../annealing/pace.ts';
import type { Budget } from './budget.ts';
import { Course, type SearchHost } from './course.ts';
import { Ledger, type SearchSummary } from './ledger.ts';
import { countHeats, Race } from './race.ts';

export interface MergedSearches {
  plan: Plan;
  cost: number;
  searches: SearchSummary[];
}

export async function coordinateSearches(
  problem: Problem,
  budget: Budget,
  host: SearchHost,
): Promise<MergedSearches> {
  const seeds = Array.from({ length: budget.searches }, (_, index) => budget.seed + index);
  const ledger = new Ledger(seeds, host.onRound?.bind(host));
  const venue = { problem, budget, host, ledger };
  const heats = await countHeats(venue);
  const { best } = await (heats > 0
    ? new Race(venue, seeds).run(heats)
    : new Course(venue, seeds, WHOLE_SEARCH).run());
  // A stop may leave the last course with less than was already shown.
  const { plan, cost } = bestOf([best, ledger.best ?? best]);
  return { plan, cost, searches: ledger.summaries };
}
