// A local date with an optional time of day: `2027-03-10` or `2027-03-10T11:30`.
import { DAY_S } from '../../solver/model/index.ts';
import { isTime, toSeconds } from './clock.ts';
import { daysBetween, isDate } from './dates.ts';

export interface Moment {
  day: number;
  timeS: number;
}

export function isMoment(text: string): boolean {
  const [date, time = '00:00', ...rest] = text.split('T');
  return rest.length === 0 && isDate(date) && /^\d\d:/.test(time) && isTime(time) && toSeconds(time) < DAY_S;
}

/** Of a text that `isMoment` accepts, in a period that begins on `start`. */
export function toMoment(text: string, start: string): Moment {
  const [date, time = '0'] = text.split('T');
  return { day: daysBetween(start, date), timeS: toSeconds(time) };
}
