// A result, arranged for looking things up by employee, by date and by location.
import { WEEKDAYS, weekdayOf } from '../../../request/dates.ts';
import type { PlanningRequest, PlanningResult, Route } from '../api/types.ts';
import { addDays } from '../common/format.ts';
import { collectPlaces, type Place } from './places.ts';
import { joinRuns, sumOf, type Totals, type Workday } from './workday.ts';

export interface Employee {
  id: string;
  /** As the request has it, where it may be a number. */
  givenId: Route['employee_id'];
  /** The dates of their vacations. */
  away: Set<string>;
  /** Removed, and listed only for their past visits. */
  isGone: boolean;
  colour: string;
  /** By date, in order. */
  workdays: Map<string, Workday>;
  totals: Totals;
}

export interface Plan {
  /** The task's. */
  id: string;
  request: PlanningRequest;
  result: PlanningResult;
  dates: string[];
  employees: Map<string, Employee>;
  workdays: Workday[];
  places: Map<string, Place>;
  totals: Totals;
}

export function arrangePlan(taskId: string, request: PlanningRequest, result: PlanningResult): Plan {
  const runsByEmployee = Map.groupBy(result.routes, (run) => String(run.employee_id));
  const { date: start, planning_days: dayCount } = request.options;
  const dates = Array.from({ length: dayCount }, (_, day) => addDays(start, day));
  const listed = new Map(request.employees?.map((employee) => [String(employee.id), employee]));
  const gone = new Set(request.extensions?.previous?.gone_employees.map(String));
  const hired = [...runsByEmployee.keys()].sort((a, b) => Number(a) - Number(b));
  const employees = (listed.size > 0 ? [...listed.keys()] : hired).map((id, index): Employee => {
    const colour = colourOf(index);
    const runsByDate = Map.groupBy(runsByEmployee.get(id) ?? [], (run) => run.date);
    const workdays = [...runsByDate].map(([date, runs]) => ({
      employee: id,
      colour,
      date,
      ...joinRuns(runs),
    }));
    const vacations = new Set(listed.get(id)?.vacations);
    const away = dates.filter((date, day) =>
      [date, day, WEEKDAYS[weekdayOf(date)]].some((name) => vacations.has(name)),
    );
    return {
      id,
      givenId: listed.get(id)?.id ?? runsByEmployee.get(id)?.[0].employee_id ?? id,
      away: new Set(away),
      isGone: gone.has(id),
      colour,
      workdays: new Map(workdays.map((day) => [day.date, day])),
      totals: sumOf(workdays),
    };
  });
  const workdays = employees.flatMap((employee) => [...employee.workdays.values()]);

  return {
    id: taskId,
    request,
    result,
    dates,
    employees: new Map(employees.map((employee) => [employee.id, employee])),
    workdays,
    places: collectPlaces(request, workdays, result),
    totals: sumOf(workdays),
  };
}

export const teamOf = ({ employees }: Plan): Employee[] =>
  [...employees.values()].filter(({ isGone }) => !isGone);

/** Hues a golden angle apart stay distinct for any size of team. All are dark enough for white text. */
function colourOf(index: number): string {
  const lightness = [0.53, 0.55, 0.44][index % 3];
  return `oklch(${lightness} 0.15 ${(255 + index * 137.5) % 360})`;
}
