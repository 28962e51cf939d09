// Quick timing for a day with one run and at most one window a call, where no penalty is to be weighed.
import { TOLERANCE } from '../model/tariff.ts';
import { hasWindows } from '../rules/day/windows.ts';
import type { Itinerary } from '../state/itinerary.ts';
import { Route } from '../state/route.ts';
import { Segment } from '../state/segment.ts';

/** Serves each call as soon as its window opens. */
export function serveEarliest(day: Itinerary, startS: number): void {
  const { problem } = day;
  let clockS = startS;
  for (let index = 0; index < day.size; index++) {
    const call = day.calls[index];
    const opens = hasWindows(problem, call.place)
      ? problem.windows.open[problem.locations.firstWindow[call.place]]
      : 0;
    call.waitS = Math.max(0, opens - clockS - call.legS);
    call.startS = clockS + call.legS + call.waitS;
    clockS = call.startS + call.serviceS;
  }
  day.startS = startS;
  day.endS = clockS;
}

const segment = new Segment();
const fit = { warpS: 0, waitS: 0 };

/** The overrun and the waits of a day whose one break, if it is due, takes its best place. Lasts until the next call. */
export function fitBreak(route: Route): Readonly<typeof fit> {
  const { workday, segments, length } = route;
  const { terms, start, finish } = workday.visitor;
  const { open, close, durationS, afterWorkS } = terms.breaks[0];
  const overrun = () => segment.warpS + Math.max(0, segment.durationS - segment.warpS - workday.limitS);
  segment.load(segments, Route.upTo(length));
  segment.appendStored(route.secondsTo(length + 1), segments, Route.onFrom(length + 1));
  fit.waitS = route.waitS;
  fit.warpS = overrun();
  const due =
    segment.durationS > afterWorkS + TOLERANCE &&
    route.startS < close &&
    route.startS + segment.durationS > open;
  if (!due) return fit;

  fit.warpS = Infinity;
  for (let after = start < 0 ? 1 : 0; after <= (finish < 0 ? length - 1 : length); after++) {
    segment.load(segments, Route.upTo(after));
    segment.append(0, durationS, 0, open, close);
    segment.appendStored(route.secondsTo(after + 1), segments, Route.onFrom(after + 1));
    const warpS = overrun();
    const waitS = segment.durationS - route.busyS - durationS;
    if (warpS > fit.warpS || (warpS === fit.warpS && waitS >= fit.waitS)) continue;
    fit.warpS = warpS;
    fit.waitS = waitS;
  }
  return fit;
}
