// A step that gains much elsewhere may bring a useless night with it, which a short search never comes back to.
import { LEAST_GAIN, type Solution } from '../solution/solution.ts';
import { mayEndAway } from '../solution/trips.ts';

/** Spends each night at home or away, whichever is cheaper with the visits as they are. */
export function reviewNights(solution: Solution): void {
  for (let gained = true; gained; ) {
    gained = false;
    for (const index of solution.roster.routes.keys()) gained = turnsNight(solution, index) || gained;
  }
}

function turnsNight(solution: Solution, index: number): boolean {
  const { routes } = solution.roster;
  if (!routes[index]?.length || !routes[index + 1]?.length) return false;
  const { endsAway } = solution.route(index).workday;
  if (!(endsAway ? solution.isOpen(index) : mayEndAway(solution, index))) return false;
  solution.setNight(index, !endsAway);
  solution.reprice(false);
  return solution.commitIfBelow(-LEAST_GAIN);
}
