// Times of day, as `[D.]HH[:MM[:SS]]`, and windows of two of them.
import { DAY_S, HOUR_S } from '../../solver/model/index.ts';

const TIME = /^(?:(\d{1,3})\.)?(\d{1,5})(?::([0-5]?\d)(?::([0-5]?\d))?)?$/;

export const isTime = (text: string): boolean => TIME.test(text);

export function isWindow(text: string): boolean {
  const ends = text.split('-', 3);
  return ends.length === 2 && ends.every(isTime);
}

/** Of a text that `isTime` accepts. */
export function toSeconds(text: string): number {
  const [, days = 0, hours = 0, minutes = 0, seconds = 0] = TIME.exec(text) ?? [];
  return Number(days) * DAY_S + Number(hours) * HOUR_S + Number(minutes) * 60 + Number(seconds);
}

/** The time of day of `seconds`, put on the day that makes it follow `startS`: `1.06:00`. */
export function asTimeAfter(seconds: number, startS: number): string {
  const timeOfDay = seconds % DAY_S;
  const clock = new Date(timeOfDay * 1000).toISOString().slice(11, 16);
  return `${Math.ceil((startS - timeOfDay) / DAY_S)}.${clock}`;
}
