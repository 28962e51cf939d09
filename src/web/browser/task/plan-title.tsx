import { useState } from 'preact/hooks';
import type { StatusBody } from '../api/types.ts';
import { period } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Title } from '../common/title.tsx';
import type { Plan } from '../plan/plan.ts';
import { RenameForm } from './rename-form.tsx';
import { StatusBadge } from './status-badge.tsx';
import { planName } from './versions.ts';

interface Props {
  id: string;
  status?: StatusBody;
  plan?: Plan;
  isDraft: boolean;
  onRenamed(): void;
}

export function PlanTitle({ id, status, plan, isDraft, onRenamed }: Props) {
  const [renaming, setRenaming] = useState(false);
  const name = planName(status ?? { id });
  const badge =
    isDraft && status?.status === 'completed' ? (
      <span class="badge warning">{say.replan.draft.badge}</span>
    ) : (
      status && <StatusBadge status={status.status} />
    );
  return (
    <div class="task-name">
      <Title text={name} />
      <output>{badge}</output>
      {status && (
        <p class="hint">
          {plan && `${period(plan.dates[0], plan.dates.length)} · `}
          <button type="button" class="link quiet" onClick={() => setRenaming(true)}>
            {say.replan.history.rename}
          </button>
        </p>
      )}
      {renaming && (
        <RenameForm id={id} name={name} onRenamed={onRenamed} onClose={() => setRenaming(false)} />
      )}
    </div>
  );
}
