import type { Patterns } from './patterns.ts';

/** A location as the sketch sees it. All its visits are alike. */
export interface Site {
  location: number;
  /** Its row in the tables of legs, and its place in `Sketch.sites`. */
  node: number;
  firstVisit: number;
  visitCount: number;
  /** False where it has a rule that the sketch does not know, so that its visits have to stay on their routes. */
  isFree: boolean;
  /** How many employees may share its visits, or Infinity if any number may. */
  mostVisitors: number;
  patterns: Patterns;
  steadyPatterns: Patterns;
  serviceS: number;
  load: number;
  /** What a visit costs whoever makes it. The sketch leaves that out, so no visit adds much less than 0. */
  leastPrice: number;
  /** The distance from its nearest base. */
  remoteness: number;
  neighbours: Site[];
  /** Those who may visit it, by kind, the nearest first. */
  nearTeams: number[][];
}
