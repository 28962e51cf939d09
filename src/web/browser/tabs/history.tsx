import { useApi } from '../api/context.ts';
import type { ListedTask } from '../api/types.ts';
import { useAction } from '../common/async.ts';
import { moment, period, shortDate } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { Table } from '../common/table.tsx';
import { dateOf } from '../plan/now.ts';
import { type Address, goTo, linkTo } from '../shell/address.ts';
import { StatusBadge } from '../task/status-badge.tsx';

const words = say.replan.history;

/** The plan's versions, newest first. */
export function History({ versions, address }: { versions: ListedTask[]; address: Address }) {
  const api = useApi();
  const { run, error } = useAction();
  const [newest, before] = versions;
  const undo = async () => {
    if (!window.confirm(words.confirmUndo)) return;
    await api.remove(newest.id);
    goTo({ task: before.id, tab: 'history' });
  };
  const version = (task: ListedTask) => (
    <>
      <a href={linkTo({ task: task.id, tab: 'history' })} aria-current={task.id === address.task}>
        {describe(task)}
      </a>{' '}
      {task.status !== 'completed' && <StatusBadge status={task.status} />}{' '}
      {task === newest && task.id === address.task && !address.draft && (
        <button type="button" class="link quiet edit" onClick={() => run(undo)}>
          {words.undo}
        </button>
      )}
    </>
  );

  return (
    <div class="scroller">
      <Failure error={error} />
      <Table
        label={say.plan.tabs.history}
        rows={versions}
        columns={[
          { title: words.version, class: 'grow', cell: version },
          { title: words.period, cell: ({ date, days }) => period(date, days) },
          { title: words.made, class: 'name extra', cell: ({ created_at }) => moment(created_at) },
        ]}
      />
    </div>
  );
}

function describe({ replan }: ListedTask): string {
  if (!replan) return words.first;
  if (replan.period) return words.newPeriod;
  const counts = (['moves', 'missed', 'absences', 'added', 'removed'] as const).flatMap((kind) =>
    replan[kind] ? [words[kind](replan[kind])] : [],
  );
  return counts.join(' · ') || (replan.now ? words.from(shortDate(dateOf(replan.now))) : words.replanned);
}
