// Which visits a break may interrupt.
import type { Break } from './scenario.ts';
import { HOUR_S } from './time.ts';

/** A break can wait for a visit of up to this length, or the visit for the break. */
export const LONG_VISIT_S = 2 * HOUR_S;

/** It must also be under way as the break's window closes: else the break can follow it. */
export const isLongFor = ({ open, close }: Break, serviceS: number): boolean =>
  serviceS > Math.max(LONG_VISIT_S, close - open);
