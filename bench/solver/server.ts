// A built server with two solver threads, as users meet it.
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import type { Client } from '../../test/system/cluster/support/client.ts';
import { startInstance } from '../../test/system/cluster/support/instance.ts';
import { inFolder, type Rig, referee, withLimit } from './rig.ts';

/** `tookS` is from the submit until the result is read. Throws if the referee rejects the plan. */
type Planner = (
  task: PlanningRequest,
  seconds: number,
) => Promise<{ id: string; result: PlanningResult; tookS: number }>;

export function withServer<Value>(
  rig: Rig,
  work: (plan: Planner, client: Client) => Promise<Value>,
): Promise<Value> {
  return inFolder(async (folder) => {
    const { client, kill } = await startInstance({ DATA_DIR: folder, SOLVER_THREADS: '2' });
    try {
      return await work(async (task, seconds) => {
        const request = withLimit(rig, task, seconds);
        const body = new Blob([JSON.stringify(request)]);
        const startedAt = performance.now();
        const id = await client.submit(body);
        const result = await client.waitForResult(id);
        const tookS = (performance.now() - startedAt) / 1000;
        await referee(rig, request, result);
        return { id, result, tookS };
      }, client);
    } finally {
      await kill();
    }
  });
}
