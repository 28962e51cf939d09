import { NONE } from '../../model/problem.ts';
import type { Solution } from '../../solution/solution.ts';
import { OPENS_NEXT_RUN, OPENS_OWN_RUN, type Route } from '../../state/route.ts';
import { Estimator } from './estimator.ts';
import type { InsertionPolicy } from './policy.ts';

/** A place for a visit, and what it adds there, the location's own rules and hiring aside. */
export class Offer {
  price = Infinity;
  route = NONE;
  position = 0;
  runs = 0;
  /** False while the price is an estimate, which may even hide a broken rule. */
  exact = false;

  copyFrom(other: Offer): void {
    this.price = other.price;
    this.route = other.route;
    this.position = other.position;
    this.runs = other.runs;
    this.exact = other.exact;
  }
}

/** Positions are priced exactly in the order of their estimates, until this many will do or this many were tried. */
const ENOUGH_FOUND = 2;
const ENOUGH_TRIED = 8;
const ANY_RUNS = OPENS_OWN_RUN | OPENS_NEXT_RUN;

/** Makes the offer of one route: first by estimate, and exactly for those that are worth it. */
export class Bidder {
  private readonly estimator: Estimator;
  private readonly estimates: number[] = [];

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
  ) {
    this.estimator = new Estimator(solution, policy);
  }

  /** Fills in `offer` and returns true if the route can take the visit for less than `ceiling`. */
  bid(visit: number, index: number, ceiling: number, offer: Offer): boolean {
    const { estimator, policy, solution } = this;
    if (!solution.isOpen(index) || policy.overlooksRoute()) return false;
    if (policy.exhaustive) return this.bidExactly(visit, index, ceiling, offer);
    const price = estimator.cheapest(visit, solution.route(index), ceiling);
    if (price === Infinity) return false;
    offer.price = price;
    offer.route = index;
    offer.position = estimator.position;
    offer.runs = estimator.runs;
    offer.exact = estimator.exact || (policy.trustsEstimates && !estimator.guessed);
    return true;
  }

  /** Replaces an estimate with an exact price, which may be Infinity: of its position if trusted, else of the route's best. */
  confirm(visit: number, offer: Offer): void {
    const { solution } = this;
    if (this.policy.trustsEstimates)
      offer.price = solution.weighInsertion(
        visit,
        solution.route(offer.route),
        offer.position,
        offer.runs,
        false,
      );
    else if (!this.bidExactly(visit, offer.route, Infinity, offer)) offer.price = Infinity;
    offer.exact = true;
  }

  private bidExactly(visit: number, index: number, ceiling: number, offer: Offer): boolean {
    const { estimates, policy } = this;
    const route = this.solution.route(index);
    const severalRuns = route.workday.maxRuns > 1 && route.length > 0;
    let best = ceiling;
    const weigh = (position: number): boolean => {
      let lawful = false;
      for (let runs = 0; runs <= (severalRuns ? ANY_RUNS : 0); runs++) {
        if (isRedundant(route, position, runs)) continue;
        const price = this.solution.weighInsertion(visit, route, position, runs, policy.exhaustive);
        lawful ||= price < Infinity;
        if (!(price < best)) continue;
        best = price;
        Object.assign(offer, { price, route: index, position, runs, exact: true });
      }
      estimates[position] = Infinity;
      return lawful;
    };

    if (!policy.exhaustive) this.estimator.everyPosition(visit, route, estimates);
    for (let position = 1; position <= route.length + 1; position++) {
      const betweenRuns = position === 1 || position > route.length || route.opensRunAt(position) === 1;
      if (policy.exhaustive ? !policy.overlooksPosition() : severalRuns && betweenRuns) weigh(position);
    }
    for (
      let tried = 0, found = 0;
      !policy.exhaustive && tried < ENOUGH_TRIED && found < ENOUGH_FOUND;
      tried++
    ) {
      let next = 1;
      for (let position = 2; position <= route.length + 1; position++) {
        if (estimates[position] < estimates[next]) next = position;
      }
      if (!(estimates[next] < best)) break;
      if (weigh(next)) found++;
    }
    return best < ceiling;
  }
}

/** The first visit opens a run anyway, and after the last there is none to open. */
function isRedundant(route: Route, position: number, runs: number): boolean {
  return (
    (position === 1 && (runs & OPENS_OWN_RUN) !== 0) ||
    (position > route.length && (runs & OPENS_NEXT_RUN) !== 0)
  );
}
