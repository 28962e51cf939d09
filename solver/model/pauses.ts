// A stretch of a shift that is unpaid and holds no leg and no service. The employee stays where they are.
import type { Break, Employee, Shift } from './scenario.ts';

/** A day that ends by `open`, or starts from `close`, has no such pause. */
export interface Pause {
  open: number;
  close: number;
  /** It parts a split shift, so a visit must follow it: nobody sits it out merely to go home. */
  splitsShift: boolean;
}

/** A copy of the shift, in which pauses that touch the new one have become part of it. */
export function withPause(shift: Shift, pause: Pause): Shift {
  const { pauses = [] } = shift;
  const touching = [pause, ...pauses.filter(({ open, close }) => open <= pause.close && close >= pause.open)];
  const merged = {
    open: Math.min(...touching.map(({ open }) => open)),
    close: Math.max(...touching.map(({ close }) => close)),
    splitsShift: touching.every(({ splitsShift }) => splitsShift),
  };
  const others = pauses.filter((other) => !touching.includes(other));
  return { ...shift, pauses: [...others, merged].sort((first, second) => first.open - second.open) };
}

/** The length of a schedule's break, whose index counts the employee's breaks and then the day's pauses. */
export function breakSeconds({ breaks, shifts }: Employee, day: number, breakIndex: number): number {
  const pause = shifts[day]?.pauses?.[breakIndex - breaks.length];
  return pause ? pause.close - pause.open : breaks[breakIndex].durationS;
}

export const pausedSeconds = ({ pauses = [] }: Shift): number =>
  pauses.reduce((total, { open, close }) => total + close - open, 0);

/** Whether the shift has a pause that is as long as the break, and falls where the break could. */
export function pausesFor({ pauses = [] }: Shift, { open, close, durationS }: Break): boolean {
  return pauses.some(
    (pause) => pause.close - pause.open >= durationS && pause.open < close + durationS && pause.close > open,
  );
}
