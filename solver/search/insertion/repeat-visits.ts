import {
  dayOf,
  employeeOf,
  NONE,
  Particular,
  type Problem,
  surchargeOf,
  visitCountOf,
} from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { WEEK_DAYS, weekOf } from '../../model/time.ts';
import { missedPreferredDays, sparesMandatoryDays, weekdaysNeeded } from '../../rules/location/days.ts';
import { cheapestGapBreach } from '../../rules/location/gaps.ts';
import { priceLocation } from '../../rules/location/index.ts';
import { LEAST_GAIN, PREFERENCE_NUDGE, type Solution } from '../../solution/solution.ts';
import { IndexSet } from '../../state/index-set.ts';
import { dropBias, hiringPrice, insistsOn, LAST_RESORT, priorityBias } from './biases.ts';
import type { Candidates } from './candidates.ts';
import { DayPattern, Leeway } from './day-pattern.ts';
import { type Bidder, Offer } from './offer.ts';
import { ALL_WEEKDAYS, OfferCache } from './offer-cache.ts';
import type { InsertionPolicy } from './policy.ts';

/** How often the days are chosen again after their estimates were confirmed, if a pattern holds and if none does. */
const ROUNDS = 2;
const MOST_ROUNDS = 12;
/** When pruning, no day is taken to have less than this share of its employee's mean. */
const LIGHT_DAY = 0.7;

/** Inserts all of a location's missing visits at once: the cheapest days, for each team that could make them. */
export class RepeatVisits {
  private readonly problem: Problem;
  private readonly offers: OfferCache;
  private readonly pattern: DayPattern;
  private readonly hires: IndexSet;
  /** By the visit's index within the location; its route is NONE where it gets none. */
  private readonly best: Offer[] = [];
  private readonly chosen: (Offer | undefined)[] = [];
  /** The location's whole price, plus what the routes add. */
  private bestTotal = 0;
  /** The least that the present team's choice of days came to, which leaves out the price of visitors. */
  private cheapestPattern = 0;
  private location = NONE;
  private first = 0;
  private count = 0;
  private missing = 0;

  constructor(
    private readonly solution: Solution,
    private readonly policy: InsertionPolicy,
    private readonly bidder: Bidder,
    private readonly candidates: Candidates,
    private readonly random: Random,
  ) {
    this.problem = solution.problem;
    this.offers = new OfferCache(solution, policy, bidder);
    this.pattern = new DayPattern(solution.roster, this.offers, policy);
    this.hires = new IndexSet(this.problem.employeeCount);
  }

  /** Leaves them out if that is cheaper, or if they would add `allowance` or more. */
  insert(location: number, missing: number, allowance: number): void {
    const { problem, best } = this;
    this.location = location;
    this.first = problem.locations.firstVisit[location];
    this.count = visitCountOf(problem, location);
    this.missing = missing;
    for (let index = 0; index < this.count; index++) {
      best[index] ??= new Offer();
      best[index].route = NONE;
    }
    this.bestTotal = Math.min(this.priceAsPlanned(), allowance);
    this.offers.aim(location);
    this.weighTeams();
    this.apply();
  }

  private weighTeams(): void {
    const { offers, random } = this;
    const { employees, present } = this.candidates;
    const { maxEmployees, particular, preferredVisitors } = this.problem.locations;
    const limit = maxEmployees[this.location];
    const unlimited = limit >= this.count;
    if (unlimited || present >= limit) {
      for (let slot = 0; slot < employees.size; slot++) offers.team[slot] = employees.items[slot];
      this.weighTeam(employees.size);
      if (!(particular[this.location] & Particular.employees) || present >= limit) return;
      // A smaller team saves only what the visitors cost, and adds to the routes.
      if (!this.policy.exhaustive && this.cheapestPattern >= this.bestTotal - LEAST_GAIN) return;
    }
    for (let slot = 0; slot < present; slot++) offers.team[slot] = employees.items[slot];
    if (present > 0) this.weighTeam(present);
    for (let slot = present; slot < employees.size; slot++) {
      offers.team[present] = employees.items[slot];
      this.weighTeam(present + 1);
    }
    // Of the many larger teams, one is drawn.
    const size = Math.min(employees.size, unlimited ? Math.max(2, preferredVisitors[this.location]) : limit);
    if (size <= present + 1) return;
    for (let slot = present; slot < employees.size; slot++) {
      const place = present + random.below(slot - present + 1);
      offers.team[slot] = offers.team[place];
      offers.team[place] = employees.items[slot];
    }
    this.weighTeam(size);
  }

