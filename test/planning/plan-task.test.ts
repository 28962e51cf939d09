import { expect, test } from 'vitest';
import { planTask } from '../../src/planning/plan-task.ts';
import { withThreads } from '../../src/planning/threads.ts';
import { fromJsonBytes, toJsonBytes } from '../../src/pool/bytes.ts';
import { weekTask } from '../http/tasks.ts';

test('a search by count starts afresh rather than resume, unless it is stopped', async () => {
  const task = weekTask({ shops: 30, extensions: { iterations: 300 } });
  const upload = { bytes: toJsonBytes(task), form: {}, language: 'en' };

  await withThreads(1, undefined, async (crew) => {
    const plan = async (options) =>
      fromJsonBytes((await planTask(upload, { crew, roads: {}, ...options })).result);
    const checkpoints = [];
    const whole = await plan({ onProgress: (_progress, checkpoint) => checkpoints.push(checkpoint) });
    const resume = { ...checkpoints.findLast(Boolean), fraction: 0.5 };

    const again = await plan({ resume });
    expect([again.routes, again.search.searches]).toEqual([whole.routes, whole.search.searches]);

    const stopped = await plan({ resume, stop: AbortSignal.abort() });
    expect(stopped.search.searches[0].iterations).toBe(0);
    expect(stopped.metrics.total_cost_with_penalty).toBeCloseTo(whole.metrics.total_cost_with_penalty);
  });
});
