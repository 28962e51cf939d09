// The penalties for visits that are not made.
import { chargeAt, risenBy } from '../../model/tariff.ts';
import type { Roster } from '../../state/roster.ts';

export function dropPrice({ problem, routeOf }: Roster, location: number): number {
  const { locations, visits } = problem;
  let total = 0;
  let ordinary = 0;
  let made = 0;
  for (let visit = locations.firstVisit[location]; visit < locations.firstVisit[location + 1]; visit++) {
    if (routeOf[visit] >= 0) made++;
    else if (Number.isNaN(visits.ownDrop[visit])) ordinary++;
    else total += visits.ownDrop[visit];
  }
  if (made === 0 && ordinary > 0) total += locations.dropAll[location];
  return (
    total + chargeAt(locations.drop, location, ordinary) + risenBy(locations.dropRise[location], ordinary)
  );
}
