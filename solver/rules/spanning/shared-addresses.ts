// Extra stops and extra employees at an address with several locations.
import { charge } from '../../model/tariff.ts';
import { IndexSet } from '../../state/index-set.ts';
import type { Route } from '../../state/route.ts';
import type { SpanningRuleFactory } from '../spanning-rule.ts';

export const sharedAddresses: SpanningRuleFactory = (roster) => {
  const { locations, locationCount, employeeCount, prices } = roster.problem;
  const { tenants, address, firstVisit } = locations;
  const isShared = (place: number) => tenants.starts[place + 1] - tenants.starts[place] > 1;
  if (
    prices.perExtraVisit + prices.perExtraPoint + prices.perExtraEmployee === 0 ||
    !address.some(isShared)
  ) {
    return undefined;
  }
  const extraStops = { fixed: prices.perExtraPoint, perUnit: prices.perExtraVisit };
  const employees = new IndexSet(employeeCount);

  function opensStop(route: Route, position: number): boolean {
    return (
      position === 1 ||
      route.opensRunAt(position) === 1 ||
      address[route.placeAt(position - 1)] !== address[route.placeAt(position)] ||
      (route.timed ? route.afterBreaks.includes(route.visitAt(position)) : route.breaksBefore(position) !== 0)
    );
  }

  return {
    groupCount: locationCount,
    addGroups(route, groups) {
      for (let position = 1; position <= route.length; position++) {
        const place = address[route.placeAt(position)];
        if (isShared(place)) groups.add(place);
      }
    },
    price(place) {
      let stops = 0;
      let needed = 0;
      employees.clear();
      for (let slot = tenants.starts[place]; slot < tenants.starts[place + 1]; slot++) {
        const tenant = tenants.items[slot];
        let made = 0;
        for (let visit = firstVisit[tenant]; visit < firstVisit[tenant + 1]; visit++) {
          const route = roster.routeOf[visit] < 0 ? undefined : roster.routes[roster.routeOf[visit]];
          if (!route) continue;
          made++;
          employees.add(roster.employeeOf[visit]);
          if (opensStop(route, route.positionOf(visit))) stops++;
        }
        needed = Math.max(needed, made);
      }
      return charge(extraStops, stops - needed) + prices.perExtraEmployee * Math.max(0, employees.size - 1);
    },
  };
};
