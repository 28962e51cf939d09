import { useState } from 'preact/hooks';
import type { ExportFormat } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import { useAction } from '../common/async.ts';
import { ChoiceField } from '../common/fields.tsx';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { openFile, saveFile } from '../common/save-file.ts';
import type { Plan } from '../plan/plan.ts';

const FORMATS: ExportFormat[] = ['html', 'xlsx', 'csv', 'ics', 'geojson'];

export function Downloads({ id, plan }: { id: string; plan: Plan }) {
  const api = useApi();
  const { run, error, busy } = useAction();
  const [employee, setEmployee] = useState('');
  const name = ['plan', plan.dates[0], employee].filter(Boolean).join('-');
  const save = async (format: ExportFormat) =>
    saveFile(`${name}.${format}`, await api.exported(id, format, employee));
  const employees = [...plan.employees.values()].filter(({ workdays }) => workdays.size > 0);

  return (
    <>
      <button type="button" class="primary" popovertarget="downloads">
        {say.task.download}
      </button>
      <div id="downloads" class="card downloads" popover="auto" aria-busy={busy}>
        <ChoiceField
          label={say.task.whoseRoutes}
          value={employee}
          choices={[['', say.plan.everyone], ...employees.map(({ id }): [string, string] => [id, id])]}
          onChange={setEmployee}
        />
        <button type="button" onClick={() => run(() => openFile(api.exported(id, 'html', employee)))}>
          {say.task.openRouteSheets}
        </button>
        {FORMATS.map((format) => (
          <button key={format} type="button" onClick={() => run(() => save(format))}>
            {say.task.formats[format]}
          </button>
        ))}
        <Failure error={error} />
      </div>
    </>
  );
}
