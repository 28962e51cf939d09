// Locations that were never seen start their rhythms at different times, so that every period is as full as the next.
import { TEXTS } from '../../messages/index.ts';
import type { ScenarioContext } from './context.ts';

export interface Demand {
  index: number;
  everyDays: number;
  /** For a location never seen, as if it were due on the first day. */
  count: number;
  /** The count that still keeps the gaps if its rhythm starts as late as it can. */
  fewest: number;
  isSeen: boolean;
  /** It has an appointment or a mandatory day. */
  isAnchored: boolean;
  isInEarlierPlan: boolean;
}

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;
const ROUNDING = 1e-9;

/** Lowers some of the counts. `span` is the number of days that the period stands for. */
export function staggerFirstVisits(demands: Demand[], span: number, context: ScenarioContext): void {
  roundFractions(
    demands.filter(({ everyDays, isSeen, isAnchored }) => everyDays <= span && !isSeen && !isAnchored),
    span,
  );
  takeShare(
    demands.filter(({ everyDays }) => everyDays > span),
    span,
    context,
  );
}

/** Where a period holds 1.3 intervals, three in ten of the locations never seen get two visits, and the rest one. */
function roundFractions(demands: Demand[], span: number): void {
  let surplus = 0;
  for (const demand of demands) {
    const excess = demand.count - span / demand.everyDays;
    if (excess <= 0 || demand.fewest >= demand.count) continue;
    surplus += excess;
    if (surplus <= 1 / 2) continue;
    demand.count--;
    surplus--;
  }
}

/** Of the locations with long intervals that were never seen, keeps as many as fill the period to its usual load. */
function takeShare(demands: Demand[], span: number, { request, locations, findings }: ScenarioContext): void {
  const loadOf = (some: Demand[]) => some.reduce((sum, { everyDays }) => sum + span / everyDays, 0);
  // Shorter intervals and more important locations tend to come first. The phase scatters the choice over the list.
  const turnOf = ({ index, everyDays }: Demand) =>
    (((index * GOLDEN_RATIO) % 1) * everyDays) / (request.locations[index].extensions?.importance ?? 1);
  const waiting: Demand[] = [];
  let owed = 0;
  for (const alike of groupByPeriods(demands, span)) {
    const unseen = alike.filter(({ isSeen }) => !isSeen);
    const due = alike.filter(({ isSeen, count }) => isSeen && count > 0).length;
    const open = unseen
      .filter(({ isAnchored, isInEarlierPlan }) => !isAnchored && !isInEarlierPlan)
      .sort((a, b) => turnOf(a) - turnOf(b));
    // The last few are all taken, or ever smaller shares would keep some waiting for good.
    owed += unseen.length <= loadOf(alike) ? unseen.length : Math.max(loadOf(unseen), loadOf(alike) - due);
    const given = unseen.length - open.length;
    const taken = Math.min(open.length, Math.max(0, Math.ceil(owed - given - ROUNDING)));
    owed = Math.max(-1 + 2 * ROUNDING, owed - given - taken);
    for (const demand of open.slice(taken)) waiting.push(demand);
  }
  for (const demand of waiting) demand.count = 0;
  if (waiting.length > 0) {
    findings.warn(['locations'], TEXTS.warnings.leftForLater(waiting.length, locations[waiting[0].index].id));
  }
}

/** By the number of periods in which each is due once, the fewest first. */
function groupByPeriods(demands: Demand[], span: number): Demand[][] {
  const groups: Demand[][] = [];
  for (const demand of demands) {
    const periods = Math.ceil(demand.everyDays / span);
    groups[periods] ??= [];
    groups[periods].push(demand);
  }
  return Object.values(groups);
}
