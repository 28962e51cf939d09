// A result, arranged for looking things up by employee, by date and by location.
import type { PlanningRequest, PlanningResult } from '../api/types.ts';
import { addDays } from '../common/format.ts';
import { collectPlaces, type Place } from './places.ts';
import { joinRuns, sumOf, type Totals, type Workday } from './workday.ts';

export interface Employee {
  id: string;
  colour: string;
  /** By date, in order. */
  workdays: Map<string, Workday>;
  totals: Totals;
}

export interface Plan {
  result: PlanningResult;
  dates: string[];
  employees: Map<string, Employee>;
  workdays: Workday[];
  places: Map<string, Place>;
  totals: Totals;
}

export function arrangePlan(request: PlanningRequest, result: PlanningResult): Plan {
  const runsByEmployee = Map.groupBy(result.routes, (run) => String(run.employee_id));
  const listed = request.employees?.map(({ id }) => String(id)) ?? [];
  const hired = [...runsByEmployee.keys()].sort((a, b) => Number(a) - Number(b));
  const employees = (listed.length > 0 ? listed : hired).map((id, index): Employee => {
    const colour = colourOf(index);
    const runsByDate = Map.groupBy(runsByEmployee.get(id) ?? [], (run) => run.date);
    const workdays = [...runsByDate].map(([date, runs]) => ({
      employee: id,
      colour,
      date,
      ...joinRuns(runs),
    }));
    return { id, colour, workdays: new Map(workdays.map((day) => [day.date, day])), totals: sumOf(workdays) };
  });
  const workdays = employees.flatMap((employee) => [...employee.workdays.values()]);
  const { date, planning_days: dayCount } = request.options;

  return {
    result,
    dates: Array.from({ length: dayCount }, (_, day) => addDays(date, day)),
    employees: new Map(employees.map((employee) => [employee.id, employee])),
    workdays,
    places: collectPlaces(request, workdays, result),
    totals: sumOf(workdays),
  };
}

/** Hues a golden angle apart stay distinct for any size of team. All are dark enough for white text. */
function colourOf(index: number): string {
  const lightness = [0.53, 0.55, 0.44][index % 3];
  return `oklch(${lightness} 0.15 ${(255 + index * 137.5) % 360})`;
}
