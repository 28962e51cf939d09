import type { Point } from '../../solver/model/index.ts';
import type { Client } from '../travel/routers/client.ts';

/** Enough to see whether an address fits places that are far apart. */
export const CANDIDATES = 5;

/** One place that a geocoder offers for an address. */
export interface Candidate {
  point: Point;
  /** A `region`, such as a county or a country, is too large to plan a visit by. */
  extent: 'building' | 'street' | 'area' | 'region';
  label: string;
  /** False where the geocoder forgave a difference that is more than a misspelling. */
  fits: boolean;
}

/** Gives the likeliest first. */
export type Search = (client: Client, address: string, countries: string[]) => Promise<Candidate[]>;
