// From the answers of the customer form to a location.
import type { Lookup, Point, RequestLocation } from '../../api/types.ts';
import { say } from '../../common/language.ts';
import { Refusal } from '../../common/notes.tsx';
import { dateOf, nowOf } from '../../plan/now.ts';
import type { Plan } from '../../plan/plan.ts';
import { freeId } from '../edits.ts';

export interface Answers {
  name: string;
  address: string;
  point: string;
  /** Where the point came from, unless it was set by hand. */
  lookup?: Lookup;
  minutes: number;
  /** 0 for once in the period. */
  everyDays: number;
}

/** Takes `52.52, 13.40`, as maps give it, and `52,52 13,40`. */
export function readPoint(text: string): { lat: number; lon: number } | undefined {
  const parts = /^\s*(-?\d+(?:[.,]\d+)?)(?:\s*[,;]\s*|\s+)(-?\d+(?:[.,]\d+)?)\s*$/.exec(text);
  // `52,52` is half of a point.
  if (!parts || /^\s*-?\d+,\d+\s*$/.test(text)) return undefined;
  const [lat, lon] = parts.slice(1).map((part) => Number(part.replace(',', '.')));
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : undefined;
}

export const writePoint = ({ lat, lon }: Point): string => `${lat.toFixed(5)}, ${lon.toFixed(5)}`;

export function toLocation(
  plan: Plan,
  { name, address, minutes, everyDays, ...answers }: Answers,
): RequestLocation {
  const point = readPoint(answers.point);
  if (!point) throw new Refusal(say.replan.customer.badPoint);
  return {
    id: freeId(name, plan.places),
    title: name,
    address: address || undefined,
    point,
    service_duration_s: Math.round(minutes * 60),
    extensions: everyDays ? { every_days: everyDays } : undefined,
  };
}

/** Suggestions know only the stored plan, not the clock, so the days that have begun are closed to them. */
export function forSuggestions(plan: Plan, { extensions, ...location }: RequestLocation): RequestLocation {
  const now = nowOf(plan) ?? '';
  const begun = plan.dates.filter((date) => date < dateOf(now) || (date === dateOf(now) && now !== date));
  const everyDays = extensions?.every_days;
  const count = everyDays ? Math.max(1, Math.floor((plan.dates.length - begun.length) / everyDays)) : 1;
  const gap = count > 1 ? everyDays : undefined;
  return {
    ...location,
    denied_days: begun.length > 0 ? begun : undefined,
    visit_count: count,
    min_days_between_visits: gap,
    max_days_between_visits: gap,
  };
}

/** The middle one of the plan's visits, to the nearest five minutes. */
export function usualMinutes({ places }: Plan): number {
  const lengths = [...places.values()]
    .flatMap(({ visits }) => visits.slice(0, 1))
    .map(({ node }) => node.departure_time_s - node.service_start_time_s)
    .sort((a, b) => a - b);
  return 5 * Math.round((lengths.at(lengths.length / 2) ?? 1800) / 300);
}
