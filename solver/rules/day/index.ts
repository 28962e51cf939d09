import type { Problem, Terms } from '../../model/problem.ts';
import type { Shift } from '../../model/scenario.ts';
import type { DayRule } from '../../state/day-rule.ts';
import { runFormula } from '../formulas.ts';
import { dailyProximity } from '../proximity.ts';
import { edgeFactors, edgeLimits } from './edges.ts';
import { incompatibility } from './incompatibility.ts';
import { publicTransport } from './public-transport.ts';
import { risk } from './risk.ts';
import { workload } from './workload.ts';

const DAY_RULES = [
  incompatibility,
  edgeLimits,
  publicTransport,
  workload,
  edgeFactors,
  dailyProximity,
  runFormula,
  risk,
];

export function dayRulesFor(problem: Problem, terms: Terms, shift: Shift): DayRule[] {
  return DAY_RULES.filter((rule) => rule.applies(terms, shift, problem));
}
