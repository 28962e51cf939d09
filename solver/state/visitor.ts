import { evaluateFormula, FORMULA_VARIABLES, type FormulaScope } from '../model/formula.ts';
import { NONE, type Problem, type Terms } from '../model/problem.ts';
import type { Formulas } from '../model/scenario.ts';
import type { Leg } from '../model/travel.ts';
import type { Legs } from './legs.ts';

/** An employee as the search sees one. Under cost formulas the rates only approximate the price. */
export class Visitor {
  readonly terms: Terms;
  readonly start: number;
  readonly finish: number;
  readonly startServiceS: number;
  readonly finishServiceS: number;
  readonly capacity: number;
  readonly serviceMultiplier: number;
  readonly metreRate: number;
  readonly secondRate: number;
  readonly waitRate: number;
  readonly visitRate: number;
  readonly runRate: number;
  /** What the employee costs with nothing to do, and what the first visit adds to that. */
  readonly idleCost: number;
  readonly hiringCost: number;

  constructor(
    problem: Problem,
    readonly employee: number,
    readonly legs: Legs,
  ) {
    const { employees, locations } = problem;
    const terms = problem.terms[employees.terms[employee]];
    const serviceAt = (base: number) =>
      base === NONE ? 0 : locations.baseServiceS[base] * terms.serviceMultiplier;
    this.terms = terms;
    this.start = employees.start[employee];
    this.finish = employees.finish[employee];
    this.startServiceS = serviceAt(this.start);
    this.finishServiceS = serviceAt(this.finish);
    this.capacity = terms.capacity;
    this.serviceMultiplier = terms.serviceMultiplier;

    const rates = terms.costFormulas ? marginalRates(terms.costFormulas) : terms.rates;
    this.metreRate = rates.km / 1000;
    this.secondRate = rates.hour / 3600;
    this.waitRate = rates.waitingHour / 3600;
    this.visitRate = rates.location;
    this.runRate = rates.run - rates.emptyRun;
    this.idleCost = rates.empty + rates.emptyRun * employees.availableDays[employee] * terms.maxRuns;
    this.hiringCost = rates.fixed - rates.empty;
  }

  /** What the penalty factors multiply. */
  legPrice({ metres, seconds }: Pick<Leg, 'metres' | 'seconds'>): number {
    const { km, hour } = this.terms.rates;
    return (metres / 1000) * km + (seconds / 3600) * hour;
  }
}

export const emptyScope = (): FormulaScope =>
  Object.fromEntries(FORMULA_VARIABLES.map((name) => [name, 0])) as FormulaScope;

const ORDINARY_DAY: FormulaScope = {
  ...emptyScope(),
  duration_h: 6,
  transit_h: 2,
  service_h: 4,
  distance_km: 60,
  locations: 8,
  stops: 8,
  unique_stops: 8,
  runs: 1,
  start_route_time_s: 32_400,
};

/** The slopes of the formulas around an ordinary day. */
function marginalRates({ route, run }: Formulas): Terms['rates'] {
  const price = (scope: FormulaScope) => evaluateFormula(route, scope) + evaluateFormula(run, scope);
  const slope = (...names: (keyof FormulaScope)[]) => {
    const scope = { ...ORDINARY_DAY };
    for (const name of names) scope[name]++;
    return Math.max(0, price(scope) - price(ORDINARY_DAY));
  };
  return {
    fixed: evaluateFormula(route, emptyScope()),
    empty: 0,
    run: slope('runs') + evaluateFormula(run, emptyScope()),
    emptyRun: 0,
    location: slope('locations', 'stops'),
    km: slope('distance_km'),
    hour: slope('duration_h', 'transit_h'),
    waitingHour: slope('duration_h', 'waiting_h'),
  };
}
