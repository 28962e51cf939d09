import { useState } from 'preact/hooks';
import type { ExportFormat } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import { useAction } from '../common/async.ts';
import { ChoiceField } from '../common/fields.tsx';
import { Failure } from '../common/notes.tsx';
import { saveFile } from '../common/save-file.ts';
import type { Plan } from '../plan/plan.ts';

const FORMATS: [ExportFormat, string][] = [
  ['xlsx', 'Excel workbook'],
  ['csv', 'CSV table'],
  ['ics', 'Phone calendar (iCalendar)'],
  ['geojson', 'Map layer (GeoJSON)'],
];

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
        Download
      </button>
      <div id="downloads" class="card downloads" popover="auto" aria-busy={busy}>
        <ChoiceField
          label="Whose routes"
          value={employee}
          choices={[['', 'Everyone'], ...employees.map(({ id }): [string, string] => [id, id])]}
          onChange={setEmployee}
        />
        {FORMATS.map(([format, label]) => (
          <button key={format} type="button" onClick={() => run(() => save(format))}>
            {label}
          </button>
        ))}
        <Failure error={error} />
      </div>
    </>
  );
}
