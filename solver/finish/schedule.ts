// Times every worked day of a solution.
import { NodeKind, type Problem } from '../model/problem.ts';
import type { ScheduledDay, ScheduledNode } from '../model/schedule.ts';
import type { Solution } from '../solution/solution.ts';
import type { Call } from '../state/itinerary.ts';
import type { Route } from '../state/route.ts';

export function scheduleDays(solution: Solution): ScheduledDay[] {
  return solution.roster.routes.flatMap((route) => (route?.length ? [scheduleDay(solution, route)] : []));
}

export function scheduleDay(solution: Solution, route: Route): ScheduledDay {
  const { pricer, problem } = solution;
  pricer.timeExactly(solution.trial(route));
  const { calls, size, startS } = pricer.day;
  const runs: ScheduledNode[][] = [];
  for (const call of calls.slice(0, size)) {
    runs[call.run] ??= [];
    runs[call.run].push(nodeOf(problem, call));
  }
  return { employee: route.workday.visitor.employee, day: route.workday.day, startS, runs };
}

function nodeOf({ locations }: Problem, { kind, subject, place, startS }: Call): ScheduledNode {
  if (kind === NodeKind.break) return { kind: 'break', breakIndex: subject, serviceStartS: startS };
  if (kind === NodeKind.base) return { kind: 'base', location: place, serviceStartS: startS };
  return {
    kind: 'visit',
    location: place,
    visitIndex: subject - locations.firstVisit[place],
    serviceStartS: startS,
  };
}
