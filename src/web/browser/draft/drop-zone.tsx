import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { fetchOk } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import { useAction } from '../common/async.ts';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { saveFile } from '../common/save-file.ts';
import { readUpload, type Upload } from './upload.ts';

const words = say.draft.drop;

interface Props {
  compact: boolean;
  /** Where only the planner's own file makes sense. */
  withoutSamples?: boolean;
  onUpload(upload: Upload): void;
}

export function DropZone({ compact, withoutSamples, onUpload }: Props) {
  const api = useApi();
  const { run, error } = useAction();
  const input = useRef<HTMLInputElement>(null);
  const take = (file?: File) => file && run(async () => onUpload(await readUpload(file.name, file)));
  const takeExample = async () =>
    onUpload(await readUpload(words.example, await (await fetchOk('assets/example.json')).blob()));
  const saveTemplate = async () => saveFile('roundsman-template.xlsx', await api.template());
  const dragging = useFileDrop(take);

  return (
    <>
      <div class="drop-zone" data-compact={compact} data-dragging={dragging}>
        <p>
          <strong>{compact ? words.another : words.here}</strong>
          {!compact && <span class="hint">{words.kinds}</span>}
        </p>
        <div class="buttons">
          <button type="button" class={compact ? '' : 'primary'} onClick={() => input.current?.click()}>
            {words.choose}
          </button>
          {!withoutSamples && (
            <>
              <button type="button" onClick={() => run(takeExample)}>
                {words.tryExample}
              </button>
              <button type="button" onClick={() => run(saveTemplate)}>
                {words.template}
              </button>
            </>
          )}
        </div>
        <input
          ref={input}
          type="file"
          hidden
          accept=".xlsx,.csv,.tsv,.txt,.json"
          onChange={({ currentTarget }) => {
            take(currentTarget.files?.[0]);
            // Lets the same file be chosen again, once it is corrected.
            currentTarget.value = '';
          }}
        />
      </div>
      <Failure error={error} />
    </>
  );
}

/** Takes a file that is dropped anywhere, as a near miss would make the browser leave the page. */
function useFileDrop(onDrop: (file?: File) => void): boolean {
  const [dragging, setDragging] = useState(false);
  const latest = useRef(onDrop);
  latest.current = onDrop;
  // A plain effect would begin to listen only a frame after the zone is shown.
  useLayoutEffect(() => {
    const types = ['dragover', 'dragleave', 'drop'] as const;
    const follow = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      if (event.type === 'drop') latest.current(event.dataTransfer.files[0]);
    };
    const controller = new AbortController();
    for (const type of types) window.addEventListener(type, follow, { signal: controller.signal });
    return () => controller.abort();
  }, []);
  return dragging;
}
