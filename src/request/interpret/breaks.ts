// Hands `extensions.breaks` to the employees who take them.
import type { Employee } from '../../../solver/model/index.ts';
import { TEXTS } from '../../messages/index.ts';
import { LIMITS } from '../limits.ts';
import type { Context } from './context.ts';
import type { Directory } from './directory.ts';
import { readSpan } from './windows.ts';

export function addBreaks(
  employees: Employee[],
  employeeIds: Directory,
  { request, findings }: Context,
): void {
  request.extensions?.breaks?.forEach((given, index) => {
    const path = ['extensions', 'breaks', index];
    const span = readSpan(given.time_window, [...path, 'time_window'], findings);
    const named = new Set(
      given.employees?.map((id, place) => employeeIds.require(id, [...path, 'employees', place])),
    );
    const takers = employees.filter((_, employee) => named.size === 0 || named.has(employee));
    for (const { breaks } of takers) {
      if (breaks.length === LIMITS.breaksPerEmployee)
        findings.refuse(path, TEXTS.faults.tooManyBreaks(LIMITS.breaksPerEmployee));
      breaks.push({ durationS: given.duration_s, ...span, afterWorkS: given.after_work_s ?? 0 });
    }
    const isReached = takers.some(({ shifts }) =>
      shifts.some(
        (shift) => shift && shift.starts[0].hardOpen <= span.close && shift.hardFinishS >= span.open,
      ),
    );
    if (!isReached) findings.warn(path, TEXTS.idle.unusedBreak);
  });
  for (const { breaks } of employees) breaks.sort((first, second) => first.open - second.open);
}
