// Prices a schedule from scratch. It shares nothing with the search, and so can check it.

import type { Scenario } from '../model/scenario.ts';
import type { Schedule } from '../model/schedule.ts';
import type { Travel } from '../model/travel.ts';
import { checkCompatibility, priceAccess } from './rules/access.ts';
import { priceBalance } from './rules/balance.ts';
import { checkBreaks } from './rules/breaks.ts';
import { priceDrops, priceViolations } from './rules/drops.ts';
import { priceEarlierPlan } from './rules/earlier-plan.ts';
import { checkHours } from './rules/hours.ts';
import { checkLegs, checkOvernightLegs, priceFares } from './rules/legs.ts';
import { checkLoads } from './rules/loads.ts';
import { priceNightsAway } from './rules/nights-away.ts';
import { settlePast } from './rules/past.ts';
import { checkPauses } from './rules/pauses.ts';
import { checkPriorities } from './rules/priorities.ts';
import { priceProximity } from './rules/proximity.ts';
import { priceEmployees } from './rules/rates.ts';
import { priceSharedAddresses } from './rules/shared-addresses.ts';
import { checkNights, priceShifts } from './rules/shifts.ts';
import { priceVisitDays } from './rules/visit-days.ts';
import { checkBases, priceVisitors } from './rules/visitors.ts';
import { checkWeeks } from './rules/weeks.ts';
import { priceWindows } from './rules/windows.ts';
import type { TimedPlan } from './timed-plan.ts';
import { timePlan } from './timeline.ts';

/** Each charges the plan's accounts and flags the visits that break it. */
const RULES = [
  priceEmployees,
  priceFares,
  priceAccess,
  checkCompatibility,
  priceWindows,
  checkHours,
  checkLegs,
  checkOvernightLegs,
  checkLoads,
  priceShifts,
  checkWeeks,
  checkNights,
  priceNightsAway,
  checkBreaks,
  checkPauses,
  priceProximity,
  priceVisitDays,
  priceVisitors,
  checkBases,
  checkPriorities,
  priceSharedAddresses,
  priceBalance,
  priceEarlierPlan,
  priceDrops,
  settlePast,
];

export function evaluateSchedule(scenario: Scenario, travel: Travel, schedule: Schedule): TimedPlan {
  const plan = timePlan(scenario, travel, schedule);
  checkComplete(plan);
  for (const rule of RULES) rule(plan);
  priceViolations(plan);
  return plan;
}

/** A visit that is lost or doubled is a fault of ours, and must never pass for a plan. */
function checkComplete({ scenario, made, dropped }: TimedPlan): void {
  const counts = scenario.locations.map((location) => location.visits.map(() => 0));
  for (const visits of [...made, dropped]) {
    for (const { location, visitIndex } of visits) counts[location][visitIndex] += 1;
  }
  const faulty = counts.findIndex((visits) => visits.some((count) => count !== 1));
  if (faulty >= 0) {
    throw new Error(`The schedule does not have each visit of locations[${faulty}] exactly once`);
  }
}
