// A built server with two solver threads, as users meet it.
import type { PlanningRequest, PlanningResult } from '../../src/index.ts';
import { startInstance } from '../../test/system/cluster/support/instance.ts';
import { inFolder, type Rig, referee, withLimit } from './rig.ts';

/** `tookS` is from the submit until the result is read. Throws if the referee rejects the plan. */
type Planner = (task: PlanningRequest, seconds: number) => Promise<{ result: PlanningResult; tookS: number }>;

export function withServer<Value>(rig: Rig, work: (plan: Planner) => Promise<Value>): Promise<Value> {
  return inFolder(async (folder) => {
    const { client, kill } = await startInstance({ DATA_DIR: folder, SOLVER_THREADS: '2' });
    try {
      return await work(async (task, seconds) => {
        const request = withLimit(rig, task, seconds);
        const body = new Blob([JSON.stringify(request)]);
        const startedAt = performance.now();
        const result = await client.waitForResult(await client.submit(body));
        const tookS = (performance.now() - startedAt) / 1000;
        await referee(rig, request, result);
        return { result, tookS };
      });
    } finally {
      await kill();
    }
  });
}
