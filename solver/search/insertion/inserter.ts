import { Pin } from '../../model/problem.ts';
import type { Random } from '../../model/random.ts';
import { awaitsPriority } from '../../rules/spanning/priorities.ts';
import type { Solution } from '../../solution/solution.ts';
import { Candidates } from './candidates.ts';
import { Bidder } from './offer.ts';
import { InsertionPolicy } from './policy.ts';
import { withhold } from './rationing.ts';
import { RepeatVisits } from './repeat-visits.ts';
import { SingleVisit } from './single-visit.ts';

/** Gives a location's missing visits the cheapest places that it finds. */
export class Inserter {
  readonly policy: InsertionPolicy;
  private readonly candidates: Candidates;
  private readonly singleVisit: SingleVisit;
  private readonly repeatVisits: RepeatVisits;

  constructor(
    private readonly solution: Solution,
    private readonly random: Random,
  ) {
    this.policy = new InsertionPolicy(random);
    this.candidates = new Candidates(solution, this.policy, random);
    const bidder = new Bidder(solution, this.policy);
    this.singleVisit = new SingleVisit(solution, this.policy, bidder, this.candidates);
    this.repeatVisits = new RepeatVisits(solution, this.policy, bidder, this.candidates, random);
  }

  /** Places that would add `allowance` or more, the location's own price included, are not taken. */
  insert(location: number, allowance = Infinity): void {
    const { solution } = this;
    const missing = solution.countMissing(location);
    if (missing < 2 || awaitsPriority(solution.roster, location)) {
      this.insertOneByOne(location, allowance);
      return;
    }
    this.candidates.gather(location);
    this.repeatVisits.insert(location, missing, allowance);
    // The choice of days only approximates some rules, so what it left out gets an exact look.
    if (solution.countMissing(location) < missing) this.insertOneByOne(location, allowance);
  }

  /** Only the visits that are worth this price for a second of room. */
  insertRation(location: number, roomPrice: number): void {
    const { solution, policy } = this;
    withhold(solution.roster, location, roomPrice, this.random.fraction(), policy.withheld);
    if (policy.withheld.size < solution.countMissing(location)) this.insert(location);
    policy.withheld.clear();
  }

  insertOneByOne(location: number, allowance = Infinity): void {
    const { problem, roster } = this.solution;
    const { firstVisit } = problem.locations;
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      const pins = problem.visits.pins[visit];
      if (roster.routeOf[visit] >= 0 || pins & Pin.dropped || this.policy.withholds(visit)) continue;
      if (!(pins & Pin.undroppable) && awaitsPriority(roster, location)) continue;
      this.insertVisit(visit, allowance);
    }
  }

  insertVisit(visit: number, allowance = Infinity): void {
    this.candidates.gather(this.solution.problem.visits.location[visit]);
    this.singleVisit.insert(visit, allowance);
  }
}
