import { useCallback, useMemo, useState } from 'preact/hooks';
import type { PageSettings } from '../../../http/page/settings.ts';
import { useApi } from '../api/context.ts';
import type { ListedTask, StatusBody } from '../api/types.ts';
import { useAction, useLoaded } from '../common/async.ts';
import { say } from '../common/language.ts';
import { Failure, Notice } from '../common/notes.tsx';
import { compare } from '../plan/compare.ts';
import { Headline } from '../plan/headline.tsx';
import { loadBestPlan, loadFinishedPlan, useEarlierPlan } from '../plan/load.ts';
import { Workspace } from '../plan/workspace.tsx';
import { DraftBar } from '../replan/draft-bar.tsx';
import { DragLayer } from '../replan/drag.tsx';
import { EditorContext, useNewEditor } from '../replan/editor.ts';
import { Toolbar } from '../replan/toolbar.tsx';
import { type Address, linkTo } from '../shell/address.ts';
import { Downloads } from './downloads.tsx';
import { PlanTitle } from './plan-title.tsx';
import { Progress } from './progress.tsx';
import { isRunning } from './status-badge.tsx';
import { useVersions } from './versions.ts';
import { useWatchedTask } from './watch.ts';

/** One version of a plan or, if the address names one, a draft on top of it. */
export function TaskScreen({ id, address, site }: { id: string; address: Address; site: PageSettings }) {
  const shownId = address.draft ?? id;
  // Until a draft's status and plan have come, those before it stay in sight.
  const { status, costs, error, reload } = useWatchedTask(shownId);
  const [previews, setPreviews] = useState(0);
  const completed = status?.status === 'completed';
  const running = !!status && isRunning(status);
  const loaded = usePlan(status?.id, completed ? 'final' : running && previews);
  const plan = loaded.value;
  const isCurrent = status?.id === shownId && !loaded.busy;

  const action = useAction();
  const waiting = { ...action, busy: action.busy || (!!plan && !isCurrent && !error) };
  const editor = useNewEditor(completed ? plan : undefined, waiting);
  const earlier = useEarlierPlan(address.draft ? id : completed ? status.parent_id : undefined);
  const comparison = useMemo(() => plan && earlier && compare(earlier, plan), [plan, earlier]);
  const versions = useVersions(id, !!status && !running);

  return (
    <main class="task" data-workspace={!!plan}>
      <EditorContext.Provider value={editor}>
        <div class="task-head">
          <PlanTitle id={id} status={status} plan={plan} isDraft={!!address.draft} onRenamed={reload} />
          {plan && <Headline plan={plan} />}
          {completed && plan && isCurrent && !address.draft && (
            <div class="buttons">
              <Downloads id={id} plan={plan} />
            </div>
          )}
        </div>
        {editor && <Toolbar editor={editor} address={address} site={site} />}
        <Failure error={error ?? loaded.error} />
        {running && <Progress status={status} costs={costs} onPreview={() => setPreviews(previews + 1)} />}
        {status && <Ending status={status} />}
        <NewerVersion id={id} versions={versions} />
        {completed && !plan && loaded.busy && <p class="hint">{say.task.loading}</p>}
        {plan?.result.solver_status === 'UNFEASIBLE' && isCurrent && !address.draft && (
          <Notice tone="fault" title={say.task.unfeasible} />
        )}
        {plan && (
          <Workspace
            plan={plan}
            address={address}
            tiles={site.tiles}
            changes={comparison?.changes}
            versions={versions}
          />
        )}
        {(editor || address.draft) && (
          <DraftBar
            address={address}
            status={isCurrent ? status : undefined}
            editor={editor}
            action={waiting}
            inAll={comparison}
          />
        )}
        {editor && <DragLayer editor={editor} />}
        {editor?.form}
      </EditorContext.Provider>
    </main>
  );
}

function Ending({ status: { status, message, parent_id: parentId, draft } }: { status: StatusBody }) {
  if (status !== 'failed' && status !== 'cancelled') return null;
  return (
    <>
      <Notice tone={status === 'failed' ? 'fault' : 'warning'} title={message} />
      {parentId && !draft && <a href={linkTo({ task: parentId })}>{say.replan.history.openEarlier}</a>}
    </>
  );
}

function NewerVersion({ id, versions }: { id: string; versions: ListedTask[] }) {
  const newest = versions.find((task) => task.id === id || task.status === 'completed' || isRunning(task));
  if (!newest || newest.id === id) return null;
  return (
    <p class="notice">
      {say.replan.history.isEarlier} <a href={linkTo({ task: newest.id })}>{say.replan.history.openNewest}</a>
    </p>
  );
}

/** Loads the best plan each time that `edition` changes to a true value. */
function usePlan(id: string | undefined, edition: 'final' | number | false) {
  const api = useApi();
  return useLoaded(
    useCallback(
      async (signal) => {
        if (!id || !edition) return undefined;
        return edition === 'final' ? loadFinishedPlan(api, id) : loadBestPlan(api, id, signal);
      },
      [api, id, edition],
    ),
  );
}
