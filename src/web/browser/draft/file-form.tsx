import type { ComponentChildren } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { Validation } from '../api/types.ts';
import type { useAction } from '../common/async.ts';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { Findings, Warnings } from './findings.tsx';
import { Columns } from './reading/columns.tsx';
import type { Reader } from './reading/use-reading.ts';
import type { Upload } from './upload.ts';

interface Props {
  upload: Upload;
  reader: Reader;
  /** Of what would be sent. */
  check: { value?: Validation; error?: unknown; busy: boolean };
  action: ReturnType<typeof useAction>;
  /** The words on the main button. Without them there is none. */
  submit?: string;
  onSubmit(): Promise<void>;
  /** Stands beside that button. */
  beside?: ComponentChildren;
  children: ComponentChildren;
}

/** A dropped file: its findings and its columns, then the screen's own parts, and a button that stays in sight. */
export function FileForm({ upload, reader, check, action, submit, onSubmit, beside, children }: Props) {
  const titleId = useId();
  const isBusy = reader.busy || check.busy;
  const section = useRef<HTMLElement>(null);
  const send = () => {
    const unfinished = section.current?.querySelector<HTMLInputElement>('input:invalid');
    if (unfinished) unfinished.reportValidity();
    else if (!action.busy) action.run(onSubmit);
  };

  // No <form>: the dialogs inside have their own, and Enter in a field should not start a plan.
  return (
    <section ref={section} class="card draft" aria-labelledby={titleId} aria-busy={isBusy}>
      <h2 id={titleId}>
        {upload.name} <output class="hint">{isBusy && say.draft.checking}</output>
      </h2>
      <Failure error={reader.error ?? check.error} />
      {check.value && <Findings validation={check.value} />}
      {upload.kind !== 'json' && (reader.reading || !!reader.error) && <Columns reader={reader} />}
      {reader.reading && <Warnings validation={reader.reading} />}
      {children}
      {check.value && (
        <div class="launch">
          <Failure error={action.error} />
          {beside}
          {!check.value.valid && (
            <button type="button" class="link" onClick={() => section.current?.scrollIntoView()}>
              {say.draft.findings.notYet}
            </button>
          )}
          {check.value.valid && submit && (
            <button type="button" class="primary" aria-disabled={action.busy} onClick={send}>
              {action.busy ? say.draft.sending : submit}
            </button>
          )}
        </div>
      )}
    </section>
  );
}
