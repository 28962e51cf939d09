import { ApiError } from '../api/client.ts';
import type { Note } from '../api/types.ts';
import { say } from './language.ts';
import { useShowMore } from './show-more.tsx';

export function NoteList({ notes }: { notes: Note[] }) {
  const { shown, more } = useShowMore(notes, 8);
  return (
    <>
      <ul class="notes">
        {shown.map(({ path, message }) => (
          <li key={path + message}>
            {path && <code>{path}</code>} {message}
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}

export function Notice(props: { tone: 'fault' | 'warning'; title: string; notes?: Note[] }) {
  return (
    <div class={`notice ${props.tone}`} role={props.tone === 'fault' ? 'alert' : undefined}>
      <strong>{props.title}</strong>
      {!!props.notes?.length && <NoteList notes={props.notes} />}
    </div>
  );
}

/** What the page itself will not send, in words for the user. */
export class Refusal extends Error {}

/** `plain` is for a body that the page wrote: its paths would mean nothing to the user. */
export function Failure({ error, plain }: { error: unknown; plain?: boolean }) {
  if (!error) return null;
  if (error instanceof Refusal) return <Notice tone="fault" title={error.message} />;
  if (!(error instanceof ApiError)) return <Notice tone="fault" title={String(error)} />;
  if (plain && error.details.length > 0) {
    const reasons = new Set(error.details.map(({ message }) => message));
    return <Notice tone="fault" title={[...reasons].join(' ')} />;
  }
  const title = error.status === 401 ? say.common.needsValidKey : error.message;
  return <Notice tone="fault" title={title} notes={error.details} />;
}
