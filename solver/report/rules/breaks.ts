// A day that is long enough, and reaches into a break's window, has that break.
import { pausesFor } from '../../model/pauses.ts';
import type { Break } from '../../model/scenario.ts';
import { exceeds, sum } from '../arithmetic.ts';
import { flag, lastVisit, type TimedPlan, type WorkedDay } from '../timed-plan.ts';

export function checkBreaks({ days }: TimedPlan): void {
  for (const day of days) {
    const isMissed = (rest: Break, index: number) => isRequired(rest, day) && !isTaken(rest, index, day);
    if (day.employee.breaks.some(isMissed)) flag(lastVisit(day), 'BREAK');
  }
}

function isRequired(rest: Break, { shift, runs, startS, endS }: WorkedDay): boolean {
  if (shift && pausesFor(shift, rest)) return false;
  const { afterWorkS, open, close } = rest;
  const workedS = sum(runs, (run) => run.metrics.total_duration_s);
  return exceeds(workedS, afterWorkS) && exceeds(close, startS) && exceeds(endS, open);
}

function isTaken({ open, close }: Break, breakIndex: number, { runs }: WorkedDay): boolean {
  const innerNodes = runs.flatMap((run) => run.nodes).slice(1, -1);
  return innerNodes.some(
    (node) =>
      node.kind === 'break' &&
      node.breakIndex === breakIndex &&
      !exceeds(open, node.serviceStartS) &&
      !exceeds(node.serviceStartS, close),
  );
}
