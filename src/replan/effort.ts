// How firmly a replan holds on to the earlier plan, and how long it searches, unless the request says so itself.
import { plannedSeconds } from '../../solver/index.ts';
import type { Report } from '../../solver/report/index.ts';
import { DEFAULTS } from '../request/defaults.ts';
import type { Previous } from '../request/schema/previous.ts';
import type { Draft } from './draft.ts';

/** `firmness` is the price of moving a visit to another day, in mean costs of a visit. */
const EFFORTS = {
  newPeriod: { firmness: 2, leastS: Infinity, perVisitS: 0 },
  repair: { firmness: 10, leastS: 2, perVisitS: 0.0005 },
  handMove: { firmness: 200, leastS: 0.3, perVisitS: 0.0001 },
};

/** A visit that has to move must not be cheaper to drop. */
const DEAREST_MOVE = DEFAULTS.drop / 4;

/** Returns what was asked for, which the next replan must tell from what was chosen here. */
export function chooseEffort(
  draft: Draft,
  result: Report,
): Pick<Previous, 'visit_cost' | 'own_time_limit_s' | 'has_own_stability'> {
  const { replan, request, extensions, earlier } = draft;
  const { previous, stability, time_limit_s: limitS } = earlier.request.extensions ?? {};
  const ownLimitS = replan.extensions?.time_limit_s ?? (previous ? previous.own_time_limit_s : limitS);
  const hasOwnStability = Boolean(
    replan.extensions?.stability ?? (previous ? previous.has_own_stability : stability),
  );
  const { firmness, leastS, perVisitS } = effortFor(draft);
  const visits = result.routes
    .flatMap(({ route }) => route)
    .filter(({ node }) => 'visit_index' in node.value).length;
  const measured = visits > 0 ? Math.abs(result.metrics.total_cost) / visits : previous?.visit_cost;
  const meanCost = Math.min(DEAREST_MOVE, Math.max(1, measured ?? 0));

  if (!hasOwnStability) {
    const price = Math.min(DEAREST_MOVE, Math.round(firmness * meanCost));
    extensions.stability = {
      day: request.options.planning_days > 1 ? price : undefined,
      employee: request.employees?.length === 1 ? undefined : 2 * price,
    };
  }
  if (replan.extensions?.time_limit_s !== undefined) {
    extensions.iterations = replan.extensions.iterations;
  } else if (extensions.iterations === undefined) {
    const enoughS = Math.max(leastS, perVisitS * visits);
    const wantedS = ownLimitS ?? plannedSeconds(visits, earlier.scenario.steering.quality);
    extensions.time_limit_s = enoughS < wantedS ? enoughS : ownLimitS;
  } else extensions.time_limit_s = undefined;
  return {
    visit_cost: meanCost,
    own_time_limit_s: ownLimitS,
    has_own_stability: hasOwnStability || undefined,
  };
}

function effortFor({ replan, request: { options }, earlier: { scenario } }: Draft) {
  if (options.date !== scenario.date || options.planning_days !== scenario.dayCount) return EFFORTS.newPeriod;
  const { moves, missed, absences, add, remove } = replan;
  const others = [missed, absences, add?.locations, add?.employees, remove?.locations, remove?.employees];
  return moves?.length && others.every((list) => !list?.length) ? EFFORTS.handMove : EFFORTS.repair;
}
