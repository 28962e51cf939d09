import { useMemo, useState } from 'preact/hooks';
import { TextField } from '../../common/fields.tsx';
import { clock, shortDate } from '../../common/format.ts';
import { say } from '../../common/language.ts';
import { searchFor } from '../../common/search.ts';
import { useShowMore } from '../../common/show-more.tsx';
import { dateOf, hasBegun, wallClock } from '../../plan/now.ts';
import { type Call, callsOf, type Visit } from '../../plan/places.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Editor } from '../editor.ts';
import { dayAfter, miss } from '../edits.ts';
import { EditDialog } from './edit-dialog.tsx';

/** How far the plan has been carried out, and what of it was not. */
export function TodayForm({ editor }: { editor: Editor }) {
  const { plan } = editor;
  const words = say.replan.today;
  const end = dayAfter(plan);
  const start = wallClock(plan) >= end ? end : (editor.now ?? plan.dates[0]);
  const [date, setDate] = useState(dateOf(start));
  const [time, setTime] = useState(start.slice(11));
  const [ticked, setTicked] = useState<Call[]>([]);
  const now = time ? `${date}T${time}` : date;
  const calls = useMemo(() => latestFirst(plan), [plan]);
  const isPast = ([, visit]: Call) => hasBegun(visit, now);
  const missed = ticked.filter(isPast);

  return (
    <EditDialog
      editor={editor}
      title={words.title}
      hint={words.hint}
      replan={() => ({ ...miss(plan, missed), now })}
    >
      <div class="pair">
        <TextField
          label={words.date}
          type="date"
          required
          initial={date}
          min={dateOf(plan.request.extensions?.now ?? plan.dates[0])}
          max={end}
          onChange={setDate}
        />
        <TextField label={say.plan.time} type="time" initial={time} onChange={setTime} />
      </div>
      <Checklist calls={calls.filter(isPast)} ticked={missed} onChange={setTicked} />
    </EditDialog>
  );
}

function Checklist({
  calls,
  ticked,
  onChange,
}: {
  calls: Call[];
  ticked: Call[];
  onChange(ticked: Call[]): void;
}) {
  const words = say.replan.today;
  const [query, setQuery] = useState('');
  const matches = searchFor(query);
  const { shown, more } = useShowMore(
    query ? calls.filter(([{ name }, visit]) => matches(`${name} ${describe(visit)}`)) : calls,
    50,
  );
  if (calls.length === 0) return <p class="hint">{words.none}</p>;

  return (
    <fieldset class="checklist">
      <legend>
        {words.missed} <output class="hint">{ticked.length > 0 && words.ticked(ticked.length)}</output>
      </legend>
      <input
        type="search"
        aria-label={words.find}
        placeholder={words.findBy}
        value={query}
        onInput={(event) => setQuery(event.currentTarget.value)}
        // Enter here means "search", not "replan".
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <div class="scroller">
        {shown.map((call) => {
          const [place, visit] = call;
          const isTicked = ticked.includes(call);
          return (
            <label class="tick" key={`${visit.workday.date} ${place.id}`}>
              <input
                type="checkbox"
                checked={isTicked}
                onChange={() =>
                  onChange(isTicked ? ticked.filter((other) => other !== call) : [...ticked, call])
                }
              />
              {place.name} <span class="hint">{describe(visit)}</span>
            </label>
          );
        })}
        {more}
      </div>
    </fieldset>
  );
}

const describe = ({ workday, node }: Visit) =>
  `${workday.employee} · ${shortDate(workday.date)}, ${clock(node.service_start_time_s)}`;

/** Within a day, each employee's visits stay together and in order. */
function latestFirst({ places }: Plan): Call[] {
  return callsOf(places).sort(
    ([, a], [, b]) =>
      b.workday.date.localeCompare(a.workday.date) ||
      a.workday.employee.localeCompare(b.workday.employee) ||
      a.node.service_start_time_s - b.node.service_start_time_s,
  );
}
