// `absences` become vacations.
import { TEXTS } from '../messages/index.ts';
import { addDays } from '../request/dates.ts';
import { Calendar, type Day, isWeekdayName } from '../request/interpret/calendar.ts';
import type { RequestEmployee } from '../request/schema/employee.ts';
import { type Draft, elapsedOn, hasBegun } from './draft.ts';
import { byKey, keyOf } from './ids.ts';

export function addAbsences(draft: Draft): void {
  const { replan, request, findings } = draft;
  const team = byKey(request.employees);
  const calendar = new Calendar(request.options);
  replan.absences?.forEach(({ employee_id: id, days }, index) => {
    const employee = team.get(keyOf(id));
    if (!employee) {
      findings.fault(['absences', index, 'employee_id'], TEXTS.faults.unknownId(id, 'employees'));
      return;
    }
    const named = calendar.match(days.filter((day) => !isWeekdayName(day)));
    const worked = runsOn(named, employee, draft).find((run) => elapsedOn(draft, run.date) === Infinity);
    if (worked) findings.warn(['absences', index, 'days'], TEXTS.replan.absentInThePast(worked.date));
    sendAway(employee, days, draft);
  });
}

/** What the employee has begun stays. Their other visits on those days are free to move, whatever pinned them. */
export function sendAway(employee: RequestEmployee, days: Day[], draft: Draft): void {
  const { options } = draft.request;
  const calendar = new Calendar(options);
  const worked = new Set<Day>();
  for (const run of runsOn(calendar.match(days), employee, draft)) {
    if (elapsedOn(draft, run.date) === Infinity) {
      worked.add(run.date);
      continue;
    }
    const begun = run.calls.filter((call) => hasBegun(draft, run, call));
    const hasWorked = begun.some((call) => call.isVisit);
    if (hasWorked) run.calls = begun;
    else run.calls = run.calls.filter((call) => call.isVisit).map(({ node }) => ({ node, isVisit: true }));
    run.isFixed = false;
  }
  const isInPeriod = (day: Day) => typeof day === 'number' && day >= 0 && day < options.planning_days;
  const dates = days.map((day) => (isInPeriod(day) ? addDays(options.date, Number(day)) : day));
  employee.vacations = [
    ...new Set([...(employee.vacations ?? []), ...dates.filter((day) => !worked.has(day))]),
  ];
}

function runsOn(days: Uint8Array, { id }: RequestEmployee, { runs, request }: Draft) {
  const dates = new Set(
    [...days.keys()].filter((day) => days[day]).map((day) => addDays(request.options.date, day)),
  );
  return runs.filter((run) => keyOf(run.employeeId) === keyOf(id) && dates.has(run.date));
}
