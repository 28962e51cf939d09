import { useMemo, useState } from 'preact/hooks';
import type { PageSettings } from '../../../../http/page/settings.ts';
import { useApi } from '../../api/context.ts';
import { useAction } from '../../common/async.ts';
import { say } from '../../common/language.ts';
import { Notice } from '../../common/notes.tsx';
import { nowOf } from '../../plan/now.ts';
import type { Plan } from '../../plan/plan.ts';
import { usualMinutes } from '../../replan/forms/new-customer.ts';
import { goTo } from '../../shell/address.ts';
import { Customers, PointCounts } from '../customers/customers.tsx';
import { useSpots, withMoves } from '../customers/use-spots.ts';
import { FileForm } from '../file-form.tsx';
import { inheritedPeriod } from '../inherited.ts';
import { useReading } from '../reading/use-reading.ts';
import type { Upload } from '../upload.ts';
import { DifferenceTable } from './difference-table.tsx';
import { type Difference, findDifferences, findNewcomers, toReplan } from './differences.ts';

const words = say.draft.update;

const keyOf = ({ kind, entry }: Difference) => `${kind} ${entry.id}`;

/** What a newer list would change, each change with a tick. The result opens as a draft of the plan. */
export function UpdateForm({ upload, plan, site }: { upload: Upload; plan: Plan; site: PageSettings }) {
  const api = useApi();
  const settings = useMemo(() => {
    const { employees, working_hours, ...period } = inheritedPeriod(plan.request);
    // No length stands for a row that gives none.
    return { ...period, visit_minutes: '0' };
  }, [plan]);
  const reader = useReading(upload, settings);
  const { reading } = reader;
  const spots = useSpots(reading, site.hasGeocoder);
  const hasIds = reading?.table?.has_ids ?? true;
  const differences = useMemo(() => {
    const list = reading?.request && withMoves(reading.request, spots.moves);
    return list && findDifferences(plan.request, list, { hasIds, usualS: 60 * usualMinutes(plan) });
  }, [plan, reading, spots.moves, hasIds]);

  const [declined, setDeclined] = useState(new Set<string>());
  const isTaken = (difference: Difference) => !declined.has(keyOf(difference));
  const take = (some: Difference[], isWanted: boolean) => {
    const keys = new Set(some.map(keyOf));
    setDeclined(new Set(isWanted ? [...declined].filter((key) => !keys.has(key)) : [...declined, ...keys]));
  };
  const taken = differences?.filter(isTaken) ?? [];
  const newcomers = findNewcomers(plan.request, taken).map(({ id }) => String(id));

  const action = useAction();
  const submit = async () => {
    const draft = await api.draft(plan.id, { ...toReplan(plan, taken), now: nowOf(plan) });
    goTo({ task: plan.id, draft: draft.id, tab: 'changes' });
  };
  // Rows with no point are no fault where the plan, or the planner's hand, has one for each.
  const isPlaced = differences?.every(({ kind, entry }) => kind === 'removed' || entry.point);
  const check = reading && isPlaced ? { ...reading, valid: true, errors: [] } : reading;

  return (
    <FileForm
      upload={upload}
      reader={reader}
      // Who can make which visit depends on the plan's team, which the list does not know.
      check={{ value: check && { ...check, request: undefined, impossible_visits: [] }, busy: false }}
      action={action}
      submit={taken.length > 0 && !reader.busy ? words.submit : undefined}
      onSubmit={submit}
      beside={<PointCounts spots={spots.spots} />}
    >
      {differences && (
        <>
          <fieldset>
            <legend>{words.differences}</legend>
            {!hasIds && <Notice tone="warning" title={words.noIds} />}
            {differences.length === 0 ? (
              <p>{words.none}</p>
            ) : (
              <DifferenceTable
                differences={differences}
                options={plan.request.options}
                isTaken={isTaken}
                onTake={take}
              />
            )}
            {newcomers.length > 0 && <Notice tone="warning" title={words.newcomers(newcomers)} />}
          </fieldset>
          <Customers {...spots} site={site} />
        </>
      )}
    </FileForm>
  );
}
