import { useCallback, useMemo, useState } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import type { Extensions, ListedTask, TableSettings } from '../api/types.ts';
import { useAction, useLoaded, useSettled } from '../common/async.ts';
import { Failure } from '../common/notes.tsx';
import { goTo } from '../shell/address.ts';
import { nameAfterFile } from '../task/versions.ts';
import { Findings } from './findings.tsx';
import { inheritedRules } from './inherited.ts';
import { recommendedRules } from './recommended.ts';
import { ReplanForm } from './replan-form.tsx';
import { RulesForm, TimeLimitField } from './rules-form.tsx';
import { submitDraft } from './submit.ts';
import { PeriodForm, ReadingForm } from './table-form.tsx';
import type { Upload } from './upload.ts';

interface Props {
  upload: Upload;
  tasks: ListedTask[];
  replan?: string;
  /** The `extensions` of the task that is replanned. */
  earlierRules?: Extensions;
  /** Kept by the screen, to outlast a corrected file. */
  period: TableSettings;
  onPeriod(change: TableSettings): void;
}

/** One file on its way to becoming a task: its check, the rules to add, and the button that plans it. */
export function DraftForm({ upload, tasks, replan, earlierRules, period, onPeriod }: Props) {
  const api = useApi();
  const [reading, setReading] = useState<TableSettings>({});
  const table = useMemo(
    () => ({ ...(upload.kind === 'csv' && period), ...reading }),
    [upload, period, reading],
  );
  const [changes, setChanges] = useState<Extensions>({});
  const [earlier, setEarlier] = useState(replan);
  // Leaving a field by pressing the button must not move the button before the press ends.
  const checkedTable = useSettled(table, 400);
  const check = useLoaded(
    useCallback((signal) => api.validate(upload.body, checkedTable, signal), [api, upload, checkedTable]),
  );
  const submission = useAction();

  const request = check.value?.request;
  const recommended = recommendedRules(request);
  const implied = {
    // Whoever starts from an earlier plan wants it kept, unless they say otherwise.
    ...(earlier && !request?.extensions?.stability && { stability: recommended.stability }),
    ...inheritedRules(earlierRules, request?.extensions),
  };
  const rulesProps = {
    recommended,
    rules: { ...request?.extensions, ...implied, ...changes },
    onChange: (change: Extensions) => setChanges((before) => ({ ...before, ...change })),
  };
  const chooseEarlier = (id?: string) => {
    setEarlier(id);
    if (!id) setChanges(({ stability: _, ...others }) => others);
  };
  const submit = async () => {
    const { id } = await submitDraft(api, { upload, table, changes: { ...implied, ...changes }, earlier });
    await nameAfterFile(api, id, upload.name);
    goTo({ task: id });
  };

  return (
    <form
      class="card draft"
      aria-busy={check.busy}
      onSubmit={(event) => {
        event.preventDefault();
        if (!submission.busy) submission.run(submit);
      }}
    >
      <h2>
        {upload.name} <output class="hint">{check.busy && 'Checking…'}</output>
      </h2>
      {upload.kind === 'csv' && <PeriodForm table={period} onChange={onPeriod} />}
      <Failure error={check.error} />
      {check.value && <Findings validation={check.value} />}
      {upload.kind !== 'json' && (
        <ReadingForm
          table={reading}
          onChange={(change) => setReading({ ...reading, ...change })}
          open={check.value?.valid === false}
        />
      )}
      {check.value?.valid && (
        <>
          <RulesForm {...rulesProps} />
          <ReplanForm
            {...rulesProps}
            tasks={tasks}
            earlier={earlier}
            fileHasPlan={!!request?.initial_routes?.length}
            onEarlier={chooseEarlier}
          />
          <Failure error={submission.error} />
          <div class="launch">
            <TimeLimitField {...rulesProps} />
            <button type="submit" class="primary" aria-disabled={submission.busy}>
              {submission.busy ? 'Sending…' : 'Plan the visits'}
            </button>
          </div>
        </>
      )}
    </form>
  );
}
