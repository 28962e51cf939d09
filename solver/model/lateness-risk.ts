// The chance that a visit planned on time is late after all, and what that is expected to cost.
import type { Tariff } from './scenario.ts';

const DEVIATION_SHARE = 0.2;

/** Variances add up along the day, and restart after a wait. */
export const legVariance = (seconds: number): number => (DEVIATION_SHARE * seconds) ** 2;

/** `slackS` is the time from the measure of lateness to the close of the window. */
export function chanceOfLateness(slackS: number, variance: number): number {
  return variance > 0 && slackS < Infinity ? upperTail(Math.max(0, slackS) / Math.sqrt(variance)) : 0;
}

export function expectedLatePenalty(late: Tariff, slackS: number, variance: number): number {
  const chance = chanceOfLateness(slackS, variance);
  if (chance === 0) return 0;
  const deviation = Math.sqrt(variance);
  const slack = Math.max(0, slackS);
  const expectedDelayS = Math.max(0, deviation * density(slack / deviation) - slack * chance);
  return late.fixed * chance + late.perUnit * expectedDelayS;
}

const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Of the standard normal distribution, within 1e-7 (Abramowitz and Stegun, 26.2.17). */
function upperTail(z: number): number {
  const t = 1 / (1 + 0.2316419 * z);
  return (
    density(z) *
    t *
    (0.31938153 + t * (-0.356563782 + t * (1.781477937 + t * (-1.821255978 + t * 1.330274429))))
  );
}
