// Smaller priorities come on an employee's earlier days, and no larger one is visited while they are dropped.
import { NONE, Pin } from '../../model/problem.ts';
import type { Roster } from '../../state/roster.ts';
import type { Route } from '../../state/route.ts';
import { byEmployee, type SpanningRuleFactory } from '../spanning-rule.ts';

/** Whether a visit of a smaller priority is missing. */
export function awaitsPriority(roster: Roster, location: number): boolean {
  const rank = roster.problem.locations.rank[location];
  for (let smaller = 0; smaller < rank; smaller++) if (roster.missingByRank[smaller] > 0) return true;
  return false;
}

export const priorityDrops: SpanningRuleFactory = (roster) => {
  if (roster.problem.rankCount < 2) return undefined;
  return {
    groupCount: 1,
    rare: true,
    addGroups: (_, groups) => groups.add(0),
    price() {
      const firstMissing = roster.missingByRank.findIndex((count) => count > 0);
      const lastMade = roster.madeByRank.findLastIndex((count) => count > 0);
      return firstMissing !== NONE && lastMade > firstMissing ? Infinity : 0;
    },
  };
};

export const priorityOrder: SpanningRuleFactory = (roster) => {
  const { locations, visits, dayCount, rankCount } = roster.problem;
  if (rankCount < 2) return undefined;

  /** Whether a visit of `rank` on `day` is out of order with one on the route. Two exempt visits never are. */
  function conflicts(route: Route, rank: number, day: number, exempt: boolean): boolean {
    for (let position = 1; position <= route.length; position++) {
      const other = locations.rank[route.placeAt(position)];
      if (other === NONE || other === rank || (exempt && isExempt(route, position))) continue;
      if (Math.sign(other - rank) !== Math.sign(route.workday.day - day)) return true;
    }
    return false;
  }

  function isExempt(route: Route, position: number): boolean {
    return route.workday.fixed || (visits.pins[route.visitAt(position)] & Pin.waived) !== 0;
  }

  return {
    ...byEmployee(roster),
    obstacle: 'PRIORITY_ORDER',
    price(employee) {
      let highest = NONE;
      let highestBound = NONE;
      for (let day = 0; day < dayCount; day++) {
        const route = roster.worked(employee, day);
        const [before, beforeBound] = [highest, highestBound];
        for (let position = 1; route && position <= route.length; position++) {
          const rank = locations.rank[route.placeAt(position)];
          if (rank === NONE) continue;
          const exempt = isExempt(route, position);
          if (rank < (exempt ? beforeBound : before) || conflicts(route, rank, day, exempt)) return Infinity;
          highest = Math.max(highest, rank);
          if (!exempt) highestBound = Math.max(highestBound, rank);
        }
      }
      return 0;
    },
    hint({ workday }, location) {
      const rank = locations.rank[location];
      for (let day = 0; rank !== NONE && day < dayCount; day++) {
        const route = roster.worked(workday.visitor.employee, day);
        if (route && conflicts(route, rank, workday.day, false)) return Infinity;
      }
      return 0;
    },
  };
};
