import { useApi } from '../api/context.ts';
import type { StatusBody } from '../api/types.ts';
import { useAction } from '../common/async.ts';
import { Figures } from '../common/figures.tsx';
import { number, percent } from '../common/format.ts';
import { Failure } from '../common/notes.tsx';
import { CostChart } from './cost-chart.tsx';
import type { CostSample } from './watch.ts';

interface Props {
  status: StatusBody;
  costs: CostSample[];
  onPreview(): void;
}

export function Progress({ status: { id, message, progress }, costs, onPreview }: Props) {
  const api = useApi();
  const { run, error } = useAction();
  const cost = progress?.cost;
  return (
    <section class="card progress" aria-label="Progress">
      <progress value={progress?.fraction ?? 0} aria-label="Share of the search done" />
      {cost === undefined ? (
        <p>{message}</p>
      ) : (
        <Figures
          figures={[
            ['Best cost so far', number(cost)],
            ['Dropped', number(progress?.dropped ?? 0)],
            ['Searched', percent(progress?.fraction ?? 0)],
          ]}
        />
      )}
      {costs.length > 0 && <CostChart costs={costs} />}
      <div class="buttons">
        <button type="button" class="primary" onClick={() => run(() => api.end(id, 'stop'))}>
          Stop and keep the best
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
