// Holds the day of `now` to its past, and lets the rest go on from where the employee is.
import { NodeKind } from '../model/problem.ts';
import type { Underway } from '../model/underway.ts';
import type { Itinerary } from '../state/itinerary.ts';

/** Whether no other visit comes before a past one, or joins a run that is over. */
export function keepsPast({ calls, size }: Itinerary, { visits, runs, isBack }: Underway): boolean {
  for (let index = 0, position = 0; index < size; index++) {
    const { kind, subject, run } = calls[index];
    if (kind !== NodeKind.visit) continue;
    if (position === visits.length) return !isBack || run > runs[position - 1];
    if (subject !== visits[position] || run !== runs[position]) return false;
    position++;
  }
  return true;
}

/** For a day that has its given times. */
export function resumeDay(day: Itinerary, underway: Underway): void {
  const { calls, size } = day;
  let pastCalls = 0;
  let free = 0;
  for (let visits = 0; free < size; free++) {
    const isVisit = calls[free].kind === NodeKind.visit;
    if (isVisit && visits++ === underway.visits.length) break;
    if (isVisit || calls[free].givenStartS >= 0) pastCalls = free + 1;
  }
  fitPast(day, pastCalls, underway);
  // With no visit to come, the way home follows the last one at once.
  if (free === size) return;

  const { nowS, next } = underway;
  const [first, visit] = [calls[pastCalls], calls[free]];
  first.soonestS = nowS + first.legS;
  if (visit.subject !== next?.visit) return;
  first.soonestS = Math.min(first.soonestS, next.baseS);
  visit.soonestS = Math.min(nowS + visit.legS, next.startS);
}

/** The past took no longer than its times say, whatever its legs and services should have taken. */
function fitPast({ calls, givenStartS }: Itinerary, pastCalls: number, { leftS }: Underway): void {
  let clockS = givenStartS;
  for (let index = 0; index < pastCalls; index++) {
    const call = calls[index];
    if (call.givenStartS < clockS + call.legS) call.legS = call.givenStartS - clockS;
    const startS = call.givenStartS >= 0 ? call.givenStartS : clockS + call.legS;
    if (index === pastCalls - 1 && leftS !== undefined && leftS >= startS) call.serviceS = leftS - startS;
    clockS = startS + call.serviceS;
  }
}
