// A day that reaches into a pause of its shift stands still for all of it.
import type { Pause } from '../../model/pauses.ts';
import { exceeds } from '../arithmetic.ts';
import { flag, lastVisit, type TimedPlan, type WorkedDay } from '../timed-plan.ts';

export function checkPauses({ days }: TimedPlan): void {
  for (const day of days) {
    const isMissed = (pause: Pause, index: number) =>
      exceeds(pause.close, day.startS) &&
      exceeds(day.endS, pause.open) &&
      !isKept(pause, day.employee.breaks.length + index, day);
    if (day.shift?.pauses?.some(isMissed)) flag(lastVisit(day), 'PAUSE');
  }
}

function isKept({ open, close, splitsShift }: Pause, breakIndex: number, day: WorkedDay): boolean {
  const node = day.runs
    .flatMap((run) => run.nodes)
    .find((each) => each.kind === 'break' && each.breakIndex === breakIndex);
  if (!node || exceeds(node.serviceStartS, open) || exceeds(close, node.departureS)) return false;
  return !splitsShift || !exceeds(close, lastVisit(day).serviceStartS);
}
