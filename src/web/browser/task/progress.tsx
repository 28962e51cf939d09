import { useState } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import type { StatusBody } from '../api/types.ts';
import { useAction } from '../common/async.ts';
import { Figures } from '../common/figures.tsx';
import { duration, number } from '../common/format.ts';
import { Failure } from '../common/notes.tsx';
import { CostChart } from './cost-chart.tsx';
import type { CostSample } from './watch.ts';

const PHASES = {
  reading: 'Reading the task…',
  routing: 'Asking the road router for distances…',
  searching: 'Making a first plan…',
  reporting: 'Writing the plan…',
};

interface Props {
  status: StatusBody;
  costs: CostSample[];
  onPreview(): void;
}

export function Progress({ status: { id, message, progress, estimate }, costs, onPreview }: Props) {
  const api = useApi();
  const { run, error } = useAction();
  const [stopping, setStopping] = useState(false);
  const stop = async () => {
    await api.end(id, 'stop');
    setStopping(true);
  };
  const cost = progress?.cost;
  return (
    <section class="card progress" aria-label="Progress">
      <progress value={progress?.fraction ?? 0} aria-label="Share of this step done" />
      {cost === undefined ? (
        <p>{progress ? PHASES[progress.phase] : message}</p>
      ) : (
        <Figures
          figures={[
            ['Best cost so far', number(cost)],
            ['Dropped', number(progress?.dropped ?? 0)],
            !!estimate && ['Time left', `about ${duration(Math.max(1, estimate - Date.now() / 1000))}`],
          ]}
        />
      )}
      {costs.length > 0 && <CostChart costs={costs} />}
      <div class="buttons">
        <button type="button" class="primary" onClick={() => run(stop)}>
          {stopping ? 'Stopping…' : 'Stop and keep the best'}
        </button>
        <button type="button" disabled={cost === undefined} onClick={onPreview}>
          Show the best so far
        </button>
        <button type="button" onClick={() => run(() => api.end(id, 'cancel'))}>
          Cancel the task
        </button>
      </div>
      <Failure error={error} />
    </section>
  );
}
