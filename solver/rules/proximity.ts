// Keeps the visits of a run, or of an employee's whole period, close together.
import { NONE, NodeKind, type Problem } from '../model/problem.ts';
import type { DayRule } from '../state/day-rule.ts';
import type { Visitor } from '../state/visitor.ts';
import { byEmployee, type SpanningRuleFactory } from './spanning-rule.ts';

function remoteness(problem: Problem, visitor: Visitor, anchor: number, place: number): number {
  if (!problem.locations.inProximity[place]) return 0;
  const { mode, walkingProximity } = visitor.terms;
  return visitor.legPrice(visitor.legs.measure(anchor, place, walkingProximity ? 'walking' : mode));
}

export const dailyProximity: DayRule = {
  applies: (terms) => terms.dailyProximityFactor > 0,
  price({ calls, size, problem, workday: { visitor } }) {
    let total = 0;
    let run = NONE;
    let anchor = NONE;
    for (let index = size - 1; index >= 0; index--) {
      const call = calls[index];
      if (call.kind !== NodeKind.visit) continue;
      if (call.run !== run) {
        run = call.run;
        anchor = call.place;
      }
      total += remoteness(problem, visitor, anchor, call.place);
    }
    return visitor.terms.dailyProximityFactor * total;
  },
};

export const globalProximity: SpanningRuleFactory = (roster) => {
  const { problem } = roster;
  if (!problem.terms.some((terms) => terms.globalProximityFactor > 0)) return undefined;

  function anchorOf({ employee, terms }: Visitor): number {
    if (terms.attractionPoint !== undefined) return terms.attractionPoint;
    for (let day = problem.dayCount - 1; day >= 0; day--) {
      const route = roster.worked(employee, day);
      if (route) return route.placeAt(route.length);
    }
    return NONE;
  }

  return {
    ...byEmployee(roster),
    cosmetic: true,
    price(employee) {
      const visitor = roster.visitors[employee];
      if (visitor.terms.globalProximityFactor === 0) return 0;
      const anchor = anchorOf(visitor);
      let total = 0;
      for (let day = 0; day < problem.dayCount; day++) {
        const route = roster.worked(employee, day);
        for (let position = 1; route && position <= route.length; position++) {
          total += remoteness(problem, visitor, anchor, route.placeAt(position));
        }
      }
      return visitor.terms.globalProximityFactor * total;
    },
    hint: ({ workday: { visitor } }, location) =>
      visitor.terms.globalProximityFactor * remoteness(problem, visitor, anchorOf(visitor), location),
  };
};
