import type { Location, TimeWindow } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { PlacedLocation } from '../addresses.ts';
import { DEFAULT_PENALTIES } from '../defaults.ts';
import type { Findings } from '../findings.ts';
import type { Path } from '../path.ts';
import type { RequestLocation } from '../schema/location.ts';
import type { Context } from './context.ts';
import { toAmounts } from './loads.ts';
import { timeTariffs, toTariff } from './tariffs.ts';
import { countVisits, interpretDrop, interpretGaps, interpretVisits, limitVisits } from './visits.ts';
import { readWindow, readWindowList } from './windows.ts';
import { locateInZones } from './zones.ts';

export function interpretLocations(context: Context): Location[] {
  const { request, findings } = context;
  const demands = request.locations.map((location, index) =>
    countVisits(location, ['locations', index], context),
  );
  limitVisits(
    demands.map(({ count }) => count),
    context,
  );
  const zones = locateInZones(request, findings);
  const addresses = findAddresses(request.locations);
  const parking = parkingByAddress(request.locations, addresses);
  return request.locations.map((location, index) => {
    const path = ['locations', index];
    const { count, mandatoryDays } = demands[index];
    const { id, point, title, ref, address, penalty } = location;
    const isBase = location.type === 'base';
    // What concerns visits alone must not reach the solver through a base.
    const visited = isBase ? { id, point } : location;
    const preferredVisitors = visited.max_distinct_visitors ?? 1;
    const mayShare = isBase || request.options.allow_multiple_visitors;
    if (!isBase && typeof penalty?.drop === 'object' && penalty.visit_count) {
      findings.fault([...path, 'penalty', 'visit_count'], TEXTS.faults.excludes('penalty.drop: {…}'));
    }
    const { early, late } = timeTariffs(penalty);
    return {
      id,
      isBase,
      point,
      labels: { title, ref, address },
      address: addresses[index],
      serviceS: location.service_duration_s ?? 0,
      windows: readWindows(location, path, findings),
      early,
      late,
      visits: interpretVisits(visited, count, context),
      mandatoryDays,
      gaps: interpretGaps(visited, path, context),
      preferredDaysMissed: toTariff(penalty?.preferred_days, DEFAULT_PENALTIES.preferredDays, 'per_day'),
      drop: interpretDrop(visited, count),
      priority: visited.priority,
      maxEmployees: Math.min(
        location.max_total_employees ?? Infinity,
        mayShare ? Infinity : preferredVisitors,
      ),
      preferredVisitors,
      tooManyVisitors: toTariff(penalty?.max_distinct_visitors, DEFAULT_PENALTIES.visitors, 'per_visitor'),
      additionalVisitors: toTariff(
        visited.cost?.additional_visitors,
        DEFAULT_PENALTIES.visitors,
        'per_visitor',
      ),
      units: visited.shipment_size?.units ?? 0,
      load: toAmounts(visited.extensions?.load),
      parkingS: isBase ? 0 : parking[addresses[index]],
      customValue: visited.custom_value ?? 0,
      useInProximity: visited.use_in_proximity ?? true,
      requiredTags: visited.required_tags ?? [],
      optionalTags: visited.optional_tags ?? [],
      loadTypes: visited.load_types ?? [],
      zones: zones[index],
    };
  });
}

function findAddresses(locations: PlacedLocation[]): number[] {
  const firstAt = new Map<string, number>();
  return locations.map(({ point }, index) => {
    const key = `${point.lat} ${point.lon}`;
    const first = firstAt.get(key) ?? index;
    firstAt.set(key, first);
    return first;
  });
}

/** Parking belongs to the building, so the longest time that any of its locations states holds for them all. */
function parkingByAddress(locations: RequestLocation[], addresses: number[]): number[] {
  const parking = addresses.map(() => 0);
  locations.forEach(({ type, extensions }, index) => {
    const address = addresses[index];
    if (type !== 'base') parking[address] = Math.max(parking[address], extensions?.parking_s ?? 0);
  });
  return parking;
}

function readWindows(location: RequestLocation, path: Path, findings: Findings): TimeWindow[] {
  const { time_windows: list, hard_window: isHard } = location;
  if (isHard && (list?.length ? list[0] : location).hard_time_window) {
    findings.fault([...path, 'hard_window'], TEXTS.faults.excludes('hard_time_window'));
  }
  if (!list?.length) return readWindow(location, isHard, path, findings);
  if (location.time_window) findings.fault([...path, 'time_window'], TEXTS.faults.excludes('time_windows'));
  return readWindowList(list, isHard, [...path, 'time_windows'], findings);
}
