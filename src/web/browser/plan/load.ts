import { useCallback } from 'preact/hooks';
import type { Api } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import type { PlanningResult } from '../api/types.ts';
import { useLoaded } from '../common/async.ts';
import { arrangePlan, type Plan } from './plan.ts';

/** Enough for a draft, the step before it and the saved plan, with one to spare. */
const MOST_REMEMBERED = 4;

const remembered = new WeakMap<Api, Map<string, Promise<Plan | undefined>>>();

export async function loadBestPlan(api: Api, id: string, signal?: AbortSignal): Promise<Plan | undefined> {
  const [request, result] = await Promise.all([api.request(id, signal), api.bestResult(id, signal)]);
  return result && arrangePlan(id, request, result);
}

/** A finished plan never changes, so the last few are not loaded twice, and nor is a result that is at hand. */
export function loadFinishedPlan(api: Api, id: string, result?: PlanningResult): Promise<Plan | undefined> {
  const plans = remembered.get(api) ?? new Map<string, Promise<Plan | undefined>>();
  remembered.set(api, plans);
  const plan =
    plans.get(id) ??
    (result ? api.request(id).then((request) => arrangePlan(id, request, result)) : loadBestPlan(api, id));
  plans.delete(id);
  plans.set(id, plan);
  plan.catch(() => plans.delete(id));
  for (const oldest of [...plans.keys()].slice(0, -MOST_REMEMBERED)) plans.delete(oldest);
  return plan;
}

/** A plan to compare with. It is missing while it loads, and if it has been deleted. */
export function useEarlierPlan(id: string | undefined): Plan | undefined {
  const api = useApi();
  const { value } = useLoaded(
    useCallback(async () => (id ? loadFinishedPlan(api, id) : undefined), [api, id]),
  );
  return value?.id === id ? value : undefined;
}
