// The day of `now`, as far as an employee has got with it.
import type { EarlierDay, EarlierNode } from './earlier.ts';

/** The past nodes of each run that has a past visit. Setting out for a run's first visit settles nothing. */
export function pastRunsOf(earlier: EarlierDay | undefined): EarlierNode[][] {
  return (earlier?.runs ?? [])
    .map(({ nodes }) => nodes.filter((node) => node.isPast))
    .filter((nodes) => nodes.some((node) => node.kind === 'visit'));
}

/** Whether the last of those runs has reached its base. */
export const isBack = (pastRuns: EarlierNode[][]): boolean =>
  pastRuns.at(-1)?.findLast((node) => node.kind !== 'break')?.kind === 'base';

/** One who is back at the base may always set out once more. */
export const mostRunsAfter = (pastRuns: EarlierNode[][], maxRuns: number): number =>
  Math.max(maxRuns, pastRuns.length + Number(isBack(pastRuns)));

/** A route that keeps its past, and is free from `nowS` on. The times of its past are among the given ones. */
export interface Underway {
  nowS: number;
  /** Its past visits in order, and the run of each. */
  visits: number[];
  runs: number[];
  isBack: boolean;
  maxRuns: number;
  /** When its last past node really ended, if that is known. */
  leftS?: number;
  /** The visit that was to come next, with its time and that of any base before it. The way there may have begun. */
  next?: { visit: number; startS: number; baseS: number };
}

/** Where a visit may first join the route, in the run before it or as the start of another. */
export const firstFreePosition = ({ visits, isBack }: Underway, opensRun: boolean): number =>
  visits.length + (isBack && !opensRun ? 2 : 1);
