// Compiles the locations, their windows and their visits.
import {
  type LocationColumns,
  NONE,
  Particular,
  Pin,
  type VisitColumns,
  type WindowColumns,
} from '../model/problem.ts';
import type { DaySet, Location, Scenario, Tariff } from '../model/scenario.ts';
import { sharedBytes, sharedIntegers } from '../model/shared.ts';
import { cheapestOf } from '../model/tariff.ts';
import { type Catalogue, flags, floats, integers, lists, offsets, tariffs } from './columns.ts';
import { compileLoads, type Measure } from './loads.ts';

export type DaySetOffset = (days: DaySet | undefined) => number;

export const loadTypeLabel = (type: string): string => `load type ${type}`;
export const zoneLabel = (zone: string): string => `zone ${zone}`;

export function distinctPriorities(scenario: Scenario): number[] {
  return [...new Set(scenario.locations.flatMap((location) => location.priority ?? []))].sort(
    (a, b) => a - b,
  );
}

export function compileLocations(
  scenario: Scenario,
  daySet: DaySetOffset,
  labels: Catalogue<string>,
  measures: Measure[],
): LocationColumns {
  const { locations } = scenario;
  const ranks = new Map(distinctPriorities(scenario).map((priority, rank) => [priority, rank]));
  const tenants = locations.map((): number[] => []);
  locations.forEach((location, index) => {
    if (location.visits.length > 0) tenants[location.address].push(index);
  });
  return {
    firstVisit: offsets(locations, (location) => location.visits.length),
    firstWindow: offsets(locations, (location) => location.windows.length),
    early: tariffs(locations, (location) => location.early),
    late: tariffs(locations, (location) => location.late),
    baseServiceS: floats(locations, (location) => location.serviceS),
    address: integers(locations, (location) => location.address),
    tenants: lists(tenants),
    units: floats(locations, (location) => location.units),
    ...compileLoads(scenario, measures),
    parkingS: floats(locations, (location) => location.parkingS),
    customValue: floats(locations, (location) => location.customValue),
    inProximity: flags(locations, (location) => location.useInProximity),
    labels: lists(
      locations.map(({ loadTypes, zones }) =>
        [...loadTypes.map(loadTypeLabel), ...zones.map(zoneLabel)].map((label) => labels.numberOf(label)),
      ),
    ),
    rank: integers(locations, ({ priority }) => ranks.get(priority ?? Number.NaN) ?? NONE),
    minGap: floats(locations, ({ gaps }) => gaps.minDays),
    maxGap: floats(locations, ({ gaps }) => gaps.maxDays),
    tooSoon: tariffs(locations, ({ gaps }) => gaps.tooSoon),
    tooLate: tariffs(locations, ({ gaps }) => gaps.tooLate),
    lastVisitDay: floats(locations, ({ gaps }) => gaps.lastVisitDay ?? Number.NaN),
    reachEnds: flags(locations, ({ gaps }) => gaps.reachEnds),
    wraps: sharedBytes(locations.length),
    mandatoryDays: integers(locations, (location) => daySet(location.mandatoryDays)),
    mandatoryCount: integers(locations, (location) => countDays([location.mandatoryDays])),
    preferredCount: integers(locations, ({ visits }) =>
      countDays(visits.map((visit) => visit.preferredDays)),
    ),
    preferredMissed: tariffs(locations, (location) => location.preferredDaysMissed),
    dropAll: floats(locations, ({ drop }) => drop.all),
    drop: tariffs(locations, ({ drop }) => ({ fixed: drop.fixed, perUnit: drop.perVisit })),
    dropRise: floats(locations, ({ drop }) => drop.rise),
    maxEmployees: floats(locations, (location) => location.maxEmployees),
    preferredVisitors: floats(locations, (location) => location.preferredVisitors),
    tooManyVisitors: tariffs(locations, (location) => location.tooManyVisitors),
    additionalVisitors: tariffs(locations, (location) => location.additionalVisitors),
    particular: flags(locations, (location) => particularsOf(scenario, location)),
  };
}

function countDays(sets: (DaySet | undefined)[]): number {
  const days = new Set<number>();
  for (const set of new Set(sets)) {
    set?.forEach((held, day) => {
      if (held) days.add(day);
    });
  }
  return days.size;
}

function particularsOf({ prices }: Scenario, location: Location): number {
  const charges = ({ fixed, perUnit }: Tariff) => fixed !== 0 || perUnit !== 0;
  const { visits, mandatoryDays, maxEmployees, tooManyVisitors, additionalVisitors } = location;
  const byDay =
    prices.movedDay > 0 ||
    (prices.extraWeekday > 0 && visits.length > 1) ||
    mandatoryDays !== undefined ||
    visits.some((visit) => visit.preferredDays !== undefined);
  const byEmployee =
    prices.movedEmployee > 0 ||
    (maxEmployees > 1 && (charges(tooManyVisitors) || charges(additionalVisitors)));
  return (byDay ? Particular.days : 0) | (byEmployee ? Particular.employees : 0);
}

export function compileWindows(scenario: Scenario): WindowColumns {
  const windows = scenario.locations.flatMap((location) => location.windows);
  return {
    open: floats(windows, (window) => window.open),
    close: floats(windows, (window) => window.close),
    hardOpen: floats(windows, (window) => window.hardOpen),
    hardClose: floats(windows, (window) => window.hardClose),
  };
}

export function cheapestWindowBreach(scenario: Scenario): Tariff {
  return cheapestOf(
    scenario.locations.flatMap(({ windows, early, late }) => [
      ...(windows.some((window) => window.hardOpen < window.open) ? [early] : []),
      ...(windows.some((window) => window.hardClose > window.close) ? [late] : []),
    ]),
  );
}

export function hasWindowChoices({ locations, penalizeLateService }: Scenario): boolean {
  const clients = locations.filter((location) => !location.isBase);
  const sharesStops =
    !penalizeLateService && new Set(clients.map(({ address }) => address)).size < clients.length;
  return clients.some(({ windows }) => windows.length > (sharesStops ? 0 : 1));
}

export function compileVisits(scenario: Scenario, daySet: DaySetOffset): VisitColumns {
  const slowest = scenario.employees.reduce(
    (most, employee) => Math.max(most, employee.serviceMultiplier),
    0,
  );
  const visits = scenario.locations.flatMap(({ windows, visits }, location) => {
    const opens = windows.length > 0 ? windows[0].open : 0;
    const closes = windows.length > 0 ? Math.max(...windows.map(({ close }) => close)) : Infinity;
    const widestS =
      windows.length > 0 ? Math.max(...windows.map(({ open, close }) => close - open)) : Infinity;
    return visits.map((visit) => ({
      ...visit,
      location,
      opens,
      closes,
      irregular: scenario.penalizeLateService && visit.serviceS * slowest > widestS,
    }));
  });
  return {
    location: integers(visits, (visit) => visit.location),
    serviceS: floats(visits, (visit) => visit.serviceS),
    opens: floats(visits, (visit) => visit.opens),
    closes: floats(visits, (visit) => visit.closes),
    irregular: flags(visits, (visit) => visit.irregular),
    ownDrop: floats(visits, (visit) => visit.drop ?? Number.NaN),
    allowedDays: integers(visits, (visit) => daySet(visit.allowedDays)),
    preferredDays: integers(visits, (visit) => daySet(visit.preferredDays)),
    appointee: integers(visits, (visit) => visit.appointment?.employee ?? NONE),
    earlierRoute: sharedIntegers(visits.length).fill(NONE),
    pins: flags(visits, (visit) => (visit.fixedDrop ? Pin.dropped : 0)),
  };
}
