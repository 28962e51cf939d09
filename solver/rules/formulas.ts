// Cost expressions, which replace an employee's rates: one priced for each run, one for the whole period.

import { evaluateFormula, type FormulaScope } from '../model/formula.ts';
import { NodeKind, type Problem } from '../model/problem.ts';
import { HOUR_S } from '../model/time.ts';
import type { DayRule } from '../state/day-rule.ts';
import type { Itinerary } from '../state/itinerary.ts';
import { emptyScope } from '../state/visitor.ts';
import { byEmployee, type SpanningRuleFactory } from './spanning-rule.ts';

const EMPTY_SCOPE = emptyScope();

/** Sums up the runs that a formula prices. */
class Tally {
  readonly scope: FormulaScope = { ...EMPTY_SCOPE, max_custom_value: -Infinity };
  private metres = 0;
  private transitS = 0;
  private serviceS = 0;
  private waitS = 0;
  private readonly addresses = new Set<number>();

  constructor(private readonly problem: Problem) {}

  addTime(metres: number, transitS: number, serviceS: number, waitS: number): void {
    this.metres += metres;
    this.transitS += transitS;
    this.serviceS += serviceS;
    this.waitS += waitS;
  }

  addVisit(place: number): void {
    const { units, customValue, address } = this.problem.locations;
    const { scope } = this;
    scope.locations++;
    scope.total_units += units[place];
    scope.total_custom_value += customValue[place];
    scope.max_custom_value = Math.max(scope.max_custom_value, customValue[place]);
    this.addresses.add(address[place]);
  }

  close(): FormulaScope {
    const { scope } = this;
    scope.unique_stops = this.addresses.size;
    scope.distance_km = this.metres / 1000;
    scope.transit_h = this.transitS / HOUR_S;
    scope.service_h = this.serviceS / HOUR_S;
    scope.waiting_h = this.waitS / HOUR_S;
    scope.duration_h = (this.transitS + this.serviceS + this.waitS) / HOUR_S;
    return scope;
  }
}

function scopeOfRun(day: Itinerary, run: number): FormulaScope {
  const tally = new Tally(day.problem);
  tally.scope.runs = 1;
  tally.scope.start_route_time_s = day.startS;
  for (let index = 0; index < day.size && day.calls[index].run <= run; index++) {
    const call = day.calls[index];
    if (call.run < run) {
      tally.scope.start_route_time_s = call.startS + call.serviceS;
      continue;
    }
    tally.addTime(call.metres, call.legS, call.kind === NodeKind.break ? 0 : call.serviceS, call.waitS);
    if (call.kind !== NodeKind.visit) continue;
    tally.addVisit(call.place);
    if (!call.joinsStop) tally.scope.stops++;
  }
  return tally.close();
}

export const runFormula: DayRule = {
  // Also with only a route formula, which reads the totals of timed days.
  applies: (terms) => terms.costFormulas !== undefined,
  price(day) {
    const formula = day.workday.visitor.terms.costFormulas?.run;
    let total = 0;
    for (let run = 0; formula && run < day.runs; run++)
      total += evaluateFormula(formula, scopeOfRun(day, run));
    return total;
  },
};

export const routeFormula: SpanningRuleFactory = (roster) => {
  const { problem } = roster;
  if (!problem.terms.some((terms) => terms.costFormulas?.route)) return undefined;
  return {
    ...byEmployee(roster),
    price(employee) {
      const { terms, hiringCost } = roster.visitors[employee];
      if (!terms.costFormulas?.route || roster.workedDays[employee] === 0) return 0;
      const tally = new Tally(problem);
      for (let day = problem.dayCount - 1; day >= 0; day--) {
        const route = roster.worked(employee, day);
        if (!route) continue;
        const { totals } = route;
        tally.addTime(totals.metres, totals.transitS, totals.serviceS, totals.waitS);
        for (let position = 1; position <= route.length; position++) tally.addVisit(route.placeAt(position));
        tally.scope.stops += totals.stops;
        tally.scope.runs += totals.runs;
        tally.scope.start_route_time_s = route.startS;
      }
      // The formula's constant part is charged as the hiring cost, so that it counts once in a choice of days.
      return evaluateFormula(terms.costFormulas.route, tally.close()) - hiringCost;
    },
  };
};
