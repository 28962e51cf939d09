// Every choice of days that keeps a location's gaps, as a graph whose cheapest path is quick to find.
import { NONE, type Problem, visitCountOf } from '../../model/problem.ts';
import { allowsDay } from '../../rules/location/days.ts';
import { firstGapPrice, gapPrice, lastGapPrice, wrapGapPrice } from '../../rules/location/gaps.ts';
import { LIKENESS } from '../insertion/day-pattern.ts';

/** One visit on one day. In a cycle the first visit's day is part of it, as the last gap leads back there. */
interface State {
  day: number;
  firstDay: number;
  next: State[];
}

export interface DayOffers {
  /** What a visit adds on the day. It may be Infinity where that is `ceiling` or more. */
  priceOn(day: number, ceiling: number): number;
}

export class Patterns {
  /** Of the last `cheapest`, by the visit's index within its location. */
  readonly chosen: Int32Array;
  readonly isEmpty: boolean;
  private readonly count: number;
  /** The states of visit `index` run from `firstState[index]`, and the successors of a state from `firstNext[state]`. */
  private readonly firstState: Int32Array;
  private readonly firstNext: Int32Array;
  private readonly next: Int32Array;
  private readonly dayOf: Int32Array;
  private readonly totals: Float64Array;
  private readonly origins: Int32Array;

  /** `isWorked` is by day. Unless it is NONE, `onlyGap` lies between any two visits. */
  constructor(problem: Problem, location: number, isWorked: boolean[], onlyGap: number) {
    const layers = layStates(problem, location, isWorked, onlyGap);
    const states = layers.flat();
    const numbers = new Map(states.map((state, number) => [state, number]));
    this.count = layers.length;
    this.chosen = new Int32Array(layers.length);
    this.isEmpty = states.length === 0;
    this.firstState = startsOf(layers);
    this.firstNext = startsOf(states.map(({ next }) => next));
    this.next = Int32Array.from(states.flatMap(({ next }) => next.map((state) => numbers.get(state) ?? 0)));
    this.dayOf = Int32Array.from(states, ({ day }) => day);
    this.totals = new Float64Array(states.length);
    this.origins = new Int32Array(states.length);
  }

  /**
   * The least that the missing visits add, or Infinity if that is not under `ceiling`. `planned` holds the days of the
   * location's visits from `first` on, with NONE for those that are `missing`.
   */
  cheapest(planned: Int32Array, first: number, missing: number, offers: DayOffers, ceiling: number): number {
    const { count, firstState, firstNext, next, dayOf, totals, origins } = this;
    for (let state = firstState[count] - 1; state >= 0; state--)
      totals[state] = state < firstState[1] ? 0 : Infinity;
    let best = ceiling;
    let last = NONE;
    for (let index = 0, done = 0; index < count; index++) {
      const ownDay = planned[first + index];
      const nextDay = index + 1 < count ? planned[first + index + 1] : NONE;
      if (ownDay === NONE) done++;
      const share = done === 0 ? 1 : done / (done + LIKENESS * (missing - done));
      let isReached = false;
      for (let state = firstState[index]; state < firstState[index + 1]; state++) {
        let total = totals[state];
        if (total >= best) continue;
        if (ownDay === NONE) {
          if (nextDay !== NONE && this.successorOn(state, nextDay) === NONE) continue;
          total += offers.priceOn(dayOf[state], best);
          if (total >= best * share) continue;
        } else if (dayOf[state] !== ownDay) continue;
        isReached = true;
        if (index === count - 1) {
          best = total;
          last = state;
        }
        for (let edge = firstNext[state]; edge < firstNext[state + 1]; edge++) {
          if (total >= totals[next[edge]]) continue;
          totals[next[edge]] = total;
          origins[next[edge]] = state;
        }
      }
      if (!isReached) return Infinity;
    }
    for (let index = count - 1; index >= 0; index--, last = origins[last]) this.chosen[index] = dayOf[last];
    return best;
  }

  /** Whether the days from `first` on are a pattern. */
  holds(planned: Int32Array, first: number): boolean {
    let state = this.firstState[1] - 1;
    while (state >= 0 && this.dayOf[state] !== planned[first]) state--;
    for (let index = 1; index < this.count && state !== NONE; index++)
      state = this.successorOn(state, planned[first + index]);
    return state !== NONE;
  }

  private successorOn(state: number, day: number): number {
    const { firstNext, next, dayOf } = this;
    for (let edge = firstNext[state]; edge < firstNext[state + 1]; edge++)
      if (dayOf[next[edge]] === day) return next[edge];
    return NONE;
  }
}

function startsOf(lists: unknown[][]): Int32Array {
  const starts = new Int32Array(lists.length + 1);
  for (const [index, list] of lists.entries()) starts[index + 1] = starts[index] + list.length;
  return starts;
}

/** By visit, the states that lie on some whole pattern. */
function layStates(problem: Problem, location: number, isWorked: boolean[], onlyGap: number): State[][] {
  const { locations, dayCount } = problem;
  const first = locations.firstVisit[location];
  const daysOf = (index: number) =>
    [...isWorked.keys()].filter((day) => isWorked[day] && allowsDay(problem, first + index, day));
  const keepsGap = (gap: number) =>
    onlyGap === NONE ? gap > 0 && gapPrice(locations, location, gap) === 0 : gap === onlyGap;
  const layers: State[][] = [
    daysOf(0)
      .filter((day) => firstGapPrice(locations, location, day) === 0)
      .map((day) => ({ day, firstDay: locations.wraps[location] ? day : 0, next: [] })),
  ];
  for (let index = 1; index < visitCountOf(problem, location); index++) {
    const layer = new Map<number, State>();
    const days = daysOf(index);
    for (const { day: before, firstDay, next } of layers[index - 1]) {
      for (const day of days.filter((each) => keepsGap(each - before))) {
        const state = layer.get(firstDay * dayCount + day) ?? { day, firstDay, next: [] };
        layer.set(firstDay * dayCount + day, state);
        next.push(state);
      }
    }
    layers.push([...layer.values()]);
  }

  const mayEnd = ({ day, firstDay }: State) =>
    lastGapPrice(problem, location, day) + wrapGapPrice(problem, location, firstDay, day) === 0;
  const live = new Set(layers[layers.length - 1].filter(mayEnd));
  for (const state of layers.slice(0, -1).reverse().flat()) {
    state.next = state.next.filter((next) => live.has(next));
    if (state.next.length > 0) live.add(state);
  }
  return layers.map((layer) => layer.filter((state) => live.has(state)));
}
