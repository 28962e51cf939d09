// Each edit makes a draft on the server from the plan that is shown. The address names the newest draft, so
// edits outlive a reload, and to undo one is to open its parent.

import { type ComponentChild, createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import type { Note, Replan } from '../api/types.ts';
import type { useAction } from '../common/async.ts';
import { loadFinishedPlan } from '../plan/load.ts';
import { nowOf } from '../plan/now.ts';
import type { Plan } from '../plan/plan.ts';
import { type Address, currentAddress, goTo } from '../shell/address.ts';

export interface Editor {
  plan: Plan;
  /** Where the plan's past ends. */
  now?: string;
  /** Makes a draft and opens it. Throws what the server refuses. */
  propose(replan: Replan): Promise<void>;
  /** For edits that have no form to show their failure in. */
  action: ReturnType<typeof useAction>;
  /** What the server remarked on the edit that made this plan. */
  warnings: Note[];
  form: ComponentChild;
  /** Puts a form in front of the page, or takes it away. */
  show(form?: ComponentChild): void;
}

export const EditorContext = createContext<Editor | undefined>(undefined);

/** There is none while the plan cannot be changed. */
export const useEditor = (): Editor | undefined => useContext(EditorContext);

export function useNewEditor(plan: Plan | undefined, action: Editor['action']): Editor | undefined {
  const api = useApi();
  const [form, show] = useState<ComponentChild>(undefined);
  const [last, setLast] = useState<{ id: string; warnings: Note[] }>();
  if (!plan) return undefined;

  const propose = async (replan: Replan) => {
    action.reset();
    const { task } = currentAddress();
    const draft = await api.draft(plan.id, { ...replan, now: replan.now ?? nowOf(plan) });
    const address = currentAddress();
    if (address.task !== task) return;
    // The plan starts loading while the screen is still asking for its status.
    if (draft.result) loadFinishedPlan(api, draft.id, draft.result);
    setLast({ id: draft.id, warnings: newsAmong(draft.warnings, plan) });
    show(undefined);
    // A move is seen in the calendar, where the next one starts; anything else may have changed much.
    const view: Address = replan.moves ? {} : { tab: 'changes', date: undefined };
    goTo({ ...address, ...view, draft: draft.id });
  };
  const warnings = last?.id === plan.id ? last.warnings : [];
  return { plan, now: nowOf(plan), propose, action, warnings, form, show };
}

/** By path, as the plan may have been made in another language. That colleagues stand in, the form has said. */
function newsAmong(warnings: Note[], { result }: Plan): Note[] {
  const known = new Set(['absences', ...result.warnings.map(({ path }) => path)]);
  return warnings.filter(({ path }) => !known.has(path));
}
