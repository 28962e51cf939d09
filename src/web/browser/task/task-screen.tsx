import { useCallback, useState } from 'preact/hooks';
import type { MapTiles } from '../../../settings/tiles.ts';
import { useApi } from '../api/context.ts';
import { useLoaded } from '../common/async.ts';
import { period } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Failure, Notice } from '../common/notes.tsx';
import { Title } from '../common/title.tsx';
import { Headline } from '../plan/headline.tsx';
import { arrangePlan } from '../plan/plan.ts';
import { Workspace } from '../plan/workspace.tsx';
import { type Address, linkTo } from '../shell/address.ts';
import { taskName } from '../shell/memory.ts';
import { Downloads } from './downloads.tsx';
import { Progress } from './progress.tsx';
import { isRunning, StatusBadge } from './status-badge.tsx';
import { useWatchedTask } from './watch.ts';

export function TaskScreen({ id, address, tiles }: { id: string; address: Address; tiles?: MapTiles }) {
  const { status, costs, error } = useWatchedTask(id);
  const [previews, setPreviews] = useState(0);
  const completed = status?.status === 'completed';
  const running = !!status && isRunning(status);
  const loaded = usePlan(id, completed ? 'final' : running && previews);
  const plan = loaded.value;

  return (
    <main class="task" data-workspace={!!plan}>
      <div class="task-head">
        <div class="task-name">
          <Title text={taskName.get(id)} />
          <output>{status && <StatusBadge status={status.status} />}</output>
          {plan && <p class="hint">{period(plan.dates[0], plan.dates.length)}</p>}
        </div>
        {plan && <Headline plan={plan} />}
        {completed && plan && !loaded.busy && (
          <div class="buttons">
            <a class="button" href={linkTo({ replan: id })}>
              {say.task.changeAndReplan}
            </a>
            <Downloads id={id} plan={plan} />
          </div>
        )}
      </div>
      <Failure error={error ?? loaded.error} />
      {running && <Progress status={status} costs={costs} onPreview={() => setPreviews(previews + 1)} />}
      {status?.status === 'failed' && <Notice tone="fault" title={status.message} />}
      {status?.status === 'cancelled' && <Notice tone="warning" title={status.message} />}
      {completed && !plan && loaded.busy && <p class="hint">{say.task.loading}</p>}
      {plan?.result.solver_status === 'UNFEASIBLE' && <Notice tone="fault" title={say.task.unfeasible} />}
      {plan && <Workspace plan={plan} address={address} tiles={tiles} />}
    </main>
  );
}

/** Loads the best plan each time that `edition` changes to a true value. */
function usePlan(id: string, edition: 'final' | number | false) {
  const api = useApi();
  return useLoaded(
    useCallback(
      async (signal) => {
        if (!edition) return undefined;
        const [request, result] = await Promise.all([api.request(id, signal), api.bestResult(id, signal)]);
        return result && arrangePlan(request, result);
      },
      [api, id, edition],
    ),
  );
}
