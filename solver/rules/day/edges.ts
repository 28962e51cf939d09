// Limits on legs between visits, and the penalty factors on legs to and from a base.
import { NodeKind, visitCountOf } from '../../model/problem.ts';
import type { LegLimit } from '../../model/scenario.ts';
import { TOLERANCE } from '../../model/tariff.ts';
import type { Leg } from '../../model/travel.ts';
import type { DayRule } from '../../state/day-rule.ts';

export const isLimited = (limit: LegLimit): boolean => limit.metres < Infinity || limit.seconds < Infinity;

export function exceeds(leg: Leg, limit: LegLimit): boolean {
  return leg.wholeMetres > limit.metres + TOLERANCE || leg.seconds > limit.seconds + TOLERANCE;
}

export const edgeLimits: DayRule = {
  applies: (terms) => isLimited(terms.maxEdge),
  obstacle({ calls, size, problem, workday: { visitor } }) {
    for (let index = 1; index < size; index++) {
      const { kind, from, place } = calls[index];
      const betweenVisits = kind === NodeKind.visit && visitCountOf(problem, from) > 0;
      if (betweenVisits && exceeds(visitor.legs.measure(from, place), visitor.terms.maxEdge))
        return 'EDGE_LIMIT';
    }
    return undefined;
  },
};

export const edgeFactors: DayRule = {
  applies: (terms) => terms.firstEdgeFactor !== 0 || terms.lastEdgeFactor !== 0,
  price(day) {
    const { visitor } = day.workday;
    const { terms } = visitor;
    let total = 0;
    for (let run = 0; run < day.runs; run++) {
      const { start } = run === 0 ? day.workday : visitor;
      const { finish } = run === day.runs - 1 ? day.workday : visitor;
      total += terms.firstEdgeFactor * visitor.legPrice(start, day.outerVisit(run, 1).place);
      total += terms.lastEdgeFactor * visitor.legPrice(day.outerVisit(run, -1).place, finish);
    }
    return total;
  },
};
