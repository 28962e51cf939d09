import { useCallback, useEffect, useState } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import type { ListedTask } from '../api/types.ts';
import { useAction, useLoaded } from '../common/async.ts';
import { moment, period } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { linkTo } from '../shell/address.ts';
import { isRunning, StatusBadge } from '../task/status-badge.tsx';
import { listVersions, planName } from '../task/versions.ts';

const REFRESH_MS = 3000;

/** This key's plans, newest first, kept fresh while any of them runs. */
export function useEarlierTasks() {
  const api = useApi();
  // A new object, even with the same count, loads the list again.
  const [wanted, setWanted] = useState({ pages: 1 });
  const { value, error } = useLoaded(
    useCallback(
      async (signal) => {
        let list = await api.list(undefined, signal);
        for (let page = 1; page < wanted.pages && list.next_cursor; page++) {
          const next = await api.list(list.next_cursor, signal);
          list = { ...next, tasks: [...list.tasks, ...next.tasks] };
        }
        return list;
      },
      [api, wanted],
    ),
  );
  const reload = useCallback((morePages = 0) => setWanted(({ pages }) => ({ pages: pages + morePages })), []);
  useEffect(() => {
    const timer = value?.tasks.some(isRunning) ? setTimeout(() => reload(), REFRESH_MS) : undefined;
    return () => clearTimeout(timer);
  }, [value, reload]);
  return { list: value, error, reload };
}

export function EarlierTasks({ list, error, reload }: ReturnType<typeof useEarlierTasks>) {
  const api = useApi();
  const removal = useAction();
  const remove = async (task: ListedTask) => {
    if (!window.confirm(say.task.confirmRemoval(planName(task)))) return;
    // Oldest first, so that a failure half-way leaves the plan as it is now.
    for (const { id } of (await listVersions(api, task.id)).toReversed()) await api.remove(id);
    reload();
  };

  return (
    <section class="earlier" aria-labelledby="earlier">
      <h2 id="earlier">{say.task.plans}</h2>
      <Failure error={error ?? removal.error} />
      {list?.tasks.length === 0 && <p class="hint">{say.task.noPlans}</p>}
      <ul>
        {list?.tasks.map((task) => (
          <li key={task.id} class="card">
            <a href={linkTo({ task: task.id })}>{planName(task)}</a>
            <StatusBadge status={task.status} />
            <span class="hint">
              {period(task.date, task.days)} · {say.common.visits(task.visits)}
              <br />
              {say.task[task.parent_id ? 'changed' : 'sent'](moment(task.created_at))}
            </span>
            <button
              type="button"
              class="link quiet"
              aria-label={say.task.removeNamed(planName(task))}
              onClick={() => removal.run(() => remove(task))}
            >
              {say.task.remove}
            </button>
          </li>
        ))}
      </ul>
      {list?.next_cursor && (
        <button type="button" class="link more" onClick={() => reload(1)}>
          {say.task.older}
        </button>
      )}
    </section>
  );
}
