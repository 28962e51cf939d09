// Fair loads: between employees, and between the days of one employee.
import { imbalancePrice, steepestTravelReward } from '../../model/balance.ts';
import type { Scenario } from '../../model/scenario.ts';
import { HOUR_S } from '../../model/time.ts';
import { share, sum } from '../arithmetic.ts';
import type { Calendar, TimedPlan, WorkedDay } from '../timed-plan.ts';

/** Hours of travel and service, those at visits alone, and the available days that they are spread over. */
interface Load {
  activeH: number;
  onSiteH: number;
  days: number;
}

const IDLE_DAY: Load = { activeH: 0, onSiteH: 0, days: 1 };

const availableDays = ({ employee }: Calendar): number => employee.shifts.filter(Boolean).length;

export function priceBalance({ scenario, calendars, bill }: TimedPlan): void {
  const { employeeBalance, dayBalance } = scenario.prices;
  const steepest = steepestTravelReward(scenario.employees);
  // Those who could have been hired, and were not, have no share.
  const team = calendars.filter(({ runs }) => !scenario.hiring || runs.length > 0);
  const loads = team.map((calendar) => loadOf(scenario, calendar, availableDays(calendar)));
  bill.balance = priceLoads(employeeBalance, steepest, loads);
  for (const calendar of calendars.filter(({ runs }) => runs.length > 0)) {
    const worked = calendar.days.filter((day) => day.shift).map((day) => loadOf(scenario, day, 1));
    const idle = new Array<Load>(availableDays(calendar) - worked.length).fill(IDLE_DAY);
    calendar.runs[0].bill.balance = priceLoads(dayBalance, steepest, [...worked, ...idle]);
  }
}

function loadOf({ locations }: Scenario, { employee, runs }: Calendar | WorkedDay, days: number): Load {
  const activeS = sum(runs, ({ metrics }) => metrics.total_duration_s - metrics.total_waiting_duration_s);
  const visits = runs.flatMap((run) => run.visits);
  const serviceS = sum(visits, ({ location, visitIndex }) => locations[location].visits[visitIndex].serviceS);
  return { activeH: activeS / HOUR_S, onSiteH: (serviceS * employee.serviceMultiplier) / HOUR_S, days };
}

function priceLoads(rate: number, steepest: number, loads: Load[]): number {
  if (rate === 0) return 0;
  const allDays = sum(loads, ({ days }) => days);
  const [dailyActiveH, dailyOnSiteH] = (['activeH', 'onSiteH'] as const).map((hours) =>
    share(
      sum(loads, (load) => load[hours]),
      allDays,
    ),
  );
  return sum(
    loads.filter(({ days }) => days > 0),
    ({ activeH, onSiteH, days }) =>
      imbalancePrice(rate, steepest, activeH - dailyActiveH * days, onSiteH - dailyOnSiteH * days),
  );
}
