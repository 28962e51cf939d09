// Fair loads: between employees, and between the days of one employee.
import { HOUR_S } from '../../model/time.ts';
import { share, sum } from '../arithmetic.ts';
import type { Calendar, TimedPlan, WorkedDay } from '../timed-plan.ts';

const workedHours = ({ runs }: Calendar | WorkedDay): number =>
  sum(runs, (run) => run.metrics.total_duration_s) / HOUR_S;

const availableDays = ({ employee }: Calendar): number => employee.shifts.filter(Boolean).length;

export function priceBalance({ scenario, calendars, bill }: TimedPlan): void {
  const { employeeBalance, dayBalance } = scenario.prices;
  // Those who could have been hired, and were not, have no share.
  bill.balance =
    employeeBalance * employeeImbalance(calendars.filter(({ runs }) => !scenario.hiring || runs.length > 0));
  for (const calendar of calendars.filter(({ runs }) => runs.length > 0)) {
    calendar.runs[0].bill.balance = dayBalance * dayImbalance(calendar);
  }
}

/** In squared hours from each one's share of the work, by available days. */
function employeeImbalance(calendars: Calendar[]): number {
  const hoursPerDay = share(sum(calendars, workedHours), sum(calendars, availableDays));
  return sum(
    calendars.filter((calendar) => availableDays(calendar) > 0),
    (calendar) => (workedHours(calendar) - hoursPerDay * availableDays(calendar)) ** 2,
  );
}

/** In squared hours from the mean of the available days, worked or not. */
function dayImbalance(calendar: Calendar): number {
  const worked = calendar.days.filter((day) => day.shift);
  const idleDays = availableDays(calendar) - worked.length;
  const mean = share(sum(worked, workedHours), availableDays(calendar));
  return sum(worked, (day) => (workedHours(day) - mean) ** 2) + idleDays * mean ** 2;
}
