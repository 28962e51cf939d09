import type { Note, Validation } from '../api/types.ts';
import { period } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Notice } from '../common/notes.tsx';
import { dropReasons, nameOf } from '../plan/places.ts';
import { UNREAD } from './reading/columns.tsx';

const words = say.draft.findings;

/** What the check of a task found in its way. */
export function Findings({ validation }: { validation: Validation }) {
  const { valid, impossible_visits: impossible, request, table } = validation;
  const questions = new Set(table?.columns.flatMap(({ question, path }) => (question ? path : [])));
  const errors = validation.errors.filter(({ path }) => !questions.has(path));
  const impossibleNotes = [...Map.groupBy(impossible, (visit) => visit.id).values()].map((visits) => ({
    path: nameOf(visits[0]),
    message: dropReasons(visits).join(' '),
  }));
  return (
    <>
      {request && (
        <p class="facts">
          <span>{period(request.options.date, request.options.planning_days)}</span>
          <span>{say.common.locations(request.locations.filter(({ type }) => type !== 'base').length)}</span>
          <span>
            {request.employees?.length ? say.common.employees(request.employees.length) : words.hired}
          </span>
          {valid && <span class="good">{words.noFaults}</span>}
        </p>
      )}
      {errors.length > 0 && <Notice tone="fault" title={words.faults(errors.length)} notes={errors} />}
      {impossible.length > 0 && (
        <Notice tone="warning" title={words.impossible(impossible.length)} notes={impossibleNotes} />
      )}
    </>
  );
}

/** A file's warnings, but for those that its columns and its map show in their own way. */
export function Warnings({ validation: { warnings, table } }: { validation: Validation }) {
  const unread = table?.columns.filter(({ meaning }) => meaning === UNREAD) ?? [];
  const paths = new Set(['columns', ...unread.map(({ path }) => path)]);
  const doubts = new Set(table?.locations.map(({ doubt }) => doubt));
  const isShown = ({ path, message }: Note) =>
    paths.has(path) || doubts.has(message) || /^locations\[\d+\]\.point$/.test(path);
  const others = warnings
    .filter((warning) => !isShown(warning))
    .map((warning) =>
      warning.path === 'visit_minutes' ? { path: '', message: words.usualLength } : warning,
    );
  return others.length > 0 && <Notice tone="warning" title={words.warnings(others.length)} notes={others} />;
}
