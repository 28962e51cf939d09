// Hard bounds on a service that depend on its day: opening hours, and a start at a set time.
import type { Location } from './scenario.ts';

/** In seconds from midnight of the route's day. The whole service lies inside it. */
export interface OpenSpan {
  open: number;
  close: number;
  /** Only the start of the service does. */
  boundsStart?: true;
}

/**
 * By day, the spans in order: none on a closed day, and undefined for any time.
 * Locations share these lists, so they are never changed in place.
 */
export type Hours = readonly (readonly OpenSpan[] | undefined)[];

export function withHoursOn(hours: Hours | undefined, day: number, spans: OpenSpan[]): Hours {
  const length = Math.max(hours?.length ?? 0, day + 1);
  return Array.from({ length }, (_, each) => (each === day ? spans : hours?.[each]));
}

export const isOpenOn = ({ hours }: Location, day: number): boolean => hours?.[day]?.length !== 0;
