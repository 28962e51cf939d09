// What an employee costs, by their rates or by expressions, and what they are paid.
import { evaluateFormula, type Formula, type FormulaScope } from '../../model/formula.ts';
import type { Rates, Scenario } from '../../model/scenario.ts';
import { HOUR_S } from '../../model/time.ts';
import type { Account } from '../account.ts';
import { countDistinct, KILOMETRE_M, largest, sum } from '../arithmetic.ts';
import type { MetricName } from '../metric-names.ts';
import { type Calendar, opensStop, type Run, type TimedPlan } from '../timed-plan.ts';

export function priceEmployees(plan: TimedPlan): void {
  for (const calendar of plan.calendars) {
    if (!calendar.employee.costFormulas) priceByRates(calendar, plan);
    priceByFormulas(plan.scenario, calendar);
  }
}

function priceByRates({ employee, runs }: Calendar, plan: Account): void {
  const { rates, shifts, maxRuns } = employee;
  const { bill } = runs.at(0) ?? plan;
  if (runs.length > 0) bill.fixed += rates.fixed;
  else bill.unused_employees += rates.empty;
  bill.unused_runs += rates.emptyRun * (shifts.filter(Boolean).length * maxRuns - runs.length);
  for (const run of runs) priceRun(rates, run);
}

function priceRun(rates: Rates, { bill, metrics }: Run): void {
  const busyS = Math.max(0, metrics.total_duration_s - metrics.total_waiting_duration_s);
  bill.runs = rates.run;
  bill.visits = rates.location * metrics.accomplished_visits;
  bill.distance = (rates.km * metrics.total_transit_distance_m) / KILOMETRE_M;
  bill.duration = (rates.hour * busyS) / HOUR_S;
  bill.waiting = (rates.waitingHour * metrics.total_waiting_duration_s) / HOUR_S;
}

function priceByFormulas(
  scenario: Scenario,
  { employee: { costFormulas, payoutFormulas }, runs }: Calendar,
): void {
  const valueOver = (formula: Formula | undefined, priced: Run[]) =>
    formula ? evaluateFormula(formula, scopeOf(scenario, priced)) : 0;
  for (const run of runs) {
    const { bill, metrics } = run;
    if (run === runs[0]) {
      metrics.route_custom_cost = valueOver(costFormulas?.route, runs);
      metrics.route_payout = valueOver(payoutFormulas?.route, runs);
    }
    metrics.run_custom_cost = valueOver(costFormulas?.run, [run]);
    metrics.run_payout = valueOver(payoutFormulas?.run, [run]);
    metrics.total_payout = metrics.route_payout + metrics.run_payout;
    bill.cost_expressions = metrics.route_custom_cost + metrics.run_custom_cost;
  }
}

function scopeOf(scenario: Scenario, runs: Run[]): FormulaScope {
  const total = (name: MetricName) => sum(runs, (run) => run.metrics[name]);
  const visits = runs.flatMap((run) => run.visits);
  const locations = visits.map((visit) => scenario.locations[visit.location]);
  return {
    duration_h: total('total_duration_s') / HOUR_S,
    transit_h: total('total_transit_duration_s') / HOUR_S,
    service_h: total('total_service_duration_s') / HOUR_S,
    waiting_h: total('total_waiting_duration_s') / HOUR_S,
    distance_km: total('total_transit_distance_m') / KILOMETRE_M,
    locations: visits.length,
    stops: visits.filter(opensStop).length,
    unique_stops: countDistinct(locations, (location) => location.address),
    runs: runs.length,
    total_units: total('total_units'),
    total_custom_value: sum(locations, (location) => location.customValue),
    max_custom_value: largest(locations, (location) => location.customValue),
    start_route_time_s: runs[0].startS,
  };
}
