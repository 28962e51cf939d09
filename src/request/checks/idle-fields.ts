// Warns of every field that is accepted but can have no effect.
import type { Scenario } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import type { Findings } from '../findings.ts';
import { Calendar, type Day } from '../interpret/calendar.ts';
import type { Path } from '../path.ts';
import type { PlanningRequest } from '../schema/request.ts';
import { checkEmployee, checkWorkingDay } from './idle-employees.ts';
import { checkLocation } from './idle-locations.ts';
import { checkExtensions, checkOptions } from './idle-options.ts';

export function warnOfIdleFields(request: PlanningRequest, scenario: Scenario, findings: Findings): void {
  const { options, extensions = {} } = request;
  const facts = {
    request,
    scenario,
    hasExpressions: scenario.employees.some((employee) => employee.costFormulas ?? employee.payoutFormulas),
    hasLoadRules: scenario.employees.some((employee) => employee.incompatibleLoadTypes.length > 0),
  };
  checkOptions(options, request, ['options'], facts, findings);
  if (options.working_days?.length && options.working_days_in_week !== undefined) {
    findings.warn(['options', 'working_days_in_week'], TEXTS.idle.replacedBy('working_days'));
  }
  checkExtensions(extensions, request, ['extensions'], facts, findings);

  request.employees?.forEach((employee, index) => {
    checkEmployee(employee, scenario.employees[index], ['employees', index], facts, findings);
    employee.working_days?.forEach((day, place) => {
      checkWorkingDay(day, day, ['employees', index, 'working_days', place], facts, findings);
    });
  });

  const usedBases = new Set(
    scenario.employees.flatMap((employee) => [employee.startAt, employee.finishAt, employee.attractionPoint]),
  );
  request.locations.forEach((location, index) => {
    const path = ['locations', index];
    checkLocation(location, scenario.locations[index], path, facts, findings);
    if (location.type === 'base' && !usedBases.has(index)) findings.warn(path, TEXTS.idle.unusedBase);
    if (location.hard_time_window && location.time_windows?.length) {
      findings.warn([...path, 'hard_time_window'], TEXTS.idle.replacedBy('time_windows'));
    }
  });
  warnOfDaysOutsidePeriod(request, findings);
}

function warnOfDaysOutsidePeriod(
  { options, employees, locations }: PlanningRequest,
  findings: Findings,
): void {
  const calendar = new Calendar(options);
  function check<Field extends string>(
    owner: Partial<Record<Field, Day[]>>,
    fields: readonly Field[],
    path: Path,
  ) {
    for (const field of fields) {
      if (calendar.setOf(owner[field])?.includes(1) === false)
        findings.warn([...path, field], TEXTS.warnings.noDayInPeriod);
    }
  }
  const visitLists = ['allowed_days', 'denied_days', 'preferred_days'] as const;
  check(options, ['working_days', 'non_working_days'], ['options']);
  for (const [index, employee] of employees?.entries() ?? [])
    check(employee, ['vacations'], ['employees', index]);
  for (const [index, location] of locations.entries()) {
    check(location, [...visitLists, 'mandatory_days'], ['locations', index]);
    for (const [place, visit] of location.visits?.entries() ?? []) {
      check(visit, visitLists, ['locations', index, 'visits', place]);
    }
  }
}
