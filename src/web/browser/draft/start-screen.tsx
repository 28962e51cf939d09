import { useCallback, useState } from 'preact/hooks';
import { jsonBlob } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import { useLoaded } from '../common/async.ts';
import { Failure } from '../common/notes.tsx';
import { Title } from '../common/title.tsx';
import { taskName } from '../shell/memory.ts';
import { DraftForm } from './draft-form.tsx';
import { DropZone } from './drop-zone.tsx';
import { EarlierTasks, useEarlierTasks } from './earlier-tasks.tsx';
import { readUpload, type Upload } from './upload.ts';

/** With `replan`, that task's request is the file until another is dropped. */
export function StartScreen({ replan }: { replan?: string }) {
  const api = useApi();
  const history = useEarlierTasks();
  const [dropped, setDropped] = useState<Upload>();
  const stored = useLoaded(
    useCallback(
      async (signal) => {
        if (!replan) return undefined;
        return readUpload(taskName.get(replan), jsonBlob(await api.request(replan, signal)));
      },
      [api, replan],
    ),
  );
  const upload = dropped ?? stored.value;

  return (
    <main class="start">
      <div>
        <Title text={replan ? 'Change and replan' : 'New plan'} />
        <DropZone compact={!!upload} onUpload={setDropped} />
        <Failure error={stored.error} />
        {upload && (
          <DraftForm key={upload} upload={upload} tasks={history.list?.tasks ?? []} replan={replan} />
        )}
      </div>
      <EarlierTasks {...history} />
    </main>
  );
}
