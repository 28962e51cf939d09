import type { Tariff } from './task.ts';

/** A limit is broken once it is exceeded by more than this many seconds or metres. */
export const TOLERANCE = 0.001;

export function charge(tariff: Tariff, excess: number): number {
  return excess > TOLERANCE ? tariff.fixed + tariff.perUnit * excess : 0;
}
