import { useState } from 'preact/hooks';
import type { PageSettings } from '../../../../http/page/settings.ts';
import type { PlanningRequest, Point } from '../../api/types.ts';
import { useAction } from '../../common/async.ts';
import { Dialog } from '../../common/dialog.tsx';
import { ChoiceField, TextField } from '../../common/fields.tsx';
import { say } from '../../common/language.ts';
import { Refusal } from '../../common/notes.tsx';
import { PointField } from '../customers/point-field.tsx';
import { SpotMap } from '../customers/spot-map.tsx';
import type { Spot } from '../customers/use-spots.ts';
import { DayPicker } from './day-picker.tsx';
import { hoursOf, type Member, type MemberEdit } from './edits.ts';

const words = say.draft.team;
const AT_HOME = 'home';
/** Keeps a base's id apart from the other choices. */
const AT_BASE = 'base:';

interface Props {
  member: Member;
  /** The names of the others. */
  taken: string[];
  options: PlanningRequest['options'];
  spots: Spot[];
  site: PageSettings;
  onSave(edit: MemberEdit): void;
  onClose(): void;
}

export function MemberDialog({
  member: { key, entry, edit: saved },
  taken,
  options,
  spots,
  site,
  ...props
}: Props) {
  const action = useAction();
  const [edit, setEdit] = useState(saved);
  const change = (part: MemberEdit) => setEdit((before) => ({ ...before, ...part }));
  const { name = key, home = String(entry.start_at ?? ''), hours = hoursOf(entry) } = edit;
  const point = typeof home === 'object' ? home : undefined;
  const [isAtHome, setAtHome] = useState(!!point);
  const place = (point: Point) => change({ home: point });
  const save = async () => {
    if (!name || taken.includes(name)) throw new Refusal(name ? words.nameTaken(name) : words.needsName);
    if (isAtHome && !point) throw new Refusal(words.needsHome);
    props.onSave({ ...edit, name: name === key ? undefined : name });
  };

  return (
    <Dialog
      title={key ? (saved.name ?? key) : words.add}
      action={action}
      submit={words.save}
      onSubmit={() => action.run(save)}
      onClose={props.onClose}
    >
      <div class="pair">
        <TextField label={words.name} required initial={name} onChange={(name) => change({ name })} />
        <ChoiceField
          label={words.start}
          value={isAtHome ? AT_HOME : home && AT_BASE + home}
          choices={[
            ['', words.atFirstVisit],
            [AT_HOME, words.atHome],
            ...spots
              .filter(({ location }) => location.type === 'base')
              .map(({ id, name }): [string, string] => [AT_BASE + id, name]),
          ]}
          onChange={(choice) => {
            setAtHome(choice === AT_HOME);
            if (choice !== AT_HOME) change({ home: choice.slice(AT_BASE.length) });
          }}
        />
      </div>
      {isAtHome && (
        <>
          <p class="hint">{say.draft.customers.howToPlace}</p>
          <SpotMap spots={spots} tiles={site.tiles} held={point} onPlace={place} />
          <PointField point={point} hasGeocoder={site.hasGeocoder} onPlace={place} />
        </>
      )}
      {hours && (
        <div class="pair">
          {(['from', 'to'] as const).map((end) => (
            <TextField
              key={end}
              type="time"
              label={words[end]}
              required
              initial={hours[end]}
              onChange={(time) => change({ hours: { ...hours, [end]: time } })}
            />
          ))}
        </div>
      )}
      <DayPicker
        label={words.daysOff}
        options={options}
        days={edit.daysOff ?? entry.vacations ?? []}
        onChange={(daysOff) => change({ daysOff })}
      />
    </Dialog>
  );
}
