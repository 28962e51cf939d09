// Warnings about legs, and the faults of a road router.
import type { Id, RoutingMode } from '../../../solver/model/index.ts';

export const travel = {
  modeEstimated: (mode: RoutingMode) =>
    `The road router does not serve the mode ${mode}, so those legs are estimated from straight lines.`,
  tollsOnlyDriving: (mode: RoutingMode) => `avoid_tolls applies only to the mode driving, not to ${mode}.`,
  tollsWithoutRouter: 'Toll roads are not avoided: the driving legs do not come from a road router.',
  tollsRefused: 'Toll roads are not avoided: the road router is not set up to exclude them.',
  tollsDiscouraged:
    'Some legs may use toll roads: the road router prefers free roads, but is not set up to exclude tolls.',
  tollsNeeded: 'Some locations have no toll-free road between them, so such a leg uses toll roads.',
  zonesWithoutRouter: (mode: RoutingMode) =>
    `No visit is made in these zones, but ${mode} legs may cross them: they do not come from a road router.`,
  zoneRefused: (zone: string) =>
    `Legs may cross the zone "${zone}": the road router cannot avoid it. OSRM avoids no zones, and Valhalla limits their total size.`,
  zoneAroundBase: (zone: string, base: Id) =>
    `Legs may cross the zone "${zone}": the base "${base}" lies within its outline.`,
  offMap: (id: Id, mode: RoutingMode) => `"${id}" is off the road router's map for the mode ${mode}.`,
  farFromRoad: (id: Id, mode: RoutingMode, metres: number, limit: number) =>
    `"${id}" is ${metres} m from the nearest road for the mode ${mode}, and the limit is ${limit} m.`,
  noWay: (id: Id, mode: RoutingMode) =>
    `The road router finds no way to "${id}" and back for the mode ${mode}.`,
  notVisited: 'Nobody can visit it in this mode: check its coordinates.',
  baseEstimated: 'Legs to and from this base are estimated from straight lines: check its coordinates.',
  baseUnused: 'Nobody can work from this base in this mode: check its coordinates.',
  moreCutOff: (count: number, mode: RoutingMode) =>
    `More locations cannot be reached in the mode ${mode}: ${count}. Does the road router's map cover this area?`,
  tooFar: (mode: RoutingMode) =>
    `Some locations are further apart than the road router measures for the mode ${mode}, so no route goes straight between them.`,
  maybeTooFar: (mode: RoutingMode) =>
    `The road router found no way between some distant locations for the mode ${mode}, so no route goes straight between them. The road may only be longer than the router measures: see max_matrix_distance in its settings.`,
  legsEstimated: (count: number) =>
    `The plan kept changing as its legs were measured, so some are still estimated: ${count}.`,
  routerFailed: (router: string, mode: RoutingMode) => `The road router (${router}, mode ${mode})`,
  unavailable: (detail: string) => `is unavailable: ${detail}. Try again later.`,
  silent: (seconds: string) => `did not answer within ${seconds} s. Try again later.`,
  refused: (detail: string) => `refused a request: ${detail}. Check ROUTER and ROUTER_URL on the server.`,
  garbled: (detail: string) =>
    `gave an answer that cannot be read: ${detail}. Check ROUTER and ROUTER_URL on the server.`,
};
