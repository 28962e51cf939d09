import { stringifyExactly } from '../../../../json.ts';
import type { PlanningRequest } from '../../api/types.ts';
import { duration, number } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import { Table } from '../../common/table.tsx';
import { nameOf } from '../../plan/places.ts';
import { describeDays } from '../team/day-picker.tsx';
import type { Difference, Field, Fields } from './differences.ts';

const words = say.draft.update;
const TONES = { added: 'completed', changed: '', removed: 'failed' };

type Options = PlanningRequest['options'];

interface Props {
  differences: Difference[];
  options: Options;
  isTaken(difference: Difference): boolean;
  onTake(differences: Difference[], isTaken: boolean): void;
}

export function DifferenceTable({ differences, options, isTaken, onTake }: Props) {
  const labels: Partial<Record<Field, string>> = words.fields;
  return (
    <>
      <div class="buttons kinds">
        {[...Map.groupBy(differences, ({ kind }) => kind)].map(([kind, group]) => (
          <label key={kind} class="tick">
            <input
              type="checkbox"
              checked={group.some(isTaken)}
              indeterminate={group.some(isTaken) && !group.every(isTaken)}
              onChange={(event) => onTake(group, event.currentTarget.checked)}
            />
            {words.take[kind](group.length)}
          </label>
        ))}
      </div>
      <div class="scroller differences">
        <Table
          label={words.differences}
          rows={differences}
          columns={[
            {
              title: say.plan.location,
              cell: (difference) => (
                <label class="tick">
                  <input
                    type="checkbox"
                    checked={isTaken(difference)}
                    onChange={(event) => onTake([difference], event.currentTarget.checked)}
                  />
                  {nameOf(difference.entry)}
                </label>
              ),
            },
            {
              title: say.replan.changes.what,
              cell: ({ kind, changes }) =>
                kind === 'changed' ? (
                  changes.map(({ field, from, to }) => (
                    <p key={field}>
                      <span class="hint">{labels[field] ?? field}:</span>{' '}
                      {describe(field, from, options) || '—'} → {describe(field, to, options) || '—'}
                    </p>
                  ))
                ) : (
                  <span class={`badge ${TONES[kind]}`}>{words.kinds[kind]}</span>
                ),
            },
          ]}
        />
      </div>
    </>
  );
}

function describe(field: Field, fields: Fields, options: Options): string | undefined {
  if (fields[field] === undefined) return undefined;
  switch (field) {
    case 'point':
      return `${fields.point?.lat}, ${fields.point?.lon}`;
    case 'service_duration_s':
      return duration(fields[field] ?? 0);
    case 'every_days':
    case 'importance':
      return number(fields[field] ?? 0);
    case 'allowed_days':
    case 'denied_days':
    case 'preferred_days':
      return describeDays(fields[field] ?? [], options);
    default:
      return [fields[field]]
        .flat()
        .map((part) => (typeof part === 'object' ? stringifyExactly(part) : String(part)))
        .join(', ');
  }
}
