import type { Replan } from '../api/types.ts';
import type { Editor } from './editor.ts';

/** An edit that needs no form. */
export function EditLink({ editor, replan, children }: { editor: Editor; replan: Replan; children: string }) {
  const { action, propose } = editor;
  return (
    <button type="button" class="link edit" onClick={() => action.busy || action.run(() => propose(replan))}>
      {children}
    </button>
  );
}
