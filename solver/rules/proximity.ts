// Keeps the visits of a run, or of an employee's whole period, close together.
import { NONE, NodeKind, type Problem } from '../model/problem.ts';
import type { DayRule } from '../state/day-rule.ts';
import type { Visitor } from '../state/visitor.ts';
import type { SpanningRuleFactory } from './spanning-rule.ts';

function remoteness(problem: Problem, visitor: Visitor, anchor: number, place: number): number {
  if (!problem.locations.inProximity[place]) return 0;
  const { terms, legs } = visitor;
  if (!terms.walkingProximity) return visitor.legPrice(anchor, place);
  const { metres, seconds } = legs.measure(anchor, place, 'walking');
  return visitor.travelPrice(metres, seconds);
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
    groupCount: roster.routes.length,
    cosmetic: true,
    addGroups({ workday }, groups) {
      const { employee, terms } = workday.visitor;
      groups.add(workday.route);
      // The last worked day holds the anchor of all the others.
      if (terms.attractionPoint !== undefined || roster.nextWorked(workday, 1)) return;
      for (let day = 0; day < workday.day; day++) groups.add(employee * problem.dayCount + day);
    },
    price(index) {
      const route = roster.routes[index];
      if (!route?.length) return 0;
      const { visitor } = route.workday;
      const anchor = anchorOf(visitor);
      let total = 0;
      for (let position = 1; position <= route.length; position++)
        total += remoteness(problem, visitor, anchor, route.placeAt(position));
      return visitor.terms.globalProximityFactor * total;
    },
    hint: ({ workday: { visitor } }, location) =>
      visitor.terms.globalProximityFactor * remoteness(problem, visitor, anchorOf(visitor), location),
  };
};
