import { useCallback } from 'preact/hooks';
import type { Api } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import type { ListedTask, StatusBody } from '../api/types.ts';
import { useLoaded } from '../common/async.ts';
import { say } from '../common/language.ts';
import { recall } from '../common/storage.ts';

const LONGEST_NAME = 200;

/** Release 0.1.0 kept names in the browser that sent the task. */
export function planName({
  id,
  plan_id: planId = id,
  name,
}: Pick<StatusBody, 'id' | 'plan_id' | 'name'>): string {
  return name ?? recall('localStorage', `name.${planId}`) ?? say.task.unnamed(planId.slice(0, 8));
}

/** The task has been sent by now, so a failure here must not look as if it had not. */
export async function nameAfterFile(api: Api, id: string, fileName: string): Promise<void> {
  await api.rename(id, fileName.slice(0, LONGEST_NAME).toWellFormed()).catch(() => {});
}

/** All versions of a task's plan, newest first. */
export async function listVersions(api: Api, id: string, signal?: AbortSignal): Promise<ListedTask[]> {
  const versions: ListedTask[] = [];
  let cursor: string | undefined;
  do {
    const page = await api.history(id, cursor, signal);
    versions.push(...page.tasks);
    cursor = page.next_cursor;
  } while (cursor);
  return versions;
}

/** Loaded again when the task ends. A plan can be read without its history, so a failure leaves it empty. */
export function useVersions(id: string, hasEnded: boolean): ListedTask[] {
  const api = useApi();
  const load = useCallback(
    async (signal: AbortSignal) => (hasEnded ? listVersions(api, id, signal) : []),
    [api, id, hasEnded],
  );
  return useLoaded(load).value ?? [];
}
