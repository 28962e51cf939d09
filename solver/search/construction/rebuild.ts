import type { Random } from '../../model/random.ts';
import { dropPrice } from '../../rules/location/drops.ts';
import { priceLocation } from '../../rules/location/index.ts';
import type { Solution } from '../../solution/solution.ts';
import type { Inserter } from '../insertion/inserter.ts';
import { isRationed, worthOfDrop } from '../insertion/rationing.ts';
import { drawOrder, worthiestFirst } from './orders.ts';

/** Of the steps, while the plan lacks a visit. */
const BY_WORTH = 0.5;
const RATIONING = 0.3;

/** The second half of a step: reinserts what was removed, location by location, in an order drawn at random. */
export class Rebuilder {
  private readonly queue: number[] = [];
  private readonly keys: number[] = [];
  /** By location: the distance from its nearest base. */
  private readonly remoteness: Float64Array;
  private readonly cheapestSecond: number;
  private readonly sharesShortfall: boolean;

  constructor(
    private readonly solution: Solution,
    private readonly inserter: Inserter,
    private readonly random: Random,
  ) {
    const { problem, roster } = solution;
    this.remoteness = Float64Array.from({ length: problem.locationCount }, (_, location) =>
      remotenessOf(solution, location),
    );
    this.sharesShortfall = isRationed(problem);
    this.cheapestSecond = roster.visitors.reduce(
      (least, { secondRate, serviceMultiplier }) => Math.min(least, secondRate * serviceMultiplier),
      Infinity,
    );
  }

  /** Gives up, and returns false, once the step is bound to add `limit` or more. */
  rebuild(limit: number): boolean {
    const { solution, queue } = this;
    const count = this.fillQueue();
    this.giveRations(count);
    let pending = 0;
    for (let slot = 0; slot < count; slot++)
      pending += this.leastToAdd(queue[slot]) - solution.committedPriceOf(queue[slot]);
    for (let slot = 0; slot < count; slot++) {
      const location = queue[slot];
      pending -= this.leastToAdd(location);
      const allowance = limit === Infinity ? limit : limit - pending - solution.routesChange();
      this.inserter.insert(location, allowance);
      if (allowance === Infinity || solution.countMissing(location) === 0) continue;
      const ownPrice = priceLocation(solution.roster, location);
      if (ownPrice >= allowance) return false;
      pending += ownPrice;
    }
    return true;
  }

  /** Room is priced between the last and the next drop of some location, which is about what it is worth. */
  private giveRations(count: number): void {
    const { solution, random, queue } = this;
    const { problem, incomplete } = solution;
    if (!this.sharesShortfall || incomplete.size === 0 || !random.chance(RATIONING)) return;
    const model = incomplete.items[random.below(incomplete.size)];
    const roomPrice = worthOfDrop(problem, model, solution.countMissing(model) + random.fraction());
    for (let slot = 0; slot < count; slot++) this.inserter.insertRation(queue[slot], roomPrice);
  }

  private leastToAdd(location: number): number {
    const { problem, roster } = this.solution;
    const { firstVisit } = problem.locations;
    let serviceS = 0;
    for (let visit = firstVisit[location]; visit < firstVisit[location + 1]; visit++) {
      if (roster.routeOf[visit] < 0) serviceS += problem.visits.serviceS[visit];
    }
    return Math.min(serviceS * this.cheapestSecond, dropPrice(roster, location));
  }

  private fillQueue(): number {
    const { solution, queue, keys, random } = this;
    const { problem, touchedLocations } = solution;
    const { rank } = problem.locations;
    const order =
      solution.incomplete.size > 0 && random.chance(BY_WORTH) ? worthiestFirst : drawOrder(random);
    let count = 0;
    for (let touched = 0; touched < touchedLocations.size; touched++) {
      const location = touchedLocations.items[touched];
      if (solution.countMissing(location) === 0) continue;
      const leads = location === this.inserter.policy.leading;
      const key = leads ? -Infinity : order(problem, location, this.remoteness[location], random.fraction());
      let slot = count++;
      for (; slot > 0 && (rank[queue[slot - 1]] - rank[location] || keys[slot - 1] - key) > 0; slot--) {
        queue[slot] = queue[slot - 1];
        keys[slot] = keys[slot - 1];
      }
      queue[slot] = location;
      keys[slot] = key;
    }
    return count;
  }
}

export function remotenessOf({ problem, roster }: Solution, location: number): number {
  const { nearKinds, employees } = problem;
  if (nearKinds.starts[location] === nearKinds.starts[location + 1]) return 0;
  const kind = nearKinds.items[nearKinds.starts[location]];
  const { legs, start, finish } = roster.visitors[employees.members.items[employees.members.starts[kind]]];
  return Math.min(legs.metres(start, location) + legs.metres(location, finish), Number.MAX_SAFE_INTEGER);
}
