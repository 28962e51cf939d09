import type { TableSettings } from '../api/types.ts';
import { ChoiceField, TextField } from '../common/fields.tsx';
import { addDays } from '../common/format.ts';
import { say } from '../common/language.ts';

const words = say.draft.period;

interface Props {
  period: TableSettings;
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

/** What a list of customers cannot say for itself. */
export function PeriodForm({ period, onChange }: Props) {
  const bind = (name: keyof TableSettings) => ({
    initial: period[name],
    value: period[name],
    onChange: (value: string) => onChange({ [name]: value }),
  });
  return (
    <fieldset>
      <legend>{words.title}</legend>
      <div class="fields">
        <TextField label={words.firstDay} type="date" required {...bind('date')} />
        <TextField label={words.days} required {...bind('planning_days')} />
        <TextField label={words.timeZone} required {...bind('time_zone')} />
        <TextField label={words.workingDays} placeholder={words.usualDays} {...bind('working_days')} />
        <TextField label={words.employees} placeholder={words.asListed} {...bind('employees')} />
        <TextField label={words.workingHours} placeholder="09:00-18:00" {...bind('working_hours')} />
        <TextField label={words.visitMinutes} placeholder="30" {...bind('visit_minutes')} />
        <ChoiceField label={words.travel} choices={Object.entries(words.modes)} {...bind('routing_mode')} />
      </div>
    </fieldset>
  );
}
