import { evaluateFormula, type FormulaScope } from '../model/formula.ts';
import { NONE, type Problem, type Terms } from '../model/problem.ts';
import type { Formulas } from '../model/scenario.ts';
import type { Legs } from './legs.ts';

export type DayTotals = Record<'metres' | 'transitS' | 'serviceS' | 'waitS' | 'stops' | 'runs', number>;

/** An employee as the search sees one. Under cost formulas the rates only approximate the price. */
export class Visitor {
  readonly terms: Terms;
  readonly start: number;
  readonly finish: number;
  readonly startServiceS: number;
  readonly finishServiceS: number;
  /** By measure. With `reloads` they hold for each run. */
  readonly limits: Float64Array;
  readonly reloads: boolean;
  readonly serviceMultiplier: number;
  readonly metreRate: number;
  readonly secondRate: number;
  readonly waitRate: number;
  readonly visitRate: number;
  readonly runRate: number;
  /** Whether a leg's distance says little of its price. */
  readonly paysByTime: boolean;
  /** What the employee costs with nothing to do, and what the first visit adds to that. */
  readonly idleCost: number;
  readonly hiringCost: number;
  /** What a route's own price holds. Under formulas, that is the slopes of the one for the whole period. */
  private readonly dayRates: Terms['rates'];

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
    this.limits = Float64Array.from(terms.limits);
    this.reloads = terms.reloads && terms.limits.some((limit) => limit < Infinity);
    this.serviceMultiplier = terms.serviceMultiplier;

    const rates = terms.costFormulas ? marginalRates(terms.costFormulas) : terms.rates;
    this.dayRates = terms.costFormulas ? marginalRates({ route: terms.costFormulas.route }) : rates;
    this.metreRate = rates.km / 1000;
    this.secondRate = rates.hour / 3600;
    this.waitRate = rates.waitingHour / 3600;
    this.visitRate = rates.location;
    this.runRate = rates.run - rates.emptyRun;
    this.paysByTime = terms.mode === 'transit' || rates.km === 0;
    this.idleCost =
      rates.empty * problem.periodShare + rates.emptyRun * employees.availableDays[employee] * terms.maxRuns;
    this.hiringCost = (rates.fixed - rates.empty) * problem.periodShare;
  }

  dayCost({ runs, metres, transitS, serviceS, waitS }: DayTotals, visits: number): number {
    const { run, emptyRun, location, km, hour, waitingHour } = this.dayRates;
    return (
      (run - emptyRun) * runs +
      location * visits +
      (km / 1000) * metres +
      (hour / 3600) * (transitS + serviceS) +
      (waitingHour / 3600) * waitS
    );
  }

  /** From the last visit of one run to the first of the next. */
  metresViaBases(from: number, to: number): number {
    const { legs, start, finish } = this;
    return (
      legs.metres(from, finish === NONE ? start : finish) +
      legs.metres(finish, start) +
      legs.metres(start === NONE ? finish : start, to)
    );
  }

  /** With the service at the bases. */
  secondsViaBases(from: number, to: number): number {
    const { legs, start, finish } = this;
    return (
      legs.secondsBetween(from, finish === NONE ? start : finish) +
      this.finishServiceS +
      legs.secondsBetween(finish, start) +
      this.startServiceS +
      legs.secondsBetween(start === NONE ? finish : start, to)
    );
  }

  /** What the penalty factors multiply. Where the leg is blocked, the estimate stands in. */
  legPrice(from: number, to: number, distanceFactor = 1, durationFactor = 1): number {
    let metres = this.legs.metres(from, to);
    let seconds = this.legs.travelSeconds(from, to, metres);
    if (metres + seconds === Infinity) ({ metres, seconds } = this.legs.measure(from, to));
    return this.travelPrice(metres * distanceFactor, seconds * durationFactor);
  }

  travelPrice(metres: number, seconds: number): number {
    const { km, hour } = this.terms.rates;
    return (metres / 1000) * km + (seconds / 3600) * hour;
  }
}

export const emptyScope = (): FormulaScope => ({
  duration_h: 0,
  transit_h: 0,
  service_h: 0,
  waiting_h: 0,
  distance_km: 0,
  locations: 0,
  stops: 0,
  unique_stops: 0,
  runs: 0,
  total_units: 0,
  total_custom_value: 0,
  max_custom_value: 0,
  start_route_time_s: 0,
});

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
