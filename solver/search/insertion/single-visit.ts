import { NONE, Particular } from '../../model/problem.ts';
import { allowsDay, plannedSibling, sparesMandatoryDays } from '../../rules/location/days.ts';
import { firstGapPrice, gapPrice, lastGapPrice } from '../../rules/location/gaps.ts';
import { priceLocation } from '../../rules/location/index.ts';
import { allowsEmployee } from '../../rules/location/visitors.ts';
import type { Solution } from '../../solution/solution.ts';
import { dropBias, hiringPrice, insistsOn, LAST_RESORT, preferenceBias, priorityBias } from './biases.ts';
import type { Candidates } from './candidates.ts';
import { type Bidder, Offer } from './offer.ts';
import type { InsertionPolicy } from './policy.ts';

/** How many estimates are confirmed, once one has held. */
const CONFIRMATIONS = 4;

/** An offer, with all else that choosing it adds. */
class Option extends Offer {
  extra = 0;
}

/** Inserts one visit where it adds least, between the days of the location's other visits. */
export class SingleVisit {
  private readonly best = new Offer();
  private readonly unconfirmed: Option[] = [new Option()];
  private unconfirmedCount = 0;
  private bestTotal = 0;

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
    private readonly bidder: Bidder,
    private readonly candidates: Candidates,
  ) {}

  /** Leaves the visit out if that is cheaper, or if it would add `allowance` or more. */
  insert(visit: number, allowance: number): void {
    const { solution, best } = this;
    const { problem, roster } = solution;
    const location = problem.visits.location[visit];
    const before = plannedSibling(roster, visit, -1);
    const after = plannedSibling(roster, visit, 1);
    const dayBefore = before === NONE ? NONE : roster.dayOf[before];
    const dayAfter = after === NONE ? problem.dayCount : roster.dayOf[after];
    const priceWithout = priceLocation(roster, location) + dropBias(roster, this.policy, location);
    const insists = insistsOn(problem, this.policy, visit);

    // Totals are the location's whole price plus what the route adds.
    this.bestTotal = Math.min(insists ? LAST_RESORT : priceWithout, allowance);
    this.unconfirmedCount = 0;
    best.route = NONE;
    // Days within the gaps go first, as they mostly rule out the others at a glance.
    for (let pass = 0; pass < (this.policy.keepsSoftLimits ? 1 : 2); pass++) {
      for (let day = dayBefore + 1; day < dayAfter; day++) {
        const gaps = this.gapsAround(location, dayBefore, day, dayAfter);
        if (gaps > 0 === (pass === 0) || (gaps > 0 && gaps >= this.bestTotal && !this.policy.exhaustive))
          continue;
        if (allowsDay(problem, visit, day) && sparesMandatoryDays(roster, location, day))
          this.weighDay(visit, day);
      }
    }
    this.confirmEstimates(visit);
    if (best.route === NONE) return;
    solution.insert(visit, best.route, best.position, best.runs);
    solution.reprice();
  }

  private gapsAround(location: number, dayBefore: number, day: number, dayAfter: number): number {
    const { problem } = this.solution;
    const { locations } = problem;
    return (
      (dayBefore === NONE
        ? firstGapPrice(locations, location, day)
        : gapPrice(locations, location, day - dayBefore)) +
      (dayAfter === problem.dayCount
        ? lastGapPrice(problem, location, day)
        : gapPrice(locations, location, dayAfter - day))
    );
  }

  private weighDay(visit: number, day: number): void {
    const { problem, roster } = this.solution;
    const { employees } = this.candidates;
    const location = problem.visits.location[visit];
    const byEmployee = (problem.locations.particular[location] & Particular.employees) !== 0;
    const bias = preferenceBias(problem, visit, day) + priorityBias(roster, this.policy, location, day);
    let priceWith = byEmployee ? 0 : this.priceLocationWith(visit, day);
    for (let slot = 0; slot < employees.size; slot++) {
      const employee = employees.items[slot];
      const route = employee * problem.dayCount + day;
      if (problem.routes.shift[route] === NONE || !allowsEmployee(problem, visit, employee)) continue;
      if (byEmployee) priceWith = this.priceLocationWith(visit, route);
      const option = this.unconfirmed[this.unconfirmedCount];
      option.extra = priceWith + bias + hiringPrice(roster, this.policy, employee);
      if (!this.bidder.bid(visit, route, this.bestTotal - option.extra, option)) continue;
      if (option.exact) this.accept(option);
      else if (++this.unconfirmedCount === this.unconfirmed.length) this.unconfirmed.push(new Option());
    }
  }

  private priceLocationWith(visit: number, route: number): number {
    const { roster, problem } = this.solution;
    roster.assign(visit, route);
    const location = problem.visits.location[visit];
    const price = priceLocation(roster, location) + dropBias(roster, this.policy, location);
    roster.assign(visit, NONE);
    return price;
  }

  private confirmEstimates(visit: number): void {
    const { unconfirmed } = this;
    for (let confirmed = 0; confirmed < CONFIRMATIONS || this.best.route === NONE; confirmed++) {
      let next: Option | undefined;
      let nextTotal = this.bestTotal;
      for (let slot = 0; slot < this.unconfirmedCount; slot++) {
        const option = unconfirmed[slot];
        if (option.exact || option.price + option.extra >= nextTotal) continue;
        next = option;
        nextTotal = option.price + option.extra;
      }
      if (!next) return;
      this.bidder.confirm(visit, next);
      if (next.price + next.extra < this.bestTotal) this.accept(next);
    }
  }

  private accept(option: Option): void {
    this.bestTotal = option.price + option.extra;
    this.best.copyFrom(option);
  }
}
