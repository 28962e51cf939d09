// Checks the zones and every reference to one, and finds the zones that each location lies in.
import pointInPolygon from 'point-in-polygon-hao';
import type { Point } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { PlacedRequest } from '../addresses.ts';
import type { Findings } from '../findings.ts';
import { LIMITS } from '../limits.ts';
import type { Path } from '../path.ts';
import type { PlanningRequest, RequestZone } from '../schema/request.ts';
import { Directory } from './directory.ts';

/** For each location, the ids of the zones that hold it. */
export function locateInZones(request: PlacedRequest, findings: Findings): string[][] {
  const { zones = [], locations, options } = request;
  if (countCorners(zones) > LIMITS.corners)
    findings.refuse(['zones'], TEXTS.faults.tooManyCorners(LIMITS.corners));
  if (countCorners(zones.filter(({ id }) => options.avoid_zones?.includes(id))) > LIMITS.avoidedCorners) {
    findings.fault(['options', 'avoid_zones'], TEXTS.faults.tooManyAvoidedCorners(LIMITS.avoidedCorners));
  }
  const used = findUsedZones(request, findings);
  const zonesByLocation = locations.map((): string[] => []);
  zones.forEach((zone, index) => {
    const path = ['zones', index];
    const rings = zone.geometry.coordinates ?? [];
    if (rings.every((ring) => ring.length === 0)) {
      findings.warn([...path, 'geometry'], TEXTS.warnings.zoneWithoutOutline);
      return;
    }
    if (!checkRings(rings, [...path, 'geometry', 'coordinates'], findings)) return;
    if (!used.has(index)) findings.warn(path, TEXTS.idle.unusedZone);
    const holds = toPointTest(rings);
    const inside = zonesByLocation.filter((_, location) => holds(locations[location].point));
    for (const ids of inside) ids.push(zone.id);
    if (inside.length === 0 && locations.some(({ point }) => holds({ lat: point.lon, lon: point.lat }))) {
      findings.warn([...path, 'geometry'], TEXTS.warnings.zoneSwapped);
    }
  });
  return zonesByLocation;
}

/** Rings are closed by now, so each repeats one corner. */
function countCorners(zones: RequestZone[]): number {
  return zones
    .flatMap((zone) => zone.geometry.coordinates ?? [])
    .reduce((sum, ring) => sum + Math.max(0, ring.length - 1), 0);
}

function checkRings(rings: number[][][], path: Path, findings: Findings): boolean {
  return rings.every((ring, index) => {
    const offEarth = ring.findIndex(([lon, lat]) => Math.abs(lon) > 180 || Math.abs(lat) > 90);
    if (offEarth >= 0) findings.fault([...path, index, offEarth], TEXTS.faults.cornerOffEarth);
    else if (ring.length < 4) findings.fault([...path, index], TEXTS.faults.ringTooShort);
    return offEarth < 0 && ring.length >= 4;
  });
}

/** The border is inside. The bounding box spares most points the full test. */
function toPointTest(rings: number[][][]): (point: Point) => boolean {
  const [[west, east], [south, north]] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(rings[0], (corner) => corner[axis]).sort();
    return [sorted[0], sorted[sorted.length - 1]];
  });
  return ({ lat, lon }) =>
    lon >= west && lon <= east && lat >= south && lat <= north && pointInPolygon([lon, lat], rings) !== false;
}

function findUsedZones({ zones = [], options, employees = [] }: PlanningRequest, findings: Findings) {
  const directory = new Directory('zones', zones, findings);
  const used = new Set<number | undefined>();
  const use = (id: string, path: Path) => used.add(directory.require(id, path));
  const useEach = (ids: string[] | undefined, path: Path) =>
    ids?.forEach((id, index) => void use(id, [...path, index]));
  const useSets = (sets: string[][] | undefined, path: Path) =>
    sets?.forEach((ids, index) => void useEach(ids, [...path, 'incompatible_zones', index]));

  useEach(options.avoid_zones, ['options', 'avoid_zones']);
  useSets(options.incompatible_zones, ['options']);
  employees.forEach((employee, index) => {
    const path = ['employees', index];
    useEach(employee.allowed_zones, [...path, 'allowed_zones']);
    useEach(employee.forbidden_zones, [...path, 'forbidden_zones']);
    useSets(employee.incompatible_zones, path);
    employee.optional_zones?.forEach(
      ({ zone }, place) => void use(zone, [...path, 'optional_zones', place, 'zone']),
    );
  });
  return used;
}
