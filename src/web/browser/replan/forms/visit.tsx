import { useState } from 'preact/hooks';
import type { Replan } from '../../api/types.ts';
import { useAction } from '../../common/async.ts';
import { Dialog } from '../../common/dialog.tsx';
import { ChoiceField } from '../../common/fields.tsx';
import { clock, shortDate } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import { Refusal } from '../../common/notes.tsx';
import { hasBegun } from '../../plan/now.ts';
import type { Place, Visit } from '../../plan/places.ts';
import type { Editor } from '../editor.ts';
import { miss, move, reappoint } from '../edits.ts';
import { AppointmentForm } from './appointment.tsx';
import { dayChoices, employeeChoices } from './choices.ts';

/** All that can be done to one visit, without dragging it. */
export function VisitForm({ editor, place, visit }: { editor: Editor; place: Place; visit: Visit }) {
  const { plan } = editor;
  const { employee, date } = visit.workday;
  const [to, setTo] = useState({ employee, date });
  const action = useAction();
  const propose = (replan: Replan) => action.busy || action.run(() => editor.propose(replan));
  const isMade = hasBegun(visit, editor.now);
  const submit = async () => {
    if (to.employee === employee && to.date === date) throw new Refusal(say.replan.visit.notMoved);
    await editor.propose(move(plan, place, date, to));
  };

  return (
    <Dialog
      title={place.name}
      hint={`${shortDate(date)}, ${clock(visit.node.service_start_time_s)} · ${employee}`}
      action={action}
      submit={isMade ? undefined : say.replan.visit.move}
      onSubmit={() => action.run(submit)}
      onClose={() => editor.show()}
    >
      {isMade ? (
        <p>{say.replan.visit.made}</p>
      ) : (
        <fieldset class="pair">
          <legend>{say.replan.visit.moveTo}</legend>
          <ChoiceField
            label={say.plan.day}
            value={to.date}
            choices={dayChoices(plan)}
            onChange={(chosen) => setTo({ ...to, date: chosen })}
          />
          <ChoiceField
            label={say.plan.employee}
            value={to.employee}
            choices={employeeChoices(plan)}
            onChange={(chosen) => setTo({ ...to, employee: chosen })}
          />
        </fieldset>
      )}
      <div class="buttons">
        <button type="button" onClick={() => propose(miss(plan, [[place, visit]]))}>
          {say.replan.visit.missed}
        </button>
        {!isMade && (
          <button
            type="button"
            onClick={() => editor.show(<AppointmentForm editor={editor} place={place} date={date} />)}
          >
            {say.replan.appointment.title}
          </button>
        )}
        {!isMade && place.appointments.has(date) && (
          <button type="button" onClick={() => propose(reappoint(place, date))}>
            {say.replan.appointment.release}
          </button>
        )}
      </div>
    </Dialog>
  );
}
