import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import type { StatusBody } from '../api/types.ts';
import type { useAction } from '../common/async.ts';
import { duration, kilometres, number, shortDate, signed } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Failure, NoteList } from '../common/notes.tsx';
import { priceLineName, violationName } from '../plan/codes.ts';
import { type Comparison, compare } from '../plan/compare.ts';
import { useEarlierPlan } from '../plan/load.ts';
import { visitorsOf } from '../plan/places.ts';
import type { Workday } from '../plan/workday.ts';
import { type Address, goTo, linkTo } from '../shell/address.ts';
import { isRunning } from '../task/status-badge.tsx';
import { EditLink } from './edit-link.tsx';
import type { Editor } from './editor.ts';
import { shared } from './edits.ts';

const words = say.replan.draft;

/** A move may push the location's next visit along, and the planner should read of both. */
const MOST_NAMED = 3;

interface Props {
  address: Address;
  /** The draft's, once it is known. */
  status?: StatusBody;
  editor?: Editor;
  action: ReturnType<typeof useAction>;
  /** Against the saved plan. */
  inAll?: Comparison;
}

/** What the last edit costs or which rule forbids it, and the way back or on. */
export function DraftBar({ address, status, editor, action, inAll }: Props) {
  const api = useApi();
  const { draft, ...saved } = address;
  const parentId = draft && status?.parent_id;
  const isFirstStep = !parentId || parentId === address.task;
  const [plan, parent] = [editor?.plan, useEarlierPlan(parentId)];
  const step = useMemo(() => plan && parent && compare(parent, plan), [plan, parent]);
  const breaches = (draft && inAll?.breaches) || [];
  const isForbidden = breaches.length > 0;

  const back = (to: Address) => {
    action.reset();
    if (status && isRunning(status)) action.run(() => api.end(status.id, 'cancel'));
    goTo(to);
  };
  const undo = () => action.busy || back(isFirstStep ? saved : { ...saved, draft: parentId });
  const keep = async (id: string) => {
    await api.keep(id);
    goTo({ ...saved, task: id, tab: address.tab === 'changes' ? undefined : address.tab });
  };
  useUndoKey(draft && status && !editor?.form ? undo : undefined);

  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // A moved visit takes its handle along, and would leave the keyboard nowhere.
    if (step && document.activeElement === document.body) summary.current?.focus({ preventScroll: true });
  }, [step]);

  return (
    <section
      class="card draft-bar"
      aria-label={words.title}
      data-shown={!!draft || action.busy || !!action.error}
      data-forbidden={isForbidden}
    >
      <div ref={summary} role="status" tabIndex={-1}>
        {action.busy ? (
          <strong class="working">{say.common.working}</strong>
        ) : (
          draft && (
            <>
              {(step ? describe(step) : [words.title]).map((line) => (
                <p key={line} class="change">
                  {line}
                </p>
              ))}
              {breaches.map(({ workday, rule }) => (
                <p key={`${slotName(workday)} ${rule}`} class="bad">
                  <b>{words.forbidden}:</b> {violationName(rule)} ({slotName(workday)})
                </p>
              ))}
              {editor && breaches.some(({ rule }) => rule === 'MAX_VISITORS') && (
                <AllowStandIn editor={editor} />
              )}
              {step && inAll && !isForbidden && (
                <p class="facts">
                  <Effects {...step} />
                  {!isFirstStep && (
                    <a href={linkTo({ ...address, tab: 'changes' })}>
                      {words.inAll(inAll.changes.length, signed(inAll.cost, number))}
                    </a>
                  )}
                </p>
              )}
              {!!editor?.warnings.length && <NoteList notes={editor.warnings.map(withoutPath)} />}
            </>
          )
        )}
      </div>
      {draft && (
        <div class="buttons">
          {!isFirstStep && (
            <button type="button" onClick={() => action.busy || back(saved)}>
              {words.discard}
            </button>
          )}
          <button type="button" class={isForbidden ? 'primary' : undefined} onClick={undo}>
            {words.undo}
          </button>
          <button
            type="button"
            class={isForbidden ? undefined : 'primary'}
            aria-disabled={!step || action.busy}
            onClick={() => step && !action.busy && action.run(() => keep(draft))}
          >
            {isForbidden ? words.useAnyway : words.use}
          </button>
        </div>
      )}
      {!!action.error && (
        <div class="refusal">
          <Failure error={action.error} plain />
          <button type="button" onClick={action.reset}>
            {words.dismiss}
          </button>
        </div>
      )}
    </section>
  );
}

const withoutPath = ({ message }: { message: string }) => ({ path: '', message });

const slotName = ({ date, employee }: Workday) => `${shortDate(date)}, ${employee}`;

function describe({ changes }: Comparison): string[] {
  if (changes.length === 0) return [words.none];
  if (changes.length > MOST_NAMED) return [words.several(changes.length)];
  return changes.map(({ kind, place, from, to }) => {
    const workday = to ?? from;
    return words[kind](place.name, workday ? slotName(workday) : '');
  });
}

function Effects({ cost, penalties, cause, dropped, metres, workedS }: Comparison) {
  return (
    <>
      {dropped !== 0 && <b class={dropped > 0 ? 'bad' : 'good'}>{words.drops(signed(dropped, number))}</b>}
      <b class={cost < 0 ? 'good' : undefined}>{words.cost(signed(cost, number))}</b>
      <span>{`${signed(metres, kilometres)} ${say.common.kilometres}`}</span>
      <span>{signed(Math.round(workedS / 60) * 60, duration)}</span>
      {Math.abs(penalties) >= 1 && (
        <b class={penalties < 0 ? 'good' : undefined}>
          {words.penalties(signed(Math.round(penalties), number))}
        </b>
      )}
      {cause && <span>{words.mostly(priceLineName(cause).toLowerCase())}</span>}
    </>
  );
}

function AllowStandIn({ editor }: { editor: Editor }) {
  const { plan } = editor;
  const locations = [...plan.places.values()]
    .filter((place) => visitorsOf(place).length > (place.entry.max_distinct_visitors ?? 1))
    .map((place) => shared(place, visitorsOf(place).length));
  if (locations.length === 0 || plan.request.options.allow_multiple_visitors) return null;
  return (
    <EditLink editor={editor} replan={{ add: { locations } }}>
      {words.allowStandIn}
    </EditLink>
  );
}

function useUndoKey(undo?: () => void): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent) => {
      // On a Cyrillic layout the key has another letter, but the same place.
      const isZ = /^[a-z]$/.test(event.key) ? event.key === 'z' : event.code === 'KeyZ';
      const isUndo = isZ && (event.ctrlKey || event.metaKey) && !event.shiftKey;
      if (isUndo && !(event.target instanceof HTMLInputElement)) undo?.();
    };
    document.addEventListener('keydown', press);
    return () => document.removeEventListener('keydown', press);
  }, [undo]);
}