  private weighTeam(size: number): void {
    const { offers, problem, location, policy } = this;
    if (size === 0) return;
    const { locations, prices } = problem;
    const bounded =
      !policy.exhaustive && locations.mandatoryDays[location] === NONE && locations.rank[location] === NONE;
    const hiring = size === 1 ? hiringPrice(this.solution.roster, policy, offers.team[0]) : 0;
    // The choice of days sees preferred days as discounts, from the price of missing them all.
    const unseen =
      hiring +
      locations.preferredMissed.perUnit[location] * missedPreferredDays(this.solution.roster, location);
    const ceiling = () => (bounded ? this.bestTotal - unseen : Infinity);
    const floor = bounded ? this.leastAddition(size) - offers.discount : 0;
    offers.teamSize = size;
    offers.fixedDropShare = 0;
    offers.open(
      ceiling() + offers.discount - Math.min(floor, this.cheapestSkip()) * (this.missing - 1),
      floor,
    );
    this.cheapestPattern = Infinity;
    if (this.weighPatterns(Leeway.none, ceiling(), floor) && prices.extraWeekday > 0)
      this.weighWeekdays(ceiling(), floor);

    if (policy.keepsSoftLimits) return;
    const mayBreakGaps =
      policy.exhaustive || this.bestTotal - unseen > cheapestGapBreach(locations, location);
    if (!mayBreakGaps && this.bestTotal - unseen <= this.cheapestLapse(floor)) return;
    for (let share = 0; share <= (locations.drop.fixed[location] > 0 ? 1 : 0); share++) {
      offers.fixedDropShare = share;
      this.weighPatterns(mayBreakGaps ? Leeway.gaps : Leeway.skips, ceiling(), 0);
      if (!this.pattern.days.includes(NONE)) break;
    }
  }

  /** The least that a pattern costs if it makes some of the missing visits, each for `floor`, and skips others. */
  private cheapestLapse(floor: number): number {
    const skip = this.cheapestSkip();
    const { fixed } = this.problem.locations.drop;
    return (
      (fixed[this.location] > 0 && this.dropsAreAlike() ? fixed[this.location] : 0) +
      skip +
      Math.min(skip, floor) * (this.missing - 1)
    );
  }

  private dropsAreAlike(): boolean {
    for (let visit = this.first; visit < this.first + this.count; visit++)
      if (!Number.isNaN(this.problem.visits.ownDrop[visit])) return false;
    return true;
  }

  /** Tries the pattern again on a few of its weekdays, with the others surcharged. */
  private weighWeekdays(ceiling: number, floor: number): void {
    const needed = weekdaysNeeded(this.problem, this.count);
    const used = [...new Set(this.pattern.days.slice(0, this.count).map((day) => day % WEEK_DAYS))];
    if (used.length <= needed) return;
    for (let first = 0; first < used.length; first++) {
      this.offers.weekdays = 0;
      for (let taken = 0; taken < needed; taken++)
        this.offers.weekdays |= 1 << used[(first + taken) % used.length];
      this.weighPatterns(Leeway.none, ceiling, floor);
    }
    this.offers.weekdays = ALL_WEEKDAYS;
  }

  /** Chooses days by the estimates, confirms those that it chose, and chooses again if they were off. False if there are none. */
  private weighPatterns(leeway: number, ceiling: number, floor: number): boolean {
    for (let round = 1; round <= MOST_ROUNDS; round++) {
      const price = this.pattern.choose(this.location, leeway, ceiling, floor);
      if (price === Infinity) return false;
      this.cheapestPattern = Math.min(this.cheapestPattern, price);
      let allExact = true;
      let lawful = true;
      for (let index = 0; index < this.count; index++) {
        const visit = this.first + index;
        const day = this.pattern.days[index];
        const offer =
          day === NONE || this.solution.roster.routeOf[visit] >= 0
            ? undefined
            : this.offers.offerOn(visit, day);
        this.chosen[index] = offer;
        if (!offer || offer.exact) continue;
        this.bidder.confirm(visit, offer);
        allExact = false;
        lawful &&= offer.price < Infinity;
      }
      if (lawful) this.weighChosen();
      if (allExact || (lawful && round >= ROUNDS)) break;
    }
    return true;
  }

