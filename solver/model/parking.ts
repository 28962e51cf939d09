import type { Location } from './scenario.ts';

/** The time to park on the way from one place to the next. A day with no base has no place to come from. */
export function parkingBetween(locations: Location[], from: number | undefined, to: number): number {
  const staysPut = from !== undefined && locations[from].address === locations[to].address;
  return staysPut ? 0 : locations[to].parkingS;
}
