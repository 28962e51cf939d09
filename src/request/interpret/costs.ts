// What an employee's work costs and earns: rates, expressions and fares.
import type { Employee, Formulas } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { DEFAULT_FARES, DEFAULT_RATES } from '../defaults.ts';
import type { Findings } from '../findings.ts';
import type { Path } from '../path.ts';
import type { RequestEmployee } from '../schema/employee.ts';
import { parseFormula } from './formula-parser.ts';

type Costs = Pick<Employee, 'rates' | 'costFormulas' | 'payoutFormulas' | 'fares'>;
type Expressions = RequestEmployee['payout'];
type GivenRates = Partial<typeof DEFAULT_RATES> & { waiting_hour?: number };

const PLAIN_NUMBER = /^\s*\d{1,15}(?:\.\d+)?\s*$/;

export function interpretCosts(employee: RequestEmployee, path: Path, findings: Findings): Costs {
  const { given, expressions } = splitCost(employee.cost ?? {}, [...path, 'cost'], findings);
  const { empty_run, waiting_hour, ...rates } = { ...DEFAULT_RATES, ...given };
  const { run: day, ...fares } = { ...DEFAULT_FARES, ...employee.public_transport_cost };
  return {
    rates: { ...rates, emptyRun: empty_run, waitingHour: waiting_hour ?? rates.hour },
    costFormulas: interpretFormulas(expressions, [...path, 'cost'], findings),
    payoutFormulas: interpretFormulas(employee.payout, [...path, 'payout'], findings),
    fares: { ...fares, day },
  };
}

/** `run` is both a rate and an expression. Beside other rates, `"100"` is a rate written as text. */
function splitCost(
  cost: NonNullable<RequestEmployee['cost']>,
  path: Path,
  findings: Findings,
): { given?: GivenRates; expressions?: Expressions } {
  if (typeof cost === 'string') return { expressions: cost };
  const { route, run, ...rates } = cost;
  const rateNames = Object.keys(rates);
  const runIsRate = typeof run !== 'string' || (rateNames.length > 0 && PLAIN_NUMBER.test(run));
  if (route === undefined && runIsRate) return { given: { ...rates, run: Number(run ?? DEFAULT_RATES.run) } };
  for (const name of rateNames) findings.warn([...path, name], TEXTS.idle.ratesReplaced);
  return { expressions: { route, run: typeof run === 'number' ? run.toFixed(9) : run } };
}

function interpretFormulas(expressions: Expressions, path: Path, findings: Findings): Formulas | undefined {
  if (typeof expressions === 'string') return { route: parseFormula(expressions, path, findings) };
  const route = parseFormula(expressions?.route, [...path, 'route'], findings);
  const run = parseFormula(expressions?.run, [...path, 'run'], findings);
  return route || run ? { route, run } : undefined;
}
