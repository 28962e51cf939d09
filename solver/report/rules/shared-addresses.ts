// Extra trips, and extra employees, to an address that several locations share.

import { groupBy } from '../../model/group-by.ts';
import { charge } from '../../model/tariff.ts';
import { countDistinct, largest } from '../arithmetic.ts';
import { opensStop, type TimedPlan } from '../timed-plan.ts';

export function priceSharedAddresses({ scenario, made, bill }: TimedPlan): void {
  const { locations, prices } = scenario;
  const clients = [...locations.keys()].filter((index) => !locations[index].isBase);
  for (const neighbours of groupBy(clients, (index) => locations[index].address).values()) {
    if (neighbours.length < 2) continue;
    const stops = neighbours.flatMap((index) => made[index]).filter(opensStop);
    const extraStops = stops.length - largest(neighbours, (index) => made[index].length);
    const extraEmployees = Math.max(0, countDistinct(stops, (stop) => stop.employee) - 1);
    bill.multiorders +=
      charge({ fixed: prices.perExtraPoint, perUnit: prices.perExtraVisit }, extraStops) +
      prices.perExtraEmployee * extraEmployees;
  }
}
