import type { Roster } from '../../state/roster.ts';
import type { Scope } from '../../state/scope.ts';
import { routeFormula } from '../formulas.ts';
import { globalProximity } from '../proximity.ts';
import type { SpanningRule } from '../spanning-rule.ts';
import { dayBalance, employeeBalance } from './balance.ts';
import { baseLimit } from './base-limit.ts';
import { betweenDays, noOverlap } from './between-days.ts';
import { priorityDrops, priorityOrder } from './priorities.ts';
import { sharedAddresses } from './shared-addresses.ts';
import { stranded } from './stranded.ts';
import { weeklyHours } from './weekly-hours.ts';

const SPANNING_RULES = [
  baseLimit,
  priorityOrder,
  priorityDrops,
  betweenDays,
  noOverlap,
  weeklyHours,
  stranded,
  routeFormula,
  globalProximity,
  sharedAddresses,
  employeeBalance,
  dayBalance,
];

export function spanningRulesFor(roster: Roster, scope: Scope): SpanningRule[] {
  return SPANNING_RULES.flatMap((create) => create(roster, scope) ?? []);
}
