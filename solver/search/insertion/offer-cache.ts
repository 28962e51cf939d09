import { holdsDay, NONE, Particular, Pin, type Problem } from '../../model/problem.ts';
import { WEEK_DAYS } from '../../model/time.ts';
import { allowsDay } from '../../rules/location/days.ts';
import { movedDayPrice, movedEmployeePrice } from '../../rules/location/stability.ts';
import { allowsEmployee } from '../../rules/location/visitors.ts';
import { PREFERENCE_NUDGE, type Solution } from '../../solution/solution.ts';
import { hiringPrice, insistsOn, LAST_RESORT, priorityBias } from './biases.ts';
import type { DayPrices } from './day-pattern.ts';
import { type Bidder, Offer } from './offer.ts';
import type { InsertionPolicy } from './policy.ts';

/** Large enough that every mandatory day is taken before any other. */
const MANDATORY_PULL = 1e8;
export const ALL_WEEKDAYS = (1 << WEEK_DAYS) - 1;

class CachedOffer extends Offer {
  /** The opening of the cache for which it holds. */
  stamp = 0;
}

/** One team's best offer for each of a location's visits and days, asked for only when the choice of days needs it. */
export class OfferCache implements DayPrices {
  /** The first `teamSize` are the employees who may bid. */
  readonly team: Int32Array;
  teamSize = 0;
  /** A bit for each weekday that is free of the `same_weekday` price. */
  weekdays = ALL_WEEKDAYS;
  /** The part of the location's fixed drop penalty that each skipped visit bears. */
  fixedDropShare = 0;

  private readonly problem: Problem;
  private readonly cached: CachedOffer[] = [];
  /** By the visit's index within the location: where its cached start. Like visits share them. */
  private readonly rows: number[] = [];
  private stamp = 0;
  private location = NONE;
  private firstVisit = 0;
  private tilted = false;
  private ceiling = Infinity;
  private floor = 0;

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
    private readonly bidder: Bidder,
  ) {
    this.problem = solution.problem;
    this.team = new Int32Array(this.problem.employeeCount);
  }

  aim(location: number): void {
    const { locations, visits, dayCount, prices } = this.problem;
    const first = locations.firstVisit[location];
    const count = locations.firstVisit[location + 1] - first;
    const tiedToEmployee = (visit: number) =>
      (visits.pins[visit] & Pin.employee) !== 0 ||
      visits.appointee[visit] !== NONE ||
      (prices.movedEmployee > 0 && visits.earlierRoute[visit] !== NONE);
    let cells = 0;
    for (let index = 0; index < count; index++) {
      const visit = first + index;
      const likePrevious =
        index > 0 &&
        visits.serviceS[visit] === visits.serviceS[visit - 1] &&
        !tiedToEmployee(visit) &&
        !tiedToEmployee(visit - 1);
      if (!likePrevious) cells += dayCount;
      this.rows[index] = cells - dayCount;
    }
    while (this.cached.length < cells) this.cached.push(new CachedOffer());
    this.location = location;
    this.firstVisit = first;
    this.tilted =
      (locations.particular[location] & Particular.days) !== 0 || locations.rank[location] !== NONE;
  }

  /** Forgets all offers, for a new team. One at `ceiling` or more is of no interest, and none is under `floor`. */
  open(ceiling: number, floor: number): void {
    this.floor = floor;
    this.stamp++;
    this.ceiling = ceiling;
  }

  offerOn(visit: number, day: number): Offer {
    const offer = this.cached[this.rows[visit - this.firstVisit] + day];
    if (offer.stamp !== this.stamp) this.collect(visit, day, offer);
    return offer;
  }

  priceOn(visit: number, day: number): number {
    if (!allowsDay(this.problem, visit, day) || this.policy.withholds(visit)) return Infinity;
    const tilt = this.tilted ? this.tilt(visit, day) : 0;
    return tilt <= 0 || this.floor + tilt < this.ceiling ? this.offerOn(visit, day).price + tilt : Infinity;
  }

  /** The most that the tilt of a day takes off an offer. */
  get discount(): number {
    const { preferredMissed, preferredCount } = this.problem.locations;
    const { location } = this;
    if (preferredCount[location] === 0) return 0;
    return (
      PREFERENCE_NUDGE +
      preferredMissed.perUnit[location] +
      preferredMissed.fixed[location] / preferredCount[location]
    );
  }

  skipPrice(visit: number): number {
    const { visits, locations } = this.problem;
    if (visits.pins[visit] & Pin.dropped || this.policy.withholds(visit)) return 0;
    if (insistsOn(this.problem, this.policy, visit)) return LAST_RESORT;
    const price = Number.isNaN(visits.ownDrop[visit])
      ? locations.drop.perUnit[this.location] + this.fixedDropShare * locations.drop.fixed[this.location]
      : visits.ownDrop[visit];
    return price * (1 + this.policy.dropMarkup);
  }

  private collect(visit: number, day: number, offer: CachedOffer): void {
    const { problem, team, teamSize } = this;
    let best = this.ceiling;
    offer.stamp = this.stamp;
    offer.price = Infinity;
    for (let slot = 0; slot < teamSize; slot++) {
      const employee = team[slot];
      if (!allowsEmployee(problem, visit, employee)) continue;
      const extra =
        teamSize === 1
          ? 0
          : hiringPrice(this.solution.roster, this.policy, employee) +
            movedEmployeePrice(problem, visit, employee);
      if (this.bidder.bid(visit, employee * problem.dayCount + day, best - extra, offer))
        best = offer.price + extra;
    }
  }

  /** The location's rules about days, as near as a price on each day can tell them. */
  private tilt(visit: number, day: number): number {
    const { problem, location } = this;
    const { locations, visits, prices } = problem;
    let tilt =
      movedDayPrice(problem, visit, day) + priorityBias(this.solution.roster, this.policy, location, day);
    if (holdsDay(problem, locations.mandatoryDays[location], day)) tilt -= MANDATORY_PULL;
    if (holdsDay(problem, visits.preferredDays[visit], day)) tilt -= this.discount;
    return this.weekdays & (1 << (day % WEEK_DAYS)) ? tilt : tilt + prices.extraWeekday;
  }
}
