import type { Problem, Terms } from '../model/problem.ts';
import type { Shift } from '../model/scenario.ts';
import type { DropCode } from '../model/schedule.ts';
import type { Itinerary } from './itinerary.ts';
import type { Route } from './route.ts';

/** A rule that one employee's day decides alone. A workday holds those that apply to it. */
export interface DayRule {
  applies(terms: Terms, shift: Shift, problem: Problem): boolean;
  /** Whether the estimates see it, by `barsRun` or by the visitor's rates. */
  readonly estimated?: boolean;
  /** Whether the location may not join the run from position `first` to `last`.  */
  barsRun?(problem: Problem, route: Route, first: number, last: number, location: number): boolean;
  /** What forbids the day, if anything. It is asked before the day is timed. */
  obstacle?(day: Itinerary): DropCode | undefined;
  /** It is asked once the day is timed, and its totals are on the route. */
  price?(day: Itinerary, route: Route): number;
}
