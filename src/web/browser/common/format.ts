import { DAY_S } from '../../../../solver/model/index.ts';
import { say } from './language.ts';

const LOCALE = say.common.locale;

const whole = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const tenths = new Intl.NumberFormat(LOCALE, { minimumFractionDigits: 1, maximumFractionDigits: 1 });
const upToCents = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 2 });
const moments = new Intl.DateTimeFormat(LOCALE, { dateStyle: 'medium', timeStyle: 'short' });

// A plan's dates have no zone, so they are read and written as UTC wherever the browser is.
const dates = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat(LOCALE, { ...options, timeZone: 'UTC' });
const writer = (format: Intl.DateTimeFormat) => (date: string) => format.format(new Date(date));
const fullDates = dates({ dateStyle: 'medium' });

export const fullDate = writer(fullDates);
export const shortDate = writer(dates({ weekday: 'short', day: 'numeric', month: 'short' }));
export const dayAndMonth = writer(dates({ day: 'numeric', month: 'short' }));
export const weekday = writer(dates({ weekday: 'short' }));
export const month = writer(dates({ month: 'short' }));

export const number = (value: number) => (Math.abs(value) < 100 ? upToCents : whole).format(value);
export const hours = (seconds: number) => tenths.format(seconds / 3600);
export const kilometres = (metres: number) => tenths.format(metres / 1000);
export const percent = (share: number) => `${Math.round(share * 100)}%`;
export const moment = (unixSeconds: number) => moments.format(unixSeconds * 1000);

/** A difference: `+3`, `−3` or `0`. */
export function signed(value: number, write: (size: number) => string): string {
  const size = write(Math.abs(value));
  return size === write(0) ? size : `${value > 0 ? '+' : '−'}${size}`;
}

export function duration(seconds: number): string {
  const { seconds: s, minutes: min, hours: h } = say.common;
  if (seconds > 0 && seconds < 60) return `${Math.ceil(seconds)} ${s}`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes} ${min}`;
  return `${Math.floor(minutes / 60)} ${h}${minutes % 60 ? ` ${minutes % 60} ${min}` : ''}`;
}

/** `02:00+1` is two in the morning after the route's day. */
export function clock(seconds: number): string {
  const rounded = Math.round(seconds / 60) * 60;
  const days = Math.floor(rounded / DAY_S);
  return new Date(rounded * 1000).toISOString().slice(11, 16) + (days > 0 ? `+${days}` : '');
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_S * 1000).toISOString().slice(0, 10);
}

export function period(date: string, dayCount: number): string {
  return fullDates.formatRange(new Date(date), new Date(addDays(date, dayCount - 1)));
}
