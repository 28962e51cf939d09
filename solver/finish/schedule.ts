// Times every worked day of a solution.
import { NodeKind } from '../model/problem.ts';
import type { ScheduledDay, ScheduledNode } from '../model/schedule.ts';
import type { Solution } from '../solution/solution.ts';
import type { Call, Itinerary } from '../state/itinerary.ts';
import type { Route } from '../state/route.ts';

export function scheduleDays(solution: Solution): ScheduledDay[] {
  return solution.roster.routes.flatMap((route) => (route?.length ? [scheduleDay(solution, route)] : []));
}

export function scheduleDay(solution: Solution, route: Route): ScheduledDay {
  const { pricer } = solution;
  pricer.timeExactly(solution.trial(route));
  const { calls, size, startS } = pricer.day;
  const runs: ScheduledNode[][] = [];
  for (const call of calls.slice(0, size)) {
    runs[call.run] ??= [];
    runs[call.run].push(nodeOf(pricer.day, call));
  }
  const { visitor, day, startsAway, endsAway } = route.workday;
  const nights = { ...(startsAway && { from: route.placeAt(0) }), ...(endsAway && { endsAway }) };
  return { employee: visitor.employee, day, startS, ...nights, runs };
}

function nodeOf(
  { problem, workday }: Itinerary,
  { kind, subject, place, startS, interruptions }: Call,
): ScheduledNode {
  if (kind === NodeKind.break)
    return { kind: 'break', breakIndex: workday.rests[subject].breakIndex, serviceStartS: startS };
  if (kind === NodeKind.base) return { kind: 'base', location: place, serviceStartS: startS };
  return {
    kind: 'visit',
    location: place,
    visitIndex: subject - problem.locations.firstVisit[place],
    serviceStartS: startS,
    ...(interruptions.rests.length > 0 && {
      breakIndexes: interruptions.rests.map((rest) => workday.rests[rest].breakIndex),
    }),
  };
}
