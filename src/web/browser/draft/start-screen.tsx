import { useCallback, useMemo, useState } from 'preact/hooks';
import type { PageSettings } from '../../../http/page/settings.ts';
import { jsonBlob } from '../api/client.ts';
import { useApi } from '../api/context.ts';
import type { TableSettings } from '../api/types.ts';
import { useLoaded } from '../common/async.ts';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { Title } from '../common/title.tsx';
import { planName } from '../task/versions.ts';
import { DraftForm } from './draft-form.tsx';
import { DropZone } from './drop-zone.tsx';
import { EarlierTasks, useEarlierTasks } from './earlier-tasks.tsx';
import { asAsked, inheritedPeriod } from './inherited.ts';
import { defaultPeriod } from './period-form.tsx';
import type { TeamEdits } from './team/edits.ts';
import { readUpload, type Upload } from './upload.ts';

/** With `replan`, that task's request is the file until another is dropped. */
export function StartScreen({ replan, site }: { replan?: string; site: PageSettings }) {
  const api = useApi();
  const history = useEarlierTasks();
  const [dropped, setDropped] = useState<Upload>();
  const stored = useLoaded(
    useCallback(
      async (signal) => {
        if (!replan) return undefined;
        const [status, stored] = await Promise.all([api.status(replan, signal), api.request(replan, signal)]);
        const request = asAsked(stored);
        return { request, upload: await readUpload(planName(status), jsonBlob(request)) };
      },
      [api, replan],
    ),
  );
  const upload = dropped ?? stored.value?.upload;
  const earlier = stored.value?.request;
  const [typed, setTyped] = useState<TableSettings>({});
  const [team, setTeam] = useState<TeamEdits>({ members: new Map() });
  const period = useMemo(
    () => ({ ...(earlier ? inheritedPeriod(earlier) : defaultPeriod()), ...typed }),
    [earlier, typed],
  );

  return (
    <main class="start" data-wide={!!upload}>
      <div>
        <Title text={replan ? say.task.changeAndReplan : say.draft.newPlan} />
        <DropZone compact={!!upload} onUpload={setDropped} />
        <Failure error={stored.error} />
        {upload && (
          <DraftForm
            key={upload}
            upload={upload}
            tasks={history.list?.tasks ?? []}
            replan={replan}
            earlierRules={earlier?.extensions}
            site={site}
            team={team}
            onTeam={setTeam}
            period={period}
            onPeriod={(change) => setTyped({ ...typed, ...change })}
          />
        )}
      </div>
      <EarlierTasks {...history} />
    </main>
  );
}
