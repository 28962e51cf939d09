import type { ListedTask } from '../api/types.ts';
import { ChoiceField, NumberField, Rule } from '../common/fields.tsx';
import { moment } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Notice } from '../common/notes.tsx';
import { planName } from '../task/versions.ts';
import { type RulesProps, switchFor } from './rules-form.tsx';

interface Props extends RulesProps {
  tasks: ListedTask[];
  /** The task whose plan to start from. */
  earlier?: string;
  fileHasPlan: boolean;
  onEarlier(id?: string): void;
}

export function ReplanForm(props: Props) {
  const { rules, onChange, earlier, fileHasPlan } = props;
  const choices = new Map([['', fileHasPlan ? 'The plan in the file' : 'A blank calendar']]);
  if (earlier) choices.set(earlier, say.task.openedVersion);
  for (const task of props.tasks) {
    if (task.status === 'completed') choices.set(task.id, `${planName(task)}, ${moment(task.created_at)}`);
  }
  if (choices.size === 1 && !fileHasPlan) return null;

  return (
    <fieldset>
      <legend>Replanning</legend>
      <ChoiceField
        label="Start from"
        value={earlier}
        choices={[...choices]}
        onChange={(id) => props.onEarlier(id || undefined)}
      />
      {earlier && fileHasPlan && (
        <Notice tone="warning" title="This replaces the starting plan in the file, and any pins on it." />
      )}
      {(earlier || fileHasPlan) && (
        <Rule
          label="Keep changes small"
          hint="Move a visit only where that saves more than its price."
          {...switchFor('stability', props)}
        >
          <NumberField
            label="Price of another day"
            initial={rules.stability?.day}
            onChange={(day) => onChange({ stability: { ...rules.stability, day } })}
          />
          <NumberField
            label="Price of another employee"
            initial={rules.stability?.employee}
            onChange={(employee) => onChange({ stability: { ...rules.stability, employee } })}
          />
        </Rule>
      )}
    </fieldset>
  );
}
