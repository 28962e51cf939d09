// A fixed day keeps its night away, so the day after it needs a visit. Any other night is given up instead.
import { NONE } from '../../model/problem.ts';
import type { SpanningRuleFactory } from '../spanning-rule.ts';

/** Not Infinity, as a plan may start out so, and the search must be drawn to mend it. */
const STRANDED_PRICE = 1e9;

export const stranded: SpanningRuleFactory = ({ problem, routes }) => {
  if (!problem.hasNightsAway || !problem.routes.fixed.includes(1)) return undefined;
  return {
    groupCount: routes.length,
    rare: true,
    addGroups: ({ workday }, groups) => groups.add(workday.route),
    price(index) {
      const route = routes[index];
      const isOpen = problem.routes.fixed[index] === 0 && problem.routes.shift[index] !== NONE;
      return isOpen && route?.length === 0 && route.workday.startsAway ? STRANDED_PRICE : 0;
    },
  };
};
