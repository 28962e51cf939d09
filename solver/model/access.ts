// Who may visit a location, and what their tags and zones add to the price of a visit.
import type { Employee, Location } from './scenario.ts';

export const isListed = (employee: number, location: Location): boolean =>
  location.employees?.includes(employee) ?? true;

export const mayVisit = (employee: Employee, index: number, location: Location): boolean =>
  isListed(index, location) && hasRequiredTags(employee, location) && mayEnterZones(employee, location);

export function hasRequiredTags(employee: Employee, location: Location): boolean {
  return location.requiredTags.every(
    (tag) => employee.matchedTags.has(tag) && !employee.excludedTags.has(tag),
  );
}

export function mayEnterZones(employee: Employee, location: Location): boolean {
  const holdsLocation = (zone: string) => location.zones.includes(zone);
  const allowed = employee.allowedZones.length === 0 || employee.allowedZones.some(holdsLocation);
  return allowed && !employee.forbiddenZones.some(holdsLocation);
}

export function optionalTagsCost(employee: Employee, location: Location): number {
  let cost = 0;
  for (const { tag, value } of location.optionalTags) {
    if (employee.excludedTags.has(tag)) cost += value;
    if (employee.matchedTags.has(tag)) cost -= value;
  }
  return cost;
}

/** Of several zones that hold the location, the largest bonus counts. */
export function optionalZonesCost(employee: Employee, location: Location): number {
  let bonus = -Infinity;
  for (const { zone, value } of employee.optionalZones) {
    if (location.zones.includes(zone)) bonus = Math.max(bonus, value);
  }
  return bonus === -Infinity ? 0 : -bonus;
}
