import { useState } from 'preact/hooks';
import type { PageSettings } from '../../../../http/page/settings.ts';
import { useApi } from '../../api/context.ts';
import type { RequestLocation, Suggestion, Suggestions } from '../../api/types.ts';
import { useAction } from '../../common/async.ts';
import { Dialog } from '../../common/dialog.tsx';
import { ChoiceField, NumberField, TextField } from '../../common/fields.tsx';
import { dayAndMonth, number, shortDate, signed } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import { Notice, Refusal } from '../../common/notes.tsx';
import { PointPicker } from '../../map/point-picker.tsx';
import { dropReasons } from '../../plan/places.ts';
import type { Editor } from '../editor.ts';
import { withAppointments } from '../edits.ts';
import {
  type Answers,
  forSuggestions,
  readPoint,
  toLocation,
  usualMinutes,
  writePoint,
} from './new-customer.ts';

const WEEKS = [1, 2, 4];

export function CustomerForm({ editor, site }: { editor: Editor; site: PageSettings }) {
  const { plan } = editor;
  const words = say.replan.customer;
  const api = useApi();
  const action = useAction();
  const [answers, setAnswers] = useState<Answers>(() => ({
    name: '',
    address: '',
    point: '',
    minutes: usualMinutes(plan),
    everyDays: 0,
  }));
  const answer = (change: Partial<Answers>) => setAnswers((before) => ({ ...before, ...change }));
  const [found, setFound] = useState<Suggestions & { answers: Answers }>();
  const offer = found?.answers === answers ? found : undefined;

  const mayLookUp = site.hasGeocoder && answers.address !== '';
  const lookUp = async (): Promise<Answers> => {
    const [lookup] = await api.geocode([answers.address]);
    if (!lookup.point) throw new Refusal(words.notFound);
    const placed = { ...answers, point: writePoint(lookup.point), lookup };
    setAnswers((latest) => (latest === answers ? placed : latest));
    return placed;
  };
  const suggest = async () => {
    const placed = mayLookUp && !answers.point ? await lookUp() : answers;
    const location = forSuggestions(plan, toLocation(plan, placed));
    setFound({ answers: placed, ...(await api.suggest(plan.id, location)) });
  };
  const setPoint = (point: string) => answer({ point, lookup: undefined });
  // A point that was looked up goes with its address; one that was set by hand stays.
  const setAddress = (address: string) =>
    answer({ address, lookup: undefined, point: answers.lookup ? '' : answers.point });
  const add = (suggestion?: Suggestion) =>
    action.busy ||
    action.run(() => editor.propose({ add: { locations: [follow(toLocation(plan, answers), suggestion)] } }));
  const intervals = WEEKS.filter((weeks) => 7 * weeks <= plan.dates.length).map((weeks): [string, string] => [
    String(7 * weeks),
    words.everyWeeks(weeks),
  ]);

  return (
    <Dialog
      title={words.title}
      hint={site.hasGeocoder ? words.addressHint : words.pointHint}
      action={action}
      submit={offer ? undefined : words.suggest}
      onSubmit={() => action.run(suggest)}
      onClose={() => editor.show()}
    >
      <div class="pair">
        <TextField label={words.name} required onChange={(name) => answer({ name })} />
        <TextField label={words.address} onChange={setAddress} />
        <NumberField
          label={words.minutes}
          initial={answers.minutes}
          onChange={(minutes) => answer({ minutes })}
        />
        <ChoiceField
          label={words.howOften}
          value={String(answers.everyDays)}
          choices={[['0', words.once], ...intervals]}
          onChange={(days) => answer({ everyDays: Number(days) })}
        />
      </div>
      <label class="field">
        {words.point}
        <input
          type="text"
          required={!mayLookUp}
          value={answers.point}
          onInput={(event) => setPoint(event.currentTarget.value)}
        />
      </label>
      <PointPicker
        plan={plan}
        tiles={site.tiles}
        point={readPoint(answers.point)}
        onPick={({ lat, lng }) => setPoint(writePoint({ lat, lon: lng }))}
      />
      {answers.lookup?.doubt ? (
        <Notice tone="warning" title={answers.lookup.doubt} />
      ) : (
        answers.lookup?.found_as && <p class="hint">{words.foundAs(answers.lookup.found_as)}</p>
      )}
      {offer && <Offer {...offer} busy={action.busy} onAdd={add} />}
    </Dialog>
  );
}

const follow = (location: RequestLocation, suggestion?: Suggestion): RequestLocation =>
  suggestion
    ? withAppointments(
        location,
        suggestion.visits.map(({ date, employee_id }) => ({ date, employee_id })),
      )
    : location;

function Offer(props: Suggestions & { busy: boolean; onAdd(suggestion?: Suggestion): void }) {
  const { suggestions, busy, onAdd } = props;
  const words = say.replan.customer;
  if (suggestions.length === 0) {
    const notes = dropReasons(props.dropped_locations).map((message) => ({ path: '', message }));
    return (
      <>
        <Notice tone="warning" title={words.noRoom} notes={notes} />
        <button type="button" ref={takeFocus} aria-disabled={busy} onClick={() => onAdd()}>
          {words.addAnyway}
        </button>
      </>
    );
  }
  return (
    <fieldset class="suggestions">
      <legend>{busy ? say.common.working : words.suggestions}</legend>
      {suggestions.map((suggestion, index) => {
        const { visits, added_cost: cost } = suggestion;
        const days = visits
          .map(({ date }, visit) => (visit === 0 ? shortDate : dayAndMonth)(date))
          .join(', ');
        const employees = [...new Set(visits.map(({ employee_id }) => String(employee_id)))].join(', ');
        return (
          <p key={index}>
            <span>
              <b>{days}</b> <span class="hint">{employees}</span>
            </span>
            {say.replan.draft.cost(signed(cost, number))}
            <button
              type="button"
              ref={index === 0 ? takeFocus : undefined}
              class={index === 0 ? 'primary' : undefined}
              aria-label={words.addOn(`${days}, ${employees}`)}
              aria-disabled={busy}
              onClick={() => onAdd(suggestion)}
            >
              {words.add}
            </button>
          </p>
        );
      })}
    </fieldset>
  );
}

/** The button that asked is gone, and the answer may lie below the fold. */
const takeFocus = (button: HTMLElement | null) => {
  button?.focus();
  button?.closest('fieldset')?.scrollIntoView({ block: 'center' });
};
