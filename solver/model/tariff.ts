import type { Tariffs } from './problem.ts';
import type { Tariff } from './scenario.ts';

/** A limit is broken once it is exceeded by more than this many seconds or metres. */
export const TOLERANCE = 0.001;

export function charge(tariff: Tariff, excess: number): number {
  return excess > TOLERANCE ? tariff.fixed + tariff.perUnit * excess : 0;
}

export function chargeAt(tariffs: Tariffs, index: number, excess: number): number {
  return excess > TOLERANCE ? tariffs.fixed[index] + tariffs.perUnit[index] * excess : 0;
}

/** What `count` items add when each costs `rise` more than the one before. */
export const risenBy = (rise: number, count: number): number => (rise * count * (count - 1)) / 2;

/** A tariff that never charges more than any of these: infinite if there are none. */
export function cheapestOf(tariffs: Tariff[]): Tariff {
  return tariffs.reduce(
    (least, { fixed, perUnit }) => ({
      fixed: Math.min(least.fixed, fixed),
      perUnit: Math.min(least.perUnit, perUnit),
    }),
    { fixed: Infinity, perUnit: Infinity },
  );
}
