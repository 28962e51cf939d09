// Carries the times and breaks that were given for a fixed day, or for today's past, onto its itinerary.
import { NodeKind } from '../model/problem.ts';
import type { Itinerary } from '../state/itinerary.ts';

export function applyGivenTimes(day: Itinerary): void {
  const { given } = day.problem;
  const { route, rests } = day.workday;
  const { calls } = day;
  let next = 0;
  for (let node = given.firstNode[route]; node < given.firstNode[route + 1]; node++) {
    let subject = given.subject[node];
    if (given.kind[node] === NodeKind.break) {
      if (next === 0 || next === day.size) continue;
      subject = rests.findIndex(({ breakIndex }) => breakIndex === given.subject[node]);
      day.insertBreak(next, subject);
    }
    // Bases may be left out of what was given, so its nodes are matched in order.
    let index = next;
    while (index < day.size && (calls[index].kind !== given.kind[node] || calls[index].subject !== subject))
      index++;
    if (index === day.size) continue;
    next = index + 1;

    calls[index].givenStartS = given.serviceStartS[node];
    const departureS = given.arrivalS[node] - calls[index].legS;
    if (index === 0) day.givenStartS = departureS;
    else if (Number.isNaN(calls[index - 1].givenStartS))
      calls[index - 1].givenStartS = departureS - calls[index - 1].serviceS;
  }
}
