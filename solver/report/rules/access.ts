// Who may make a visit, and which visits may share a run.

import {
  hasRequiredTags,
  isListed,
  mayEnterZones,
  optionalTagsCost,
  optionalZonesCost,
} from '../../model/access.ts';
import type { Location, Scenario } from '../../model/scenario.ts';
import { flag, type Run, type TimedPlan, type TimedVisit } from '../timed-plan.ts';

export function priceAccess({ scenario, calendars }: TimedPlan): void {
  for (const { employee, runs } of calendars) {
    for (const { visits, bill } of runs) {
      for (const visit of visits) {
        const location = scenario.locations[visit.location];
        const appointee = location.visits[visit.visitIndex].appointment?.employee ?? visit.employee;
        if (!isListed(visit.employee, location) || appointee !== visit.employee) flag(visit, 'EMPLOYEES');
        if (!hasRequiredTags(employee, location)) flag(visit, 'REQUIRED_TAGS');
        if (!mayEnterZones(employee, location)) flag(visit, 'ZONES');
        bill.optional_tags += optionalTagsCost(employee, location);
        bill.optional_zones += optionalZonesCost(employee, location);
      }
    }
  }
}

export function checkCompatibility({ scenario, calendars }: TimedPlan): void {
  for (const { employee, runs } of calendars) {
    for (const run of runs) {
      for (const list of employee.incompatibleLoadTypes) {
        for (const visit of findClashes(scenario, run, list, (location) => location.loadTypes)) {
          flag(visit, 'INCOMPATIBLE_LOAD_TYPES');
        }
      }
      for (const list of employee.incompatibleZones) {
        for (const visit of findClashes(scenario, run, list, (location) => location.zones)) {
          flag(visit, 'INCOMPATIBLE_ZONES');
        }
      }
    }
  }
}

/** The visits that carry one member of the list while an earlier visit of the run carries another. */
function findClashes(
  scenario: Scenario,
  run: Run,
  list: string[],
  labelsOf: (location: Location) => string[],
): TimedVisit[] {
  const seen = new Set<string>();
  return run.visits.filter((visit) => {
    const members = labelsOf(scenario.locations[visit.location]).filter((label) => list.includes(label));
    const followsMember = seen.size > 0;
    for (const member of members) seen.add(member);
    return followsMember && members.length > 0 && seen.size > 1;
  });
}
