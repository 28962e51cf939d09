import { shortDate } from '../common/format.ts';
import { say } from '../common/language.ts';
import { hasBegun } from '../plan/now.ts';
import type { Place, Visit } from '../plan/places.ts';
import { draggable } from './drag.tsx';
import { useEditor } from './editor.ts';
import { VisitForm } from './forms/visit.tsx';

/** Drag it to move the visit, or press it for the visit's form. */
export function Handle({ place, visit }: { place: Place; visit: Visit }) {
  const editor = useEditor();
  if (!editor) return null;
  const label = say.replan.visit.change(place.name, shortDate(visit.workday.date));
  return (
    <button
      type="button"
      class="handle"
      aria-label={label}
      title={label}
      {...draggable(editor, visit)}
      onClick={() =>
        editor.action.busy || editor.show(<VisitForm editor={editor} place={place} visit={visit} />)
      }
    >
      <svg viewBox="0 0 12 16" width="12" height="16" aria-hidden="true">
        <path
          d={hasBegun(visit, editor.now) ? 'M1 8h0M6 8h0M11 8h0' : 'M3 3h0M9 3h0M3 8h0M9 8h0M3 13h0M9 13h0'}
        />
      </svg>
    </button>
  );
}
