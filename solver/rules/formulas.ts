// Cost expressions, which replace an employee's rates: one priced for each run, one for the whole period.

import { evaluateFormula, type FormulaScope } from '../model/formula.ts';
import { NodeKind, type Problem } from '../model/problem.ts';
import { HOUR_S } from '../model/time.ts';
import type { DayRule } from '../state/day-rule.ts';
import { IndexSet } from '../state/index-set.ts';
import type { Itinerary } from '../state/itinerary.ts';
import { emptyScope } from '../state/visitor.ts';
import { byEmployee, type SpanningRuleFactory } from './spanning-rule.ts';

/** Sums up the runs that a formula prices. */
class Tally {
  scope = emptyScope();
  private metres = 0;
  private transitS = 0;
  private serviceS = 0;
  private waitS = 0;
  private readonly addresses: IndexSet;

  constructor(private readonly problem: Problem) {
    this.addresses = new IndexSet(problem.locationCount);
  }

  open(): void {
    this.scope = emptyScope();
    this.scope.max_custom_value = -Infinity;
    this.metres = this.transitS = this.serviceS = this.waitS = 0;
    this.addresses.clear();
  }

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

const tallies = new WeakMap<Problem, Tally>();

function openTally(problem: Problem): Tally {
  const tally = tallies.get(problem) ?? new Tally(problem);
  tallies.set(problem, tally);
  tally.open();
  return tally;
}

function scopeOfRun(day: Itinerary, run: number): FormulaScope {
  const tally = openTally(day.problem);
  tally.scope.runs = 1;
  tally.scope.start_route_time_s = day.startS;
  for (let index = 0; index < day.size && day.calls[index].run <= run; index++) {
    const call = day.calls[index];
    if (call.run < run) {
      tally.scope.start_route_time_s = call.startS + call.serviceS;
      continue;
    }
    tally.addTime(call.metres, call.legS, call.workS, call.waitS);
    if (call.kind !== NodeKind.visit) continue;
    tally.addVisit(call.place);
    if (!call.joinsStop) tally.scope.stops++;
  }
  return tally.close();
}

export const runFormula: DayRule = {
  // Also with only a route formula, which reads the totals of timed days.
  applies: (terms) => terms.costFormulas !== undefined,
  estimated: true,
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
  // A cycle has only the slopes of a formula over the whole period.
  if (problem.periodShare < 1 || !problem.terms.some((terms) => terms.costFormulas?.route)) return undefined;
  return {
    ...byEmployee(roster),
    rare: true,
    price(employee) {
      const visitor = roster.visitors[employee];
      const { terms, hiringCost } = visitor;
      if (!terms.costFormulas?.route || roster.workedDays[employee] === 0) return 0;
      const tally = openTally(problem);
      let alreadyPriced = hiringCost;
      for (let day = problem.dayCount - 1; day >= 0; day--) {
        const route = roster.worked(employee, day);
        if (!route) continue;
        const { totals } = route;
        alreadyPriced += visitor.dayCost(totals, route.length);
        tally.addTime(totals.metres, totals.transitS, totals.serviceS, totals.waitS);
        for (let position = 1; position <= route.length; position++) tally.addVisit(route.placeAt(position));
        tally.scope.stops += totals.stops;
        tally.scope.runs += totals.runs;
        tally.scope.start_route_time_s = route.startS;
      }
      // The constant part is charged as the hiring cost, and the slopes on each route, where insertions see them.
      return evaluateFormula(terms.costFormulas.route, tally.close()) - alreadyPriced;
    },
  };
};
