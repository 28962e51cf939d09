export const HOUR_S = 3600;
export const DAY_S = 86_400;
export const WEEK_DAYS = 7;

/** Of a YYYY-MM-DD date: 0 for Monday. */
export const weekdayOf = (date: string): number => (new Date(date).getUTCDay() + WEEK_DAYS - 1) % WEEK_DAYS;

/** Weeks run from Monday, and week 0 holds day 0, which falls on `firstWeekday`. */
export const weekOf = (day: number, firstWeekday: number): number =>
  Math.floor((day + firstWeekday) / WEEK_DAYS);
