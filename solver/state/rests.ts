// An employee's breaks and a shift's pauses, as one list in the order in which a day meets them.
import { type Pause, pausesFor } from '../model/pauses.ts';
import type { Break, Shift } from '../model/scenario.ts';

/** A pause is a break that any day needs, and whose window is an instant. */
export interface Rest extends Break {
  /** As a schedule numbers it. */
  breakIndex: number;
  /** A day that starts then or later does not need it. */
  lapsesS: number;
  pause: Pause | undefined;
}

const known = new WeakMap<Break[], Map<Shift, Rest[]>>();

export function restsOf(breaks: Break[], shift: Shift): Rest[] {
  const byShift = known.get(breaks) ?? new Map<Shift, Rest[]>();
  const rests = byShift.get(shift) ?? listRests(breaks, shift);
  known.set(breaks, byShift.set(shift, rests));
  return rests;
}

function listRests(breaks: Break[], shift: Shift): Rest[] {
  const rests = breaks.map((rest, breakIndex): Rest => {
    const { durationS, open, close } = rest;
    const afterWorkS = pausesFor(shift, rest) ? Infinity : rest.afterWorkS;
    return { durationS, open, close, afterWorkS, breakIndex, lapsesS: close, pause: undefined };
  });
  for (const pause of shift.pauses ?? []) {
    const { open, close: lapsesS } = pause;
    const later = rests.findIndex((rest) => rest.close >= lapsesS);
    rests.splice(later < 0 ? rests.length : later, 0, {
      durationS: lapsesS - open,
      open,
      close: open,
      afterWorkS: -Infinity,
      breakIndex: rests.length,
      lapsesS,
      pause,
    });
  }
  return rests;
}
