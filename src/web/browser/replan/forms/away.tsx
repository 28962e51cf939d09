import { useState } from 'preact/hooks';
import { ChoiceField, TextField } from '../../common/fields.tsx';
import { addDays } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import { hasBegun } from '../../plan/now.ts';
import { callsOf } from '../../plan/places.ts';
import type { Editor } from '../editor.ts';
import { employeeIdIn, miss } from '../edits.ts';
import { employeeChoices, likelyDate } from './choices.ts';
import { EditDialog } from './edit-dialog.tsx';

const LONGEST_DAYS = 366;

/**
 * An absence may be entered after it has begun, and may run on past the period's end: the next period then
 * knows of it.
 */
export function AwayForm({ editor, ...selected }: { editor: Editor; employee?: string; date?: string }) {
  const { plan } = editor;
  const words = say.replan.away;
  const choices = employeeChoices(plan);
  const [employee, setEmployee] = useState(selected.employee ?? choices.at(0)?.[0] ?? '');
  const [from, setFrom] = useState(likelyDate(plan, selected.date));
  const [to, setTo] = useState('');
  const [isMissed, setIsMissed] = useState(true);
  const days = daysBetween(from, to || from);
  const past = callsOf(plan.places).filter(
    ([{ isGone }, visit]) =>
      !isGone &&
      visit.workday.employee === employee &&
      days.includes(visit.workday.date) &&
      hasBegun(visit, editor.now),
  );
  const missed = isMissed && past.length > 0 ? miss(plan, past) : {};

  return (
    <EditDialog
      editor={editor}
      title={words.title}
      hint={words.hint}
      replan={() => ({ absences: [{ employee_id: employeeIdIn(plan, employee), days }], ...missed })}
    >
      <ChoiceField
        label={say.plan.employee}
        required
        value={employee}
        choices={choices}
        onChange={setEmployee}
      />
      <div class="pair">
        <TextField
          label={words.from}
          type="date"
          required
          initial={from}
          min={plan.dates[0]}
          max="9999-12-31"
          onChange={setFrom}
        />
        <TextField
          label={words.to}
          type="date"
          min={from}
          max={from && addDays(from, LONGEST_DAYS - 1)}
          onChange={setTo}
        />
      </div>
      {past.length > 0 && (
        <label class="tick">
          <input type="checkbox" checked={isMissed} onChange={() => setIsMissed(!isMissed)} />
          {words.notMade(past.length)}
        </label>
      )}
    </EditDialog>
  );
}

/** None while the first is still being typed. */
function daysBetween(first: string, last: string): string[] {
  if (Number.isNaN(Date.parse(first))) return [];
  return Array.from({ length: LONGEST_DAYS }, (_, day) => addDays(first, day)).filter((date) => date <= last);
}
