// A day that is long enough, and reaches into a break's window, has that break.
import { isLongFor } from '../../model/long-visits.ts';
import { pausesFor } from '../../model/pauses.ts';
import type { Break } from '../../model/scenario.ts';
import { exceeds, sum } from '../arithmetic.ts';
import { flag, lastVisit, type TimedPlan, type TimedVisit, type WorkedDay } from '../timed-plan.ts';

export function checkBreaks({ days }: TimedPlan): void {
  for (const day of days) {
    const isMissed = (rest: Break, index: number) => isRequired(rest, day) && !isTaken(rest, index, day);
    if (day.employee.breaks.some(isMissed)) flag(lastVisit(day), 'BREAK');
    for (const visit of day.visits) if (!mayBeInterrupted(visit, day)) flag(visit, 'BREAK');
  }
}

function isRequired(rest: Break, { shift, runs, startS, endS }: WorkedDay): boolean {
  if (shift && pausesFor(shift, rest)) return false;
  const { afterWorkS, open, close } = rest;
  const workedS = sum(runs, (run) => run.metrics.total_duration_s);
  return exceeds(workedS, afterWorkS) && exceeds(close, startS) && exceeds(endS, open);
}

/** For each break inside it, the visit is long, and is under way as the window closes. */
function mayBeInterrupted({ interruptions, serviceStartS, departureS }: TimedVisit, day: WorkedDay): boolean {
  let endS = departureS - sum(interruptions, (rest) => rest.durationS);
  const serviceS = endS - serviceStartS;
  return interruptions.every(({ breakIndex, startS, durationS }) => {
    const rest = day.employee.breaks[breakIndex];
    const isLawful = isLongFor(rest, serviceS) && !exceeds(startS, rest.close) && !exceeds(rest.close, endS);
    endS += durationS;
    return isLawful;
  });
}

function isTaken({ open, close }: Break, breakIndex: number, { runs, visits }: WorkedDay): boolean {
  if (visits.some((visit) => visit.breakIndexes?.includes(breakIndex))) return true;
  const innerNodes = runs.flatMap((run) => run.nodes).slice(1, -1);
  return innerNodes.some(
    (node) =>
      node.kind === 'break' &&
      node.breakIndex === breakIndex &&
      !exceeds(open, node.serviceStartS) &&
      !exceeds(node.serviceStartS, close),
  );
}
