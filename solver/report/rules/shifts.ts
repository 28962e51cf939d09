// The limits of a working day: when it starts and ends, how long it is, and how much it holds.

import type { Shift } from '../../model/scenario.ts';
import { charge } from '../../model/tariff.ts';
import { DAY_S } from '../../model/time.ts';
import { mostRunsAfter } from '../../model/underway.ts';
import { exceeds, sum } from '../arithmetic.ts';
import { flag, lastVisit, opensStop, type TimedPlan, type WorkedDay } from '../timed-plan.ts';
import { fitWindows } from './windows.ts';

export function priceShifts({ days }: TimedPlan): void {
  for (const day of days) {
    if (day.runs.length > mostRunsAfter(day.pastRuns, day.employee.maxRuns)) flag(lastVisit(day), 'MAX_RUNS');
    if (!day.shift) {
      flag(lastVisit(day), 'NOT_A_WORKING_DAY');
      continue;
    }
    day.runs[0].bill.working_days = day.shift.cost;
    priceStartAndFinish(day, day.shift);
    priceLength(day, day.shift);
    priceStopsAndMileage(day, day.shift);
  }
}

function priceStartAndFinish(day: WorkedDay, shift: Shift): void {
  const { startS, endS } = day;
  const { bill } = day.runs[0];
  const start = fitWindows(shift.starts, shift, startS, startS);
  const isAmiss = start.breaksHardWindow || exceeds(0, startS);
  if (isAmiss && day.pastRuns.length === 0) flag(lastVisit(day), 'SHIFT_START');
  if (exceeds(endS, shift.hardFinishS)) flag(lastVisit(day), 'SHIFT_FINISH');
  bill.early_shifts = start.earlyPenalty + charge(shift.early, shift.starts[0].open - endS);
  bill.late_shifts =
    start.latePenalty + charge(shift.late, startS - shift.finishS) + charge(shift.late, endS - shift.finishS);
}

function priceLength(day: WorkedDay, shift: Shift): void {
  const lengthS = day.endS - day.startS;
  const { bill, metrics } = day.runs[0];
  const isLong = exceeds(lengthS, shift.maxDurationS);
  const isShort = exceeds(shift.minDurationS, lengthS);
  if (exceeds(lengthS, shift.hardMaxDurationS)) flag(lastVisit(day), 'SHIFT_DURATION');
  if (isLong) {
    metrics.overtime_runs_count = 1;
    metrics.overtime_duration_s = lengthS - shift.maxDurationS;
    metrics.overtime_runs_count_penalty = shift.late.fixed;
    metrics.overtime_duration_penalty = shift.late.perUnit * metrics.overtime_duration_s;
    bill.overtime = charge(shift.late, metrics.overtime_duration_s);
  }
  if (isShort) {
    metrics.undertime_runs_count = 1;
    metrics.undertime_duration_s = shift.minDurationS - lengthS;
    metrics.undertime_runs_count_penalty = shift.early.fixed;
    metrics.undertime_duration_penalty = shift.early.perUnit * metrics.undertime_duration_s;
    bill.undertime = charge(shift.early, metrics.undertime_duration_s);
  }
  if (isLong || isShort) return;
  for (const run of day.runs) {
    run.metrics.regular_time_runs_count = 1;
    run.metrics.regular_time_runs_duration_s = run.metrics.total_duration_s;
  }
}

function priceStopsAndMileage({ runs, visits }: WorkedDay, shift: Shift): void {
  const stops = visits.filter(opensStop).length;
  const metres = sum(runs, (run) => run.metrics.total_transit_distance_m);
  const { bill } = runs[0];
  bill.stop_count =
    charge(shift.stopLack, shift.minStops - stops) + charge(shift.stopExcess, stops - shift.maxStops);
  bill.mileage = charge(shift.mileageExcess, metres - shift.maxMileageM);
}

/** A day ends before the employee's next shift opens, and before their next route starts. */
export function checkNights({ calendars }: TimedPlan): void {
  for (const { employee, days } of calendars) {
    days.forEach((today, index) => {
      const reaches = (day: number, timeS: number) => exceeds(today.endS, (day - today.day) * DAY_S + timeS);
      const nextShiftDay = employee.shifts.findIndex((shift, day) => shift && day > today.day);
      const nextShift = employee.shifts[nextShiftDay];
      const nextRoute = days.at(index + 1);
      const reachesShift = nextShift && reaches(nextShiftDay, nextShift.starts[0].open);
      const reachesRoute = nextRoute && reaches(nextRoute.day, nextRoute.startS);
      if (reachesShift || reachesRoute) flag(lastVisit(today), 'RUNS_INTO_NEXT_DAY');
    });
  }
}
