// Where not everything fits, whoever is inserted first would take all its visits and leave none for the last.
// So room gets a price, and a visit that is not worth it is withheld until the others have had their turn.
import { Pin, type Problem, visitCountOf } from '../../model/problem.ts';
import type { Roster } from '../../state/roster.ts';

/** The travel that a visit is taken to need. */
const SHORT_LEG_S = 600;

/** Only where drops grow dearer is it better to share them out. Priorities set an order of their own. */
export const isRationed = ({ rankCount, locations }: Problem): boolean =>
  rankCount <= 1 && locations.dropRise.some((rise) => rise > 0);

export const roomTakenS = ({ locations, visits }: Problem, location: number): number =>
  visits.serviceS[locations.firstVisit[location]] + SHORT_LEG_S;

/** What the location's drop of this rank costs, from 1, for each second of room that it frees. */
export function worthOfDrop(problem: Problem, location: number, rank: number): number {
  const { drop, dropRise, dropAll } = problem.locations;
  const price =
    drop.perUnit[location] +
    dropRise[location] * (rank - 1) +
    (rank === 1 ? drop.fixed[location] : 0) +
    (rank === visitCountOf(problem, location) ? dropAll[location] : 0);
  return price / roomTakenS(problem, location);
}

/** Adds to `withheld` those missing visits that are worth less than `roomPrice`. `phase`, under 1, picks among even spreads. */
export function withhold(
  { problem, routeOf }: Roster,
  location: number,
  roomPrice: number,
  phase: number,
  withheld: Set<number>,
): void {
  const { locations, visits } = problem;
  const missing: number[] = [];
  for (let visit = locations.firstVisit[location]; visit < locations.firstVisit[location + 1]; visit++) {
    const isOrdinary = !(visits.pins[visit] & (Pin.dropped | Pin.undroppable));
    if (routeOf[visit] < 0 && isOrdinary && Number.isNaN(visits.ownDrop[visit])) missing.push(visit);
  }
  let count = 0;
  while (count < missing.length && worthOfDrop(problem, location, count + 1) < roomPrice) count++;
  for (let turn = 0; turn < count; turn++)
    withheld.add(missing[Math.floor(((turn + phase) * missing.length) / count)]);
}
