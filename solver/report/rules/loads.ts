// What an employee can carry: in a day or, with reloads, in each run.
import { type Amounts, LOAD_TOLERANCE } from '../../model/loads.ts';
import type { Scenario } from '../../model/scenario.ts';
import { sum } from '../arithmetic.ts';
import { flag, lastVisit, type TimedPlan, type TimedVisit } from '../timed-plan.ts';

export function checkLoads({ scenario, days }: TimedPlan): void {
  for (const day of days) {
    const { capacity, loadLimits, reloads } = day.employee;
    for (const hold of reloads ? day.runs : [day]) {
      const units = sum(hold.visits, (visit) => scenario.locations[visit.location].units);
      const isOver = ([name, amount]: [string, number]) =>
        amount > (loadLimits.get(name) ?? Infinity) * (1 + LOAD_TOLERANCE);
      if (units > capacity || [...loadOf(scenario, hold.visits)].some(isOver))
        flag(lastVisit(hold), 'CAPACITY');
    }
  }
}

export function loadOf({ locations }: Scenario, visits: TimedVisit[]): Amounts {
  const totals = new Map<string, number>();
  for (const visit of visits) {
    for (const [name, amount] of locations[visit.location].load)
      totals.set(name, (totals.get(name) ?? 0) + amount);
  }
  return totals;
}
