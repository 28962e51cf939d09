// What began before `now` is history: no rule judges it, and nothing else begins before `now`.
import type { EarlierNode } from '../../model/earlier.ts';
import { exceeds } from '../arithmetic.ts';
import { flag, type TimedNode, type TimedPlan } from '../timed-plan.ts';

/** Comes after every rule that flags a visit or reads a wait. */
export function settlePast({ scenario: { now }, days }: TimedPlan): void {
  if (!now) return;
  for (const day of days.filter((each) => each.day <= now.day)) {
    const past = day.pastRuns.flat().filter((node) => node.kind === 'visit');
    const nowS = day.day === now.day && !day.employee.fixedDays?.[day.day] ? now.timeS : 0;
    day.visits.forEach((visit, position) => {
      if (position < past.length) {
        visit.violations.length = 0;
        arriveAt(visit, arrivalOf(past[position]));
      } else if (exceeds(nowS, visit.serviceStartS)) flag(visit, 'PIN');
    });
    const next = day.visits.at(past.length);
    if (next && nowS > 0) arriveAt(next, nowS + next.transitS);
  }
}

const arrivalOf = ({ planned, actual }: EarlierNode) => actual.arrivalS ?? planned.arrivalS ?? 0;

/** Time spent before setting out is worked as a wait is, but it is not spent at the next node. */
function arriveAt(node: TimedNode, arrivalS: number): void {
  const laterS = Math.min(arrivalS, node.serviceStartS) - node.arrivalS;
  if (node.stop[0] !== node || !exceeds(laterS, 0)) return;
  for (const visit of node.stop) visit.arrivalS += laterS;
  node.waitingS -= laterS;
}
