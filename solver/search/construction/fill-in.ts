import { Random } from '../../model/random.ts';
import { LEAST_GAIN, type Solution } from '../../solution/solution.ts';
import { Inserter } from '../insertion/inserter.ts';

/** Every place is priced exactly as long as that makes no more than this many in all. */
const EXHAUSTIVE_PLACES = 300_000;
/** Every employee is asked as long as that makes no more than this many places in all. */
const WIDE_PLACES = 100_000_000;

/** Where places are only estimated, further passes find next to nothing. */
const ESTIMATED_PASSES = 2;

function effortFor(solution: Solution, missing: number): { exhaustive: boolean; asksEveryone: boolean } {
  const places = missing * (solution.problem.visitCount + solution.roster.routes.length);
  return { exhaustive: places <= EXHAUSTIVE_PLACES, asksEveryone: places <= WIDE_PLACES };
}

/** Adds dropped visits, alone or by planning their location afresh, until none lowers the cost. */
export function fillIn(
  solution: Solution,
  halted: () => boolean,
  skips: (location: number) => boolean = () => false,
): void {
  const inserter = new Inserter(solution, new Random(0));
  const { rank } = solution.problem.locations;
  for (let gained = true, pass = 0; gained; pass++) {
    gained = false;
    const locations = solution.incomplete.toArray().filter((location) => !skips(location));
    const missing = locations.reduce((total, location) => total + solution.countMissing(location), 0);
    Object.assign(inserter.policy, effortFor(solution, missing));
    if (!inserter.policy.exhaustive && pass >= ESTIMATED_PASSES) return;
    for (const location of locations.sort((a, b) => rank[a] - rank[b] || a - b)) {
      if (halted()) return;
      inserter.insertOneByOne(location);
      gained = solution.commitIfBelow(-LEAST_GAIN) || gained;
      if (solution.countMissing(location) === 0) continue;
      solution.removeLocation(location);
      solution.reprice();
      inserter.insert(location);
      gained = solution.commitIfBelow(-LEAST_GAIN) || gained;
    }
  }
}
