import { useState } from 'preact/hooks';
import { useApi } from '../api/context.ts';
import type { StatusBody } from '../api/types.ts';
import { useAction } from '../common/async.ts';
import { Figures } from '../common/figures.tsx';
import { duration, number } from '../common/format.ts';
import { say } from '../common/language.ts';
import { Failure } from '../common/notes.tsx';
import { CostChart } from './cost-chart.tsx';
import type { CostSample } from './watch.ts';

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
    <section class="card progress" aria-label={say.task.progress}>
      <progress value={progress?.fraction ?? 0} aria-label={say.task.shareDone} />
      {cost === undefined ? (
        <p>{progress ? say.task.phases[progress.phase] : message}</p>
      ) : (
        <Figures
          figures={[
            [say.task.bestCost, number(cost)],
            [say.plan.dropped, number(progress?.dropped ?? 0)],
            !!estimate && [
              say.task.timeLeft,
              say.task.about(duration(Math.max(1, estimate - Date.now() / 1000))),
            ],
          ]}
        />
      )}
      {costs.length > 0 && <CostChart costs={costs} />}
      <div class="buttons">
        <button type="button" class="primary" onClick={() => run(stop)}>
          {stopping ? say.task.stopping : say.task.stop}
        </button>
        <button type="button" disabled={cost === undefined} onClick={onPreview}>
          {say.task.preview}
        </button>
        <button type="button" onClick={() => run(() => api.end(id, 'cancel'))}>
          {say.task.cancel}
        </button>
      </div>
      <Failure error={error} />
    </section>
  );
}
