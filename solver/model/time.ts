export const HOUR_S = 3600;
export const DAY_S = 86_400;
export const WEEK_DAYS = 7;
