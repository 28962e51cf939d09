import type { PlanningResult } from '../api/types.ts';
import { words } from '../common/format.ts';

type CostLine = PlanningResult['cost_breakdown'][number]['name'];

/** Only the lines whose own names would puzzle a planner. */
const PLAIN_NAMES: Partial<Record<CostLine, string>> = {
  fixed: 'Employees used',
  duration: 'Working time',
  unfeasibility: 'Pinned visits that break a rule',
  min_days_between_visits: 'Visits too close together',
  max_days_between_visits: 'Visits too far apart',
  preferred_days: 'Preferred days missed',
  max_distinct_visitors: 'Too many visitors',
  multiorders: 'Extra trips to shared addresses',
  first_edges: 'Legs from the base',
  last_edges: 'Legs to the base',
  balance: 'Uneven load',
  even_spread: 'Uneven spread of visits',
  same_weekday: 'Changes of weekday',
  stability: 'Changes to the earlier plan',
};

export const costName = (line: CostLine): string => PLAIN_NAMES[line] ?? words(line);
