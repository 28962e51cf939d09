import type { TableSettings } from '../api/types.ts';
import { ChoiceField, TextField } from '../common/fields.tsx';
import { addDays } from '../common/format.ts';

interface Props {
  table: TableSettings;
  onChange(change: TableSettings): void;
}

/** Four weeks from next Monday, where the browser is. */
export function defaultPeriod(now = new Date()): TableSettings {
  const today = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
  return {
    date: addDays(today.toISOString(), 7 - ((now.getDay() + 6) % 7)),
    planning_days: '28',
    time_zone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  };
}

function binder({ table, onChange }: Props) {
  return (name: keyof TableSettings) => ({
    initial: table[name],
    value: table[name],
    onChange: (value: string) => onChange({ [name]: value }),
  });
}

/** What a CSV of locations cannot say for itself. */
export function PeriodForm(props: Props) {
  const bind = binder(props);
  return (
    <fieldset>
      <legend>Period and team</legend>
      <div class="fields">
        <TextField label="First day" type="date" required {...bind('date')} />
        <TextField label="Days" required {...bind('planning_days')} />
        <TextField label="Time zone" required {...bind('time_zone')} />
        <TextField label="Employees: how many, or names" placeholder="As needed" {...bind('employees')} />
        <TextField label="Working hours" placeholder="09:00-18:00" {...bind('working_hours')} />
        <TextField label="Working days" placeholder="Mon-Fri" {...bind('working_days')} />
        <ChoiceField
          label="They travel"
          choices={[
            ['', 'By car'],
            ['truck', 'By truck'],
            ['transit', 'By public transport'],
            ['bicycle', 'By bicycle'],
            ['walking', 'On foot'],
          ]}
          {...bind('routing_mode')}
        />
      </div>
    </fieldset>
  );
}

/** Settles what a file leaves open to two readings. */
export function ReadingForm(props: Props & { open: boolean }) {
  const bind = binder(props);
  const detect: [string, string] = ['', 'Detect'];
  return (
    <details open={props.open}>
      <summary>How to read the file</summary>
      <div class="fields">
        <ChoiceField
          label="Encoding"
          choices={[
            detect,
            ['utf-8', 'UTF-8'],
            ['windows-1251', 'Cyrillic (Windows-1251)'],
            ['windows-1252', 'Western (Windows-1252)'],
          ]}
          {...bind('encoding')}
        />
        <ChoiceField
          label="Order of dates"
          choices={[detect, ['dmy', 'Day, month, year'], ['mdy', 'Month, day, year']]}
          {...bind('date_order')}
        />
        <ChoiceField
          label="Decimal mark"
          choices={[detect, ['point', 'Point: 1.5'], ['comma', 'Comma: 1,5']]}
          {...bind('decimal')}
        />
      </div>
    </details>
  );
}
