import type { Validation } from '../api/types.ts';
import { counted, period } from '../common/format.ts';
import { Notice } from '../common/notes.tsx';
import { dropReasons, nameOf } from '../plan/places.ts';

/** What the check of a file found. */
export function Findings({ validation }: { validation: Validation }) {
  const { errors, warnings, impossible_visits: impossible, request } = validation;
  const impossibleNotes = [...Map.groupBy(impossible, (visit) => visit.id).values()].map((visits) => ({
    path: nameOf(visits[0]),
    message: dropReasons(visits).join(' '),
  }));
  return (
    <>
      {request && (
        <p class="facts">
          <span>{period(request.options.date, request.options.planning_days)}</span>
          <span>{counted(request.locations.filter(({ type }) => type !== 'base').length, 'location')}</span>
          <span>
            {request.employees?.length
              ? counted(request.employees.length, 'employee')
              : 'employees as needed'}
          </span>
          {errors.length === 0 && <span class="good">No faults</span>}
        </p>
      )}
      {errors.length > 0 && (
        <Notice tone="fault" title={`${counted(errors.length, 'fault')} to correct first`} notes={errors} />
      )}
      {impossible.length > 0 && (
        <Notice
          tone="warning"
          title={`${counted(impossible.length, 'visit')} cannot be made, and will be dropped`}
          notes={impossibleNotes}
        />
      )}
      {warnings.length > 0 && (
        <Notice tone="warning" title={counted(warnings.length, 'warning')} notes={warnings} />
      )}
    </>
  );
}
