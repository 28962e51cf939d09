import { useMemo, useState } from 'preact/hooks';
import { ChoiceField, TextField } from '../../common/fields.tsx';
import { say } from '../../common/language.ts';
import type { Place } from '../../plan/places.ts';
import type { Editor } from '../editor.ts';
import { employeeIdIn, reappoint } from '../edits.ts';
import { dayChoices, employeeChoices, likelyDate } from './choices.ts';
import { EditDialog } from './edit-dialog.tsx';

export function AppointmentForm({ editor, ...selected }: { editor: Editor; place?: Place; date?: string }) {
  const { plan } = editor;
  const words = say.replan.appointment;
  const [place, setPlace] = useState(selected.place);
  const [date, setDate] = useState(likelyDate(plan, selected.date));
  const [time, setTime] = useState('');
  const [employee, setEmployee] = useState('');
  const customers = useMemo(
    () =>
      [...plan.places.values()]
        .filter(({ isBase, isGone }) => !isBase && !isGone)
        .map(({ id, name, address }): [string, string] => [id, address ? `${name}, ${address}` : name])
        .sort(([, a], [, b]) => a.localeCompare(b, say.common.locale, { numeric: true })),
    [plan],
  );
  const appointment = {
    date,
    time: time || undefined,
    employee_id: employee ? employeeIdIn(plan, employee) : undefined,
  };

  return (
    <EditDialog
      editor={editor}
      title={words.title}
      hint={words.hint}
      replan={() => (place ? reappoint(place, date, appointment) : {})}
    >
      <ChoiceField
        label={say.plan.location}
        required
        value={place?.id}
        choices={[['', words.choose], ...customers]}
        onChange={(id) => setPlace(plan.places.get(id))}
      />
      <div class="pair">
        <ChoiceField
          label={say.plan.day}
          required
          value={date}
          choices={dayChoices(plan)}
          onChange={setDate}
        />
        <TextField label={words.time} type="time" onChange={setTime} />
      </div>
      <ChoiceField
        label={say.plan.employee}
        value={employee}
        choices={[['', words.anyone], ...employeeChoices(plan)]}
        onChange={setEmployee}
      />
    </EditDialog>
  );
}
