// A service lies inside its location's hours of that day.
import type { OpenSpan } from '../../model/hours.ts';
import { exceeds } from '../arithmetic.ts';
import { answersFor, flag, type NodeTimes, type TimedPlan } from '../timed-plan.ts';

export function checkHours({ scenario, days }: TimedPlan): void {
  for (const day of days) {
    for (const node of day.runs.flatMap((run) => run.nodes)) {
      const spans = node.kind === 'break' ? undefined : scenario.locations[node.location].hours?.[day.day];
      node.span = spans?.find((span) => holds(span, node));
      if (!spans || node.span) continue;
      flag(answersFor(node, day), spans.some((span) => span.boundsStart) ? 'START_TIME' : 'OPENING_HOURS');
    }
  }
}

function holds({ open, close, boundsStart }: OpenSpan, { serviceStartS, departureS }: NodeTimes): boolean {
  return !exceeds(open, serviceStartS) && !exceeds(boundsStart ? serviceStartS : departureS, close);
}
