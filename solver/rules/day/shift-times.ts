// When a day may start and end, and how long it may be. A broken hard bound costs `breachPrice`.
import { charge, TOLERANCE } from '../../model/tariff.ts';
import type { Workday } from '../../state/workday.ts';

export function startPrice({ shift }: Workday, startS: number, breachPrice: number): number {
  let cheapest = Infinity;
  for (const { open, close, hardOpen, hardClose } of shift.starts) {
    const breached = startS < hardOpen - TOLERANCE || startS > hardClose + TOLERANCE;
    const price =
      (breached ? breachPrice : 0) + charge(shift.early, open - startS) + charge(shift.late, startS - close);
    if (price < cheapest) cheapest = price;
  }
  return cheapest + charge(shift.late, startS - shift.finishS);
}

export function endPrice({ shift, hardFinishS }: Workday, endS: number, breachPrice: number): number {
  return (
    (endS > hardFinishS + TOLERANCE ? breachPrice : 0) +
    charge(shift.late, endS - shift.finishS) +
    charge(shift.early, shift.starts[0].open - endS)
  );
}

export function lengthPrice({ shift }: Workday, lengthS: number, breachPrice: number): number {
  return (
    (lengthS > shift.hardMaxDurationS + TOLERANCE ? breachPrice : 0) +
    charge(shift.late, lengthS - shift.maxDurationS) +
    charge(shift.early, shift.minDurationS - lengthS)
  );
}

/** Of a timed day, whose hard bounds have been seen to. */
export function priceShiftTimes(workday: Workday, startS: number, endS: number): number {
  const lawfulStart = startPrice(workday, startS, Infinity);
  return (
    (lawfulStart < Infinity ? lawfulStart : startPrice(workday, startS, 0)) +
    endPrice(workday, endS, 0) +
    lengthPrice(workday, endS - startS, 0)
  );
}
