import type { ListedTask } from '../api/types.ts';
import { ChoiceField } from '../common/fields.tsx';
import { moment } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Notice } from '../common/notes.tsx';
import { planName } from '../task/versions.ts';
import { PricedRule, type RulesProps } from './rules-form.tsx';

const words = say.draft.replanning;

interface Props extends RulesProps {
  tasks: ListedTask[];
  /** The task whose plan to start from. */
  earlier?: string;
  fileHasPlan: boolean;
  onEarlier(id?: string): void;
}

export function ReplanForm({ tasks, earlier, fileHasPlan, onEarlier, ...props }: Props) {
  const choices = new Map([['', fileHasPlan ? words.planInFile : words.blank]]);
  if (earlier) choices.set(earlier, say.task.openedVersion);
  for (const task of tasks) {
    if (task.status === 'completed') choices.set(task.id, `${planName(task)}, ${moment(task.created_at)}`);
  }
  if (choices.size === 1 && !fileHasPlan) return null;

  const { stability } = props.rules;
  return (
    <fieldset>
      <legend>{words.title}</legend>
      <ChoiceField
        label={words.startFrom}
        value={earlier}
        choices={[...choices]}
        onChange={(id) => onEarlier(id || undefined)}
      />
      {earlier && fileHasPlan && <Notice tone="warning" title={words.replacesPlan} />}
      {(earlier || fileHasPlan) && (
        <PricedRule
          {...props}
          {...words.stability}
          prices={[
            ['stability_day', words.stability.day, stability?.day],
            ['stability_employee', words.stability.employee, stability?.employee],
          ]}
        />
      )}
    </fieldset>
  );
}