  private weighChosen(): void {
    const { roster } = this.solution;
    const { chosen, hires, first, location } = this;
    let total = 0;
    hires.clear();
    for (let index = 0; index < this.count; index++) {
      const offer = chosen[index];
      if (!offer) continue;
      const day = this.pattern.days[index];
      if (!sparesMandatoryDays(roster, location, day) || this.overfillsWeek(index)) {
        chosen[index] = undefined;
        continue;
      }
      roster.assign(first + index, offer.route);
      const employee = roster.employeeOf[first + index];
      total += offer.price + priorityBias(roster, this.policy, location, day);
      if (hires.add(employee)) total += hiringPrice(roster, this.policy, employee);
    }
    total += this.priceAsPlanned();
    const better = total < this.bestTotal;
    if (better) this.bestTotal = total;
    for (let index = 0; index < this.count; index++) {
      const offer = chosen[index];
      if (offer) roster.assign(first + index, NONE);
      if (better && offer) this.best[index].copyFrom(offer);
      else if (better) this.best[index].route = NONE;
    }
  }

  /** Each offer was made as if the location's other visits took none of its employee's hours in that week. */
  private overfillsWeek(index: number): boolean {
    const { solution, problem, chosen } = this;
    const offer = chosen[index];
    if (!solution.spanning.limitsWork || !offer) return false;
    const route = solution.route(offer.route);
    const { visitor, day } = route.workday;
    if (visitor.terms.maxWeekS === Infinity) return false;
    let takenS = 0;
    for (let before = index - 1; before >= 0; before--) {
      const other = chosen[before];
      if (!other || employeeOf(problem, other.route) !== visitor.employee) continue;
      if (weekOf(dayOf(problem, other.route), problem.firstWeekday) < weekOf(day, problem.firstWeekday))
        break;
      takenS += this.workWith(before, other) - solution.route(other.route).workedS;
    }
    return takenS > 0 && takenS + this.workWith(index, offer) > solution.spanning.mostWorkS(route);
  }

  private workWith(index: number, { route, position, runs }: Offer): number {
    const { solution } = this;
    const trial = solution.trial(solution.route(route));
    trial.insert(position, this.first + index, this.location, runs);
    solution.pricer.price(trial);
    return trial.workedS;
  }

  private apply(): void {
    const { solution } = this;
    let placed = 0;
    for (let index = 0; index < this.count; index++) {
      const offer = this.best[index];
      // Mending a trip may have shortened the route since its offer.
      if (offer.route === NONE || offer.position > solution.route(offer.route).length + 1) continue;
      // Each offer was weighed without the others, which a rule that spans routes may not take together.
      if (placed++ > 0 && solution.spanning.weighsInsertions && !this.policy.trustsEstimates)
        this.bidder.confirm(this.first + index, offer);
      if (offer.price === Infinity) continue;
      solution.insert(this.first + index, offer.route, offer.position, offer.runs);
      solution.reprice();
    }
  }

  /** The location's price as its visits now stand, with those that should not be missing made dear. */
  private priceAsPlanned(): number {
    const { roster } = this.solution;
    let total =
      priceLocation(roster, this.location) +
      dropBias(roster, this.policy, this.location) +
      PREFERENCE_NUDGE * missedPreferredDays(roster, this.location);
    for (let visit = this.first; visit < this.first + this.count; visit++) {
      if (roster.routeOf[visit] < 0 && insistsOn(this.problem, this.policy, visit)) total += LAST_RESORT;
    }
    return total;
  }

  private cheapestSkip(): number {
    let cheapest = Infinity;
    for (let visit = this.first; visit < this.first + this.count; visit++) {
      if (this.solution.roster.routeOf[visit] < 0)
        cheapest = Math.min(cheapest, this.offers.skipPrice(visit));
    }
    return cheapest;
  }

  /** The time on site, which hardly any position saves, for the team's cheapest member. */
  private leastAddition(teamSize: number): number {
    const { roster, spanning } = this.solution;
    let shortestS = Infinity;
    for (let visit = this.first; visit < this.first + this.count; visit++)
      shortestS = Math.min(shortestS, this.problem.visits.serviceS[visit]);
    let least = Infinity;
    for (let slot = 0; slot < teamSize; slot++) {
      const employee = this.offers.team[slot];
      const { secondRate, serviceMultiplier } = roster.visitors[employee];
      const serviceS = shortestS * serviceMultiplier;
      const lightDayS = this.policy.prunes
        ? (LIGHT_DAY * roster.workedS[employee]) / Math.max(1, this.problem.employees.availableDays[employee])
        : 0;
      const bonus = Math.min(0, surchargeOf(this.problem, this.location, employee));
      least = Math.min(
        least,
        (secondRate + spanning.secondPrice(employee, lightDayS, serviceS)) * serviceS + bonus,
      );
    }
    return least;
  }
}
