import type { ComponentChildren } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { say } from './language.ts';
import { Failure } from './notes.tsx';

interface Props {
  title: string;
  hint?: string;
  /** The work that the form has started: its failure is shown above the buttons. */
  action: { busy: boolean; error?: unknown };
  /** The words on the main button. Without them there is none. */
  submit?: string;
  onSubmit(): void;
  onClose(): void;
  children: ComponentChildren;
}

/** A form in front of the page, for as long as it is drawn. */
export function Dialog({ title, hint, action, submit, onSubmit, onClose, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing gives the focus back to whatever opened it.
    return () => element?.close();
  }, []);

  return (
    <dialog ref={dialog} class="card dialog" aria-labelledby={titleId} onCancel={onClose}>
      <form
        aria-busy={action.busy}
        onSubmit={(event) => {
          event.preventDefault();
          if (!action.busy) onSubmit();
        }}
      >
        <header>
          <h2 id={titleId}>{title}</h2>
          {hint && <p class="hint">{hint}</p>}
        </header>
        {children}
        <Failure error={action.error} plain />
        <footer class="buttons">
          <button type="button" onClick={onClose}>
            {say.common.cancel}
          </button>
          {submit && (
            <button type="submit" class="primary" aria-disabled={action.busy}>
              {action.busy ? say.common.working : submit}
            </button>
          )}
        </footer>
      </form>
    </dialog>
  );
}
