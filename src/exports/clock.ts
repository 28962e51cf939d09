// Times of day as text.
import { DAY_S } from '../../solver/model/index.ts';
import type { RouteNode } from '../../solver/report/index.ts';

const pad = (number: number): string => String(number).padStart(2, '0');

/** Hours run on past midnight, as in `26:00:00`, which spreadsheets read as a time. */
export function clockText(seconds: number): string {
  const whole = Math.round(seconds);
  return [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60].map(pad).join(':');
}

export const minutesOf = (seconds: number): number => Math.round(seconds / 60);

/** As a clock shows it, so 26:00 is 02:00. */
export const timeOf = (seconds: number): string =>
  clockText((((minutesOf(seconds) * 60) % DAY_S) + DAY_S) % DAY_S).slice(0, -3);

export const spanOf = (from: number, to: number): string => `${timeOf(from)}–${timeOf(to)}`;

/** When the breaks inside a visit are, if it has any. */
export const interruptionsOf = ({ breaks }: RouteNode): string | undefined =>
  breaks?.map(({ start_time_s, duration_s }) => spanOf(start_time_s, start_time_s + duration_s)).join(', ');
