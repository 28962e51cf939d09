import { isLongFor } from '../model/long-visits.ts';
import type { Rest } from './rests.ts';

/** The breaks inside one visit. */
export interface Interruptions {
  /** Indexes of the workday's rests, in order of time. */
  readonly rests: readonly number[];
  readonly durationS: number;
  /** The starts of the visit that have it under way as each of their windows closes. */
  readonly opens: number;
  readonly latestS: number;
  /** The soonest that the last of them can end. */
  readonly freeS: number;
}

export const UNINTERRUPTED: Interruptions = {
  rests: [],
  durationS: 0,
  opens: 0,
  latestS: Infinity,
  freeS: 0,
};

/** With one more break, or undefined if that may not interrupt a visit with this much service. */
export function interruptedBy(
  before: Interruptions,
  rests: Rest[],
  index: number,
  serviceS: number,
): Interruptions | undefined {
  const rest = rests[index];
  if (rest.pause || !isLongFor(rest, serviceS) || before.freeS > rest.close) return undefined;
  const opens = Math.max(before.opens, rest.close - before.durationS - serviceS);
  const latestS = Math.min(before.latestS, rest.close - before.durationS);
  if (opens > latestS) return undefined;
  return {
    rests: [...before.rests, index],
    durationS: before.durationS + rest.durationS,
    opens,
    latestS,
    freeS: Math.max(before.freeS, rest.open) + rest.durationS,
  };
}
