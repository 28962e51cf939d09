import { useCallback, useState } from 'preact/hooks';
import type { PageSettings } from '../../../../http/page/settings.ts';
import { useApi } from '../../api/context.ts';
import { useLoaded } from '../../common/async.ts';
import { say } from '../../common/language.ts';
import { Failure } from '../../common/notes.tsx';
import { Title } from '../../common/title.tsx';
import { loadFinishedPlan } from '../../plan/load.ts';
import { linkTo } from '../../shell/address.ts';
import { planName } from '../../task/versions.ts';
import { DropZone } from '../drop-zone.tsx';
import type { Upload } from '../upload.ts';
import { UpdateForm } from './update-form.tsx';

const words = say.draft.update;

/** Takes a newer list of customers for the plan with this id. */
export function UpdateScreen({ id, site }: { id: string; site: PageSettings }) {
  const api = useApi();
  const [upload, setUpload] = useState<Upload>();
  const { value, error } = useLoaded(
    useCallback((signal) => Promise.all([api.status(id, signal), loadFinishedPlan(api, id)]), [api, id]),
  );
  const [status, plan] = value ?? [];

  return (
    <main class="start" data-wide>
      <div>
        {status && <a href={linkTo({ task: id })}>← {planName(status)}</a>}
        <Title text={words.title} />
        <p class="hint">{words.hint}</p>
        <DropZone compact={!!upload} withoutSamples onUpload={setUpload} />
        <Failure error={error} />
        {upload && plan && <UpdateForm key={upload} upload={upload} plan={plan} site={site} />}
      </div>
    </main>
  );
}
