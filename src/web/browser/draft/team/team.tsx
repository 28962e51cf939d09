import { useState } from 'preact/hooks';
import type { PageSettings } from '../../../../http/page/settings.ts';
import type { PlanningRequest } from '../../api/types.ts';
import { Dialog } from '../../common/dialog.tsx';
import { number } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import { Table } from '../../common/table.tsx';
import type { Spot } from '../customers/use-spots.ts';
import { DayPicker, describeDays } from './day-picker.tsx';
import {
  type Days,
  hoursOf,
  type Member,
  type MemberEdit,
  membersOf,
  newcomer,
  type TeamEdits,
} from './edits.ts';
import { MemberDialog } from './member-dialog.tsx';

const words = say.draft.team;

interface Props {
  /** As the file has it. */
  request: PlanningRequest;
  edits: TeamEdits;
  spots: Spot[];
  site: PageSettings;
  onChange(edits: TeamEdits): void;
}

const nameOf = ({ key, edit }: Member) => edit.name ?? key;

export function Team({ request, edits, spots, site, onChange }: Props) {
  const { options, locations, employees = [] } = request;
  const [open, setOpen] = useState<Member | 'holidays'>();
  const close = () => setOpen(undefined);
  const members = membersOf(request, edits);
  const holidays = edits.holidays ?? options.non_working_days ?? [];
  const tied = Map.groupBy(
    locations.flatMap(({ extensions }) => extensions?.employees ?? []),
    String,
  );
  const put = (key: string, edit: MemberEdit) =>
    onChange({ ...edits, members: new Map(edits.members).set(key, edit) });
  const startOf = ({ entry, edit: { home = String(entry.start_at ?? '') } }: Member) =>
    typeof home === 'object'
      ? words.atHome
      : (spots.find(({ id }) => id === home)?.name ?? words.atFirstVisit);
  const hoursText = ({ entry, edit: { hours = hoursOf(entry) } }: Member) =>
    hours ? `${hours.from}–${hours.to}` : words.ownShifts;

  const actions = (member: Member) => {
    const { key, edit } = member;
    const button = (label: string, onClick: () => void) => (
      <button type="button" class="link" aria-label={`${label}: ${nameOf(member)}`} onClick={onClick}>
        {label}
      </button>
    );
    return (
      <span class="row-actions">
        {!edit.isRemoved && button(words.edit, () => setOpen(member))}
        {button(edit.isRemoved ? words.restore : words.remove, () =>
          put(key, { ...edit, isRemoved: !edit.isRemoved }),
        )}
      </span>
    );
  };

  return (
    <fieldset>
      <legend>{words.title}</legend>
      {members.length > 0 && (
        <div class="scroller team">
          <Table
            label={words.title}
            rows={members}
            marks={({ edit }) => ({ 'data-removed': edit.isRemoved })}
            columns={[
              { title: words.name, cell: nameOf },
              {
                title: words.customers,
                class: 'figure extra',
                cell: ({ key }) => number(tied.get(key)?.length ?? 0),
              },
              { title: words.start, class: 'extra', cell: startOf },
              { title: words.hours, cell: hoursText },
              {
                title: words.daysOff,
                cell: ({ entry, edit }) =>
                  describeDays(edit.daysOff ?? entry.vacations ?? [], options) || '—',
              },
              { title: words.actions, scale: null, cell: actions },
            ]}
          />
        </div>
      )}
      {members.every(({ edit }) => edit.isRemoved) && <p class="hint">{words.hired}</p>}
      {members.some(({ key, edit }) => edit.isRemoved && tied.has(key)) && (
        <p class="hint">{words.openToAll}</p>
      )}
      <div class="buttons">
        <button
          type="button"
          onClick={() => setOpen({ key: '', entry: newcomer('', employees), edit: { isAdded: true } })}
        >
          {words.add}
        </button>
        <button type="button" onClick={() => setOpen('holidays')}>
          {words.holidays}
        </button>
        <output class="hint">{describeDays(holidays, options)}</output>
      </div>
      {open === 'holidays' && (
        <HolidayDialog
          options={options}
          saved={holidays}
          onSave={(holidays) => {
            onChange({ ...edits, holidays });
            close();
          }}
          onClose={close}
        />
      )}
      {typeof open === 'object' && (
        <MemberDialog
          member={open}
          taken={members
            .filter(({ key }) => key !== open.key)
            .flatMap((other) => [nameOf(other), ...(open.key ? [] : [other.key])])}
          options={options}
          spots={spots}
          site={site}
          onSave={(edit) => {
            if (open.key) put(open.key, edit);
            else put(edit.name ?? '', { ...edit, name: undefined });
            close();
          }}
          onClose={close}
        />
      )}
    </fieldset>
  );
}

interface HolidayProps {
  options: PlanningRequest['options'];
  saved: Days;
  onSave(days: Days): void;
  onClose(): void;
}

function HolidayDialog({ options, saved, onSave, onClose }: HolidayProps) {
  const [days, setDays] = useState(saved);
  return (
    <Dialog
      title={words.holidays}
      action={{ busy: false }}
      submit={words.save}
      onSubmit={() => onSave(days)}
      onClose={onClose}
    >
      <DayPicker label={words.nobodyWorks} options={options} days={days} onChange={setDays} />
    </Dialog>
  );
}
