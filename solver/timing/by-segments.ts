// Gives an itinerary the breaks and the times that its route's segments stand for.
import { NodeKind } from '../model/problem.ts';
import type { Itinerary } from '../state/itinerary.ts';
import type { Route } from '../state/route.ts';

export function insertWalkedBreaks(day: Itinerary, route: Route): void {
  const { rests } = route.workday;
  let pending = route.breaks;
  // The call after each node, which is where the leg to the next position begins.
  let index = day.calls[0].kind === NodeKind.base ? 1 : 0;
  for (let position = 1; position <= route.length + 1; position++) {
    const taken = route.breaksBefore(position);
    pending &= ~taken;
    for (let rest = 0; taken !== 0 && rest < rests.length; rest++) {
      if (taken & (1 << rest)) day.insertBreak(index++, rest);
    }
    while (index < day.size && day.calls[index].kind !== NodeKind.visit) index++;
    const inside = route.breaksInside(position);
    for (let rest = 0; inside !== 0 && rest < rests.length; rest++) {
      const interruptions = inside & (1 << rest) ? day.interruptionsWith(index, rest) : undefined;
      if (interruptions) day.calls[index].setInterruptions(interruptions);
    }
    index++;
  }
  // It keeps clear of the pauses that it does not take.
  rests.forEach(({ pause }, rest) => {
    if (pause && pause.close <= route.startS) day.notBeforeS = pause.close;
    else if (pause && pending & (1 << rest)) day.notAfterS = Math.min(day.notAfterS, pause.open);
  });
}

/** Serves each call as soon as the window that it took opens. */
export function serveEarliest(day: Itinerary, route: Route): void {
  const { rests, segmented, finishOpens } = route.workday;
  let clockS = route.startS;
  let position = 0;
  for (let index = 0; index < day.size; index++) {
    const call = day.calls[index];
    let opens = 0;
    if (call.kind === NodeKind.break) opens = rests[call.subject].open;
    else if (call.kind === NodeKind.visit) opens = segmented ? route.opensAt(++position) : 0;
    else if (index === day.size - 1) opens = finishOpens;
    call.waitS = Math.max(0, opens - clockS - call.legS);
    call.startS = clockS + call.legS + call.waitS;
    clockS = call.startS + call.serviceS;
  }
  day.startS = route.startS;
  day.endS = clockS;
}
