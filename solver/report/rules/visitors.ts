// How many different employees come to one location, or work from one base.
import { charge } from '../../model/tariff.ts';
import { flag, lastVisit, type TimedPlan } from '../timed-plan.ts';

export function priceVisitors({ scenario, made, bill }: TimedPlan): void {
  scenario.locations.forEach((location, index) => {
    const visitors = [...new Set(made[index].map((visit) => visit.employee))];
    const surplus = new Set(visitors.slice(location.maxEmployees));
    for (const visit of made[index]) {
      if (surplus.has(visit.employee)) flag(visit, 'MAX_VISITORS');
    }
    bill.max_distinct_visitors += charge(
      location.tooManyVisitors,
      visitors.length - location.preferredVisitors,
    );
    bill.additional_visitors += charge(location.additionalVisitors, visitors.length - 1);
  });
}

export function checkBases({ scenario, calendars }: TimedPlan): void {
  const users = scenario.locations.map(() => 0);
  for (const { employee, days } of calendars.filter((calendar) => calendar.days.length > 0)) {
    for (const base of new Set([employee.startAt, employee.finishAt])) {
      if (base === undefined) continue;
      users[base] += 1;
      if (users[base] > scenario.locations[base].maxEmployees)
        flag(lastVisit(days[0]), 'BASE_EMPLOYEE_LIMIT');
    }
  }
}
